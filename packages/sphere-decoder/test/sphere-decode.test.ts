import { readFileSync } from 'node:fs';
import { randomStream } from '@stc/core';
import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { createSphereDecoder, sphereDecode } from '../src/index.js';

const { cases } = JSON.parse(
  readFileSync(new URL('fixtures/sphere.json', import.meta.url), 'utf8'),
);
const levels = (count) => Array.from({ length: count }, (_, k) => k - (count - 1) / 2);
const PAM4 = [-3, -1, 1, 3];

describe('the answers of IT++', () => {
  it('sphereDecode gives each one', () => {
    expect(cases).toHaveLength(97);
    for (const { H, y, pam, expected, dist2 } of cases) {
      const { point, distance, searchLimitHit } = sphereDecode(H, y, pam.map(levels));
      expect(point).toEqual(expected);
      expect(Math.abs(distance - dist2)).toBeLessThan(1e-8 * dist2 + 1e-12);
      expect(searchLimitHit).toBe(false);
    }
  });

  it('the WebAssembly kernel gives each one', () => {
    for (const { H, y, pam, expected } of cases) {
      const rows = H.length + (H.length % 2);
      const alphabets = pam.map(levels);
      const decoder = createSphereDecoder({ space: { alphabets }, rows });
      H.forEach((row, r) => row.forEach((value, j) => (decoder.matrices[j * rows + r] = value)));
      decoder.received.set(y);
      decoder.prepare();
      decoder.findNearest();
      expect(alphabets.map((values, j) => values[decoder.points[j]])).toEqual(expected);
    }
  });
});

describe('faults known from other decoders', () => {
  it('decodes a singular channel', () => {
    const H = [
      [1, 1],
      [1, 1],
    ];
    expect(sphereDecode(H, [2.1, 1.9], [PAM4, PAM4]).distance).toBeCloseTo(0.02, 12);
    expect(
      sphereDecode(
        [
          [0, 0],
          [0, 0],
        ],
        [2, 1],
        [PAM4, PAM4],
      ).distance,
    ).toBe(5);
  });

  it('decodes with fewer rows than unknowns', () => {
    const { point, distance } = sphereDecode([[1, 0.25]], [0.8], [PAM4, PAM4]);
    expect(point).toEqual([1, -1]);
    expect(distance).toBeCloseTo(0.0025, 12);
  });

  it('searches, and does not clip, far outside the constellation', () => {
    const H = new Matrix([
      [2, 1],
      [0, 1],
    ]);
    expect(sphereDecode(H, [0, 9], [PAM4, PAM4])).toMatchObject({ point: [-1, 3], distance: 37 });
  });

  it('gives a tie to the lowest index', () => {
    const { point, distance } = sphereDecode(Matrix.eye(8), Array(8).fill(0), Array(8).fill(PAM4));
    expect(point).toEqual(Array(8).fill(-1));
    expect(distance).toBe(8);
  });

  it.each([1e-150, 1e150])('decides alike at a scale of %s', (scale) => {
    const H = [
      [2 * scale, scale],
      [0, scale],
    ];
    expect(sphereDecode(H, [0, 9 * scale], [PAM4, PAM4]).point).toEqual([-1, 3]);
  });
});

it('equals brute force on any alphabets, at any rank', () => {
  const whole = fc.integer({ min: -9, max: 9 });
  const problems = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }))
    .chain(([m, n]) => {
      const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
      return fc.tuple(
        list(list(whole, n), m),
        list(whole, m),
        list(fc.array(whole, { minLength: 1, maxLength: 4 }), n),
      );
    });
  fc.assert(
    fc.property(problems, ([H, y, alphabets]) => {
      const points = alphabets.reduce(
        (all, values) => all.flatMap((u) => values.map((v) => [...u, v])),
        [[]],
      );
      const distanceOf = (u) =>
        H.reduce((sum, row, r) => sum + row.reduce((e, h, j) => e - h * u[j], y[r]) ** 2, 0);
      expect(sphereDecode(H, y, alphabets).distance).toBe(Math.min(...points.map(distanceOf)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('says so when it runs out of nodes', () => {
  const random = randomStream(1);
  const row = () => Array.from({ length: 12 }, () => random.normal());
  const { searchLimitHit, point } = sphereDecode([row(), row()], [1, 2], Array(12).fill(PAM4), {
    nodeBudget: 100,
  });
  expect(searchLimitHit).toBe(true);
  expect(point.every((value) => PAM4.includes(value))).toBe(true);
});

it.each([
  [[[1, NaN]], [1], [PAM4, PAM4], /H, in row 0, must hold finite numbers/],
  [[[1, 2], [1]], [1, 1], [PAM4, PAM4], /2 entries in row 0 but 1 in row 1/],
  [[[1, 2]], [1, 1], [PAM4, PAM4], /1 rows but y has 2/],
  [[[1, 2]], [Infinity], [PAM4, PAM4], /y must hold finite/],
  [[[1, 2]], [1], [PAM4], /2 columns but there are 1 alphabets/],
  [[[1, 2]], [1], [PAM4, []], /Alphabet 1 is empty/],
  [[], [], [], /H must be a matrix/],
])('refuses bad input %#', (H, y, alphabets, message) => {
  expect(() => sphereDecode(H, y, alphabets)).toThrow(message);
});
