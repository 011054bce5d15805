import { qam, randomStream } from '@stc/core';
import { formatPartitions, levelDeterminants, searchPartitions } from '@stc/design';
import { golden, goldenPrintedChain } from '@stc/golden';
import { linearDispersion } from '@stc/lattice';
import { silver, silverPrintedChain } from '@stc/silver';
import { describe, expect, it } from 'vitest';
import { gramOf, rate } from './enumerate-events.js';

function determinantOf({ dispersion }, u: number[]) {
  const part = (at) => u.reduce((sum, value, i) => sum + value * dispersion[8 * i + at], 0);
  const row = (antenna) => [0, 4].map((use) => [0, 1].map((k) => part(use + 2 * antenna + k)));
  const { rank, product } = rate(gramOf([row(0), row(1)]));
  return rank === 2 ? product : 0;
}

const maskOf = (vector) => [...vector].reduce((mask, bit) => 2 * mask + (Number(bit) & 1), 0);
const spanOf = (masks) => masks.reduce((all, m) => [...all, ...all.map((w) => w ^ m)], [0]);

function randomCode(symbols: number, seed: number, tx = 2) {
  const random = randomStream(seed);
  const list = (length, make) => Array.from({ length }, make);
  const entry = () => ({ re: random.normal(), im: random.normal() });
  return linearDispersion(list(2 * symbols, () => list(tx, () => list(2, entry))));
}

describe('the search', () => {
  // The chains that no other beats, from an independent search.
  it.each([
    ['Golden', golden, goldenPrintedChain, [[1, 2, 4, 8, 16]], [1, 1, 2, 4, 16]],
    [
      'Silver',
      silver,
      silverPrintedChain,
      [
        [1, 1, 4, 7, 16],
        [1, 1.75, 4, 4, 16],
      ],
      [1, 1, 4, 4, 16],
    ],
  ])('finds the best %s chains, which the printed one is not', (_, code, printed, best, poor) => {
    const search = searchPartitions(code);
    expect(search.exhaustive).toBe(true);
    expect(search.chains.map(({ determinants }) => determinants)).toEqual(best);
    expect(levelDeterminants(code, printed).determinants).toEqual(poor);
    for (const { levels, witnesses, determinants, unit } of search.chains) {
      expect(new Set(spanOf(levels.flat().map(maskOf))).size).toBe(256);
      witnesses.forEach((u, level) => {
        expect(spanOf(levels.slice(level).flat().map(maskOf))).toContain(maskOf(u));
        expect(determinantOf(code, u)).toBeCloseTo(determinants[level] * unit, 6);
      });
    }
  });

  it.each([1, 2, 3])('equals a trial of every chain, on random code %i of two symbols', (seed) => {
    const code = randomCode(2, seed);
    const least = new Array(16).fill(Infinity);
    for (let i = 0; i < 7 ** 4; i++) {
      const u = [1, 7, 49, 343].map((place) => (Math.floor(i / place) % 7) - 3);
      if (u.some(Boolean)) least[maskOf(u)] = Math.min(least[maskOf(u)], determinantOf(code, u));
    }
    const all = new Map();
    for (let i = 0; i < 16 ** 3; i++) {
      const masks = [i >> 8, (i >> 4) & 15, i & 15];
      if (new Set(spanOf(masks)).size < 8) continue;
      const below = (level) => Math.min(...spanOf(masks.slice(level)).map((m) => least[m]));
      const values = [Math.min(...least), ...[0, 1, 2, 3].map(below)];
      all.set(values.join(), values);
    }
    const beats = (a, b) => a !== b && a.every((value, level) => value >= b[level]);
    const unbeaten = [...all.values()].filter((b) => ![...all.values()].some((a) => beats(a, b)));
    const text = (values) => values.map((value) => value.toPrecision(4)).join();
    const found = searchPartitions(code).chains.map((c) => c.determinants.map((d) => d * c.unit));
    expect(found.map(text).sort()).toEqual(unbeaten.map(text).sort());
  });

  it('gives a whole chain past 8 dimensions, and says that it may not be the best', () => {
    const search = searchPartitions(randomCode(5, 1, 5));
    const [{ levels, determinants, certainty }] = search.chains;
    expect([search.exhaustive, certainty]).toEqual([false, 'limited']);
    expect(new Set(spanOf(levels.flat().map(maskOf))).size).toBe(1024);
    expect(determinants[1]).toBeGreaterThan(1);
    expect(formatPartitions(search)).toMatch(/Better ones may exist[^]*true values may be lower/);
  });
});

it('refuses a chain or constellations that do not fit the code', () => {
  expect(() => levelDeterminants(golden, [['01', '11']])).toThrow(
    /2 dimensions, but golden has 8/i,
  );
  expect(() => levelDeterminants(golden, goldenPrintedChain, [qam(4), qam(4)])).toThrow(
    /each of 4/,
  );
});
