import { expect, it } from 'vitest';
import { constellation, psk, qam } from '../src/index.js';

const pairs = ({ points, size }) =>
  Array.from({ length: size }, (_, k) => [points[2 * k], points[2 * k + 1]]);

/** How many bits differ, for each pair of nearest neighbours. */
function neighbourBits(set) {
  const all = pairs(set).flatMap(([x, y], a, list) =>
    list.slice(0, a).map(([u, v], b) => ({
      gap: Math.hypot(x - u, y - v),
      bits: (a ^ b).toString(2).replaceAll('0', '').length,
    })),
  );
  const least = Math.min(...all.map(({ gap }) => gap));
  return all.filter(({ gap }) => gap < least + 1e-9).map(({ bits }) => bits);
}

// Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation", 2007; (M − 1)/6 for 256.
it.each([
  [4, 0.5],
  [8, 1.5],
  [16, 2.5],
  [32, 5],
  [64, 10.5],
  [128, 20.5],
  [256, 42.5],
])('%i-QAM has distinct points of energy %f', (size, energy) => {
  expect(qam(size).energy).toBe(energy);
  expect(new Set(pairs(qam(size)).map(String)).size).toBe(size);
});

it.each([
  [32, 2.5, 2],
  [128, 5.5, 4],
])('%i-QAM is a cross', (size, edge, arm) => {
  for (const point of pairs(qam(size))) {
    expect(Math.max(...point.map(Math.abs))).toBeLessThanOrEqual(edge);
    expect(Math.min(...point.map(Math.abs))).toBeLessThan(arm);
  }
});

it.each([...[4, 8, 16, 64, 256].map(qam), ...[2, 4, 8, 16].map((size) => psk(size))])(
  '$name has Gray labels',
  (set) => {
    expect(new Set(neighbourBits(set))).toEqual(new Set([1]));
  },
);

it('numbers natural PSK by angle', () => {
  expect(pairs(psk(4, 'natural'))).toEqual([
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ]);
});

it.each([
  [() => qam(12), /QAM has .* not 12/],
  [() => psk(3), /power of two/],
  [() => psk(4, 'grey'), /"gray" or "natural"/],
  [() => constellation([1, 2, 3]), /2, 4, 8/],
  [() => constellation([1, [1, 0]]), /same point twice/],
  [() => constellation([1, NaN]), /finite/],
])('refuses bad input %#', (make, message) => {
  expect(make).toThrow(message);
});
