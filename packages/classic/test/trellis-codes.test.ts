import { classicSchemes, pskTrellisCode } from '@stc/classic';
import { createCodec } from '@stc/codec';
import type { Scheme, TableSignalSet } from '@stc/core';
import { describe, expect, it } from 'vitest';

/** The least squared distance between two paths that part and meet again, by relaxation on state pairs. */
function freeDistance({ trellis, signals }: Scheme): number {
  const { states, inputs, next, label } = trellis;
  const { points, memberFields } = signals as TableSignalSet;
  const size = 2 ** memberFields[0];
  const edges = (state: number) =>
    Array.from({ length: inputs * size }, (_, k) => {
      const branch = state * inputs + Math.floor(k / size);
      const at = 2 * (label[branch] * size + (k % size));
      return { to: next[branch], x: points[at], y: points[at + 1] };
    });
  const leaving = Array.from({ length: states }, (_, state) => edges(state));
  const best = new Float64Array(states * states).fill(Infinity);
  const queue = leaving.map((_, state) => [state, state, 0]);
  let least = Infinity;
  for (const [a, b, distance] of queue) {
    for (const p of leaving[a]) {
      for (const q of leaving[b]) {
        const total = distance + (p.x - q.x) ** 2 + (p.y - q.y) ** 2;
        if (p === q || total >= Math.min(least, best[p.to * states + q.to] - 1e-9)) continue;
        if (p.to === q.to) least = total;
        else queue.push([p.to, q.to, (best[p.to * states + q.to] = total)]);
      }
    }
  }
  return least;
}

it.each([
  [4, 4],
  [8, 4.586],
  [16, 5.172],
  [32, 5.757],
  [64, 6.343],
])(
  '8-PSK with %i states has the squared free distance %f (Ungerboeck, 1987)',
  (states, distance) => {
    const scheme = classicSchemes[`ungerboeck-8psk-${states}s`]();
    expect(scheme.trellis.states).toBe(states);
    expect(freeDistance(scheme)).toBeCloseTo(distance, 3);
  },
);

/** The least det(D Dᴴ) of two antennas, over all error events of up to 5 steps. It never falls along one. */
function leastDeterminant({ trellis, signals }: Scheme): number {
  const { states, inputs, next, label } = trellis;
  const { points } = signals as TableSignalSet;
  let least = Infinity;
  function walk(a: number, b: number, gram: number[], stepsLeft: number): void {
    for (let p = a * inputs; p < (a + 1) * inputs; p++) {
      for (let q = b * inputs; q < (b + 1) * inputs; q++) {
        const [w, x, y, z] = [0, 1, 2, 3].map(
          (k) => points[4 * label[p] + k] - points[4 * label[q] + k],
        );
        const sum = [w * w + x * x, y * y + z * z, w * y + x * z, x * y - w * z].map(
          (term, k) => term + gram[k],
        );
        const determinant = sum[0] * sum[1] - sum[2] ** 2 - sum[3] ** 2;
        if (p === q || determinant > least - 1e-9) continue;
        if (next[p] === next[q]) least = determinant;
        else if (stepsLeft > 1) walk(next[p], next[q], sum, stepsLeft - 1);
      }
    }
  }
  for (const steps of [4, 5]) {
    for (let state = 0; state < states; state++) walk(state, state, [0, 0, 0, 0], steps);
  }
  return least;
}

it.each([
  ['tarokh-4psk-4s', 4],
  ['tarokh-4psk-8s', 12],
  ['tarokh-4psk-16s', 12],
  ['tarokh-4psk-32s', 12],
  ['tarokh-8psk-8s', 2],
])('%s has the least determinant %i', (name, determinant) => {
  expect(leastDeterminant(classicSchemes[name]())).toBeCloseTo(determinant, 9);
});

describe('pskTrellisCode', () => {
  /** The PSK point numbers sent, as `[use][antenna]`. */
  function send(scheme: Scheme, psk: number, bits: number[], frameLength: number): number[] {
    const samples = createCodec(scheme, { frameLength }).encode(bits);
    return Array.from({ length: samples.length / 2 }, (_, i) => {
      const turns = Math.atan2(samples[2 * i + 1], samples[2 * i]) / (2 * Math.PI);
      return (Math.round(psk * turns) + psk) % psk;
    });
  }

  it("makes Tarokh's 4-state code delay diversity", () => {
    const sent = send(classicSchemes['tarokh-4psk-4s'](), 4, [1, 0, 0, 1, 1, 1], 4);
    expect(sent).toEqual([0, 2, 2, 1, 1, 3, 3, 0]);
  });

  it('convolves each input bit with its weights, for any number of antennas', () => {
    const weights = [
      [
        [0, 4, 1],
        [5, 0, 7],
      ],
      [
        [1, 2, 3],
        [0, 0, 6],
        [2, 2, 1],
      ],
    ];
    const scheme = pskTrellisCode({ psk: 8, generators: '041 507 / 123 006 221' });
    expect(pskTrellisCode({ psk: 8, generators: weights }).trellis).toEqual(scheme.trellis);
    const bits = [1, 1, 0, 1, 1, 0, 1, 1, 0, 1];
    const expected = Array.from({ length: 21 }, (_, k) => {
      const [t, antenna] = [Math.floor(k / 3), k % 3];
      const terms = weights.flatMap((delays, i) =>
        delays.map((word, delay) => word[antenna] * (bits[2 * (t - delay) + i] ?? 0)),
      );
      return terms.reduce((sum, term) => sum + term) % 8;
    });
    expect(send(scheme, 8, bits, 7)).toEqual(expected);
  });

  it.each([
    ['02 20 / ', /each input bit/],
    ['02 2 / 01 10', /needs 2 weights/],
    ['02 50', /4-PSK.*0 to 3/],
    ['02, 20', /not ","/],
    ['01 '.repeat(40), /states/],
  ])('refuses %j', (generators, words) => {
    expect(() => pskTrellisCode({ psk: 4, generators })).toThrow(words);
  });
});
