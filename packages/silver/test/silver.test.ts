import { expect, it } from 'vitest';
import { silver, silverCodec } from '../src/index.js';

const A = Array.from({ length: 8 }, (_, i) => [...silver.dispersion.subarray(8 * i, 8 * i + 8)]);

it('keeps the energy of its symbols', () => {
  A.forEach((a, i) =>
    A.forEach((b, j) =>
      expect(a.reduce((sum, x, k) => sum + x * b[k], 0)).toBeCloseTo(Number(i === j), 12),
    ),
  );
});

// Biglieri, Hong and Viterbo, "Silver Space-Time Trellis-Coded Modulation", 2008.
it('has a least determinant of 1/7', () => {
  let least = Infinity;
  for (let index = 0; index < 3 ** 8; index++) {
    const u = A.map((_, i) => (Math.floor(index / 3 ** i) % 3) - 1);
    const [ar, ai, cr, ci, br, bi, dr, di] = A.map((_, k) =>
      u.reduce((sum, x, i) => sum + x * A[i][k], 0),
    );
    const re = ar * dr - ai * di - (br * cr - bi * ci);
    const im = ar * di + ai * dr - (br * ci + bi * cr);
    if (u.some(Boolean)) least = Math.min(least, re * re + im * im);
  }
  expect(least).toBeCloseTo(1 / 7, 12);
});

it('decodes what it encodes, without a simulator', () => {
  const codec = silverCodec('sst-6bpcu-16s');
  const bits = Uint8Array.from({ length: codec.payloadBits }, (_, i) => ((i * i) % 7) % 2);
  const samples = Float32Array.from(codec.encode(bits), (x, i) => x + 0.25 * Math.sin(i * i));
  const decoded = codec.decode(samples, [
    [1, 0],
    [0, 1],
  ]);
  expect(decoded.bits).toEqual(bits);
  expect(decoded.residual).toBeCloseTo(
    samples.reduce((sum, _, i) => sum + (0.25 * Math.sin(i * i)) ** 2, 0),
    3,
  );
});
