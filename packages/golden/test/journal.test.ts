// Facts from Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation", 2007.
import { complex } from '@stc/core';
import { shortestVector, volume } from '@stc/lattice';
import { expect, it } from 'vitest';
import { golden, goldenChain, goldenCodec, goldenPrintedChain } from '../src/index.js';

const theta = (1 + Math.sqrt(5)) / 2;
const B = [
  [complex(0, 1 - theta), complex(1 - theta)],
  [complex(0, theta), complex(0, theta)],
];
const times = (X, Y) =>
  X.map((row) => [0, 1].map((j) => row[0].times(Y[0][j]).plus(row[1].times(Y[1][j]))));
const scalar = (z) => [
  [z, complex(0)],
  [complex(0), z],
];

const A = Array.from({ length: 8 }, (_, i) =>
  [0, 1].map((antenna) =>
    [0, 1].map((use) =>
      complex([...golden.dispersion.slice(8 * i + 4 * use + 2 * antenna).slice(0, 2)]),
    ),
  ),
);

/** The A[i] are orthonormal, so inner products give the coordinates of a codeword. */
function coordinates(X) {
  const u = A.map((basis) =>
    basis.flat().reduce((sum, a, k) => sum + a.conj().times(X.flat()[k]).re, 0),
  );
  for (const value of u) expect(value).toBeCloseTo(Math.round(value), 10);
  return u.map(Math.round);
}

/** All sums mod 2, in rising order. */
function spanOf(vectors) {
  const words = vectors.reduce(
    (all, vector) =>
      new Set(
        [...all].flatMap((word) => [word, word ^ parseInt(vector.map((x) => x & 1).join(''), 2)]),
      ),
    new Set([0]),
  );
  return [...words].sort((a, b) => a - b);
}
const levelOf = (chain, level) => chain.vectors.slice(level).flat();

it.each([
  [1, 'B', B],
  [2, 'B²', times(B, B)],
  [3, '(1+i)·B', times(scalar(complex(1, 1)), B)],
  [4, '2', scalar(complex(2))],
])('level %i of the chain is the Golden code times %s', (level, _, factor) => {
  const basis = A.map((X) => coordinates(times(X, factor)));
  // A lattice inside the level, with the level's volume, is the level.
  expect(spanOf(basis)).toEqual(spanOf(levelOf(goldenChain, level)));
  expect(volume(basis)).toBeCloseTo(4 ** level, 8);
});

it('level 2 is the E8 of Appendix I, and the printed level 2 is not', () => {
  const M = [
    [-2, 1, 1, 0, 0, 0, -1, 0],
    [-1, -2, 0, 1, 0, 0, 0, -1],
    [1, 0, -1, 1, -1, 0, -1, 0],
    [0, 1, -1, -1, 0, -1, 0, -1],
    [0, -1, 0, 1, -1, 1, -1, 0],
    [1, 0, -1, 0, -1, -1, 0, -1],
    [0, 1, 0, 0, -1, 0, -2, 1],
    [-1, 0, 0, 0, 0, -1, -1, -2],
  ];
  const columns = M.map((_, j) => M.map((row) => row[j]));
  expect(volume(columns)).toBeCloseTo(16, 8);
  expect(shortestVector(columns).kissing).toBe(240);
  expect(spanOf(columns)).toEqual(spanOf(levelOf(goldenChain, 2)));
  expect(spanOf(columns)).not.toEqual(spanOf(levelOf(goldenPrintedChain, 2)));
});

it('sends the codeword of the paper', () => {
  // Gray labels 10 11, 01 00, 00 00 and 00 00 are a = 1.5 + 0.5i, b = −0.5 − 1.5i, c = d = −1.5 − 1.5i.
  const bits = [...'1011010000000000'].map(Number);
  const x11 = complex(1, 1 - theta)
    .times(complex(1.5, 0.5).plus(complex(-0.5, -1.5).times(theta)))
    .over(Math.sqrt(5));
  const x21 = complex(0, 1)
    .times(complex(1, theta))
    .times(complex(-1.5, -1.5).times(2 - theta))
    .over(Math.sqrt(5));
  const samples = goldenCodec('golden-8bpcu', { frameLength: 2 }).encode(bits);
  [x11.re, x11.im, x21.re, x21.im].forEach((value, i) => expect(samples[i]).toBeCloseTo(value, 12));
});
