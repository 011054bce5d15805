import { awgn, dopplerFading, rayleigh, withCorrelation, withLineOfSight } from '@stc/channel';
import { complex } from '@stc/core';
import { describe, expect, it } from 'vitest';
import { drawGains, entry, expectCorrelation, expectMean, inputError, shapeOf } from './support.js';

const shareBelow = (frames: Float64Array[], index: number, level: number): number[] =>
  frames.map((gains) => Number(entry(gains, index).abs2() < level));

describe('Rayleigh fading', () => {
  it('has exponential power: P(power < 0.1) = 0.0952', () => {
    const frames = drawGains(rayleigh({ rx: 1 }), shapeOf(1, 1), 40_000);
    expectMean(shareBelow(frames, 0, 0.1), 0.0952);
    for (const level of [0.01, 1, 4])
      expectMean(shareBelow(frames, 0, level), 1 - Math.exp(-level));
  });

  it('has gains that are uncorrelated across antennas and blocks', () => {
    const frames = drawGains(rayleigh({ fading: 'fast' }), shapeOf(2, 4, 2), 4000);
    for (let other = 0; other < 8; other++) {
      expectCorrelation(frames, 0, other, complex(Number(other === 0)));
    }
  });

  it('holds a matrix for a frame, a codeword or a block', () => {
    const blocks = (['slow', 'fast', 7, 1000] as const).map(
      (fading) => drawGains(rayleigh({ fading }), shapeOf(2, 20, 2), 1)[0].length / 8,
    );
    expect(blocks).toEqual([1, 10, 3, 1]);
  });
});

it('Rician fading with K = 10 has power 1, and the distribution of scipy.stats.ncx2', () => {
  const frames = drawGains(withLineOfSight(rayleigh({ rx: 1 }), 10), shapeOf(1, 1), 40_000);
  expectMean(
    frames.map((gains) => entry(gains, 0).abs2()),
    1,
  );
  expectMean(
    frames.map(([re]) => re),
    Math.sqrt(10 / 11),
  );
  expectMean(shareBelow(frames, 0, 0.5), 0.099149);
  expectMean(shareBelow(frames, 0, 1), 0.543095);
});

it('AWGN gains are 1, or orthogonal columns of unit entries', () => {
  expect([...drawGains(awgn(), shapeOf(1, 4), 1)[0]]).toEqual([1, 0]);
  expect([...drawGains(awgn({ rx: 2 }), shapeOf(2, 4), 1)[0]]).toEqual([1, 0, 1, 0, 1, 0, -1, 0]);
});

describe('Kronecker correlation', () => {
  const twisted = [
    [complex(1), complex(0.3, 0.6)],
    [complex(0.3, -0.6), complex(1)],
  ];
  const falling = [0, 1, 2].map((i) => [0, 1, 2].map((j) => complex(0.8 ** Math.abs(i - j))));

  it.each([
    { tx: twisted, rx: 0.8, sending: twisted, receiving: falling },
    { tx: 0.8, rx: twisted, sending: falling, receiving: twisted },
  ])('is the product of the two ends, case %#', ({ tx, rx, sending, receiving }) => {
    const n = sending.length;
    const channel = withCorrelation(rayleigh({ rx: receiving.length }), { tx, rx });
    const frames = drawGains(channel, shapeOf(n, 1), 5000);
    for (let a = 0; a < 6; a++) {
      for (let b = a; b < 6; b++) {
        const ends = receiving[Math.floor(a / n)][Math.floor(b / n)].times(sending[a % n][b % n]);
        expectCorrelation(frames, a, b, ends);
      }
    }
  });

  it.each([
    [1.5, /from -1 to 1/],
    [falling, /3 × 3, but 2 antennas/],
    [
      [
        [2, 0],
        [0, 2],
      ],
      /ones on its diagonal/,
    ],
    [
      [
        [1, 0.5],
        [0.2, 1],
      ],
      /Hermitian/,
    ],
    [
      [
        [1, 2],
        [2, 1],
      ],
      /positive semidefinite/,
    ],
  ])('refuses %j', (tx, message) => {
    expect(() => withCorrelation(rayleigh(), { tx }).open(shapeOf(2, 2))).toThrow(
      inputError(message),
    );
  });
});

describe('Doppler fading', () => {
  const frames = drawGains(dopplerFading({ rx: 2, doppler: 0.02 }), shapeOf(1, 511), 4000);

  // scipy.special.j0(2π · 0.02 · lag)
  it.each([
    [5, 0.903713],
    [12, 0.50738],
    [19, 0.008969],
    [30, -0.401986],
    [56, 0.300046],
    [500, 0.071033],
  ])('has the Bessel autocorrelation at lag %i', (lag, j0) => {
    expectCorrelation(frames, 2 * (10 + lag), 2 * 10, complex(j0));
  });

  it('is Rayleigh at each instant, and uncorrelated across antennas', () => {
    for (const use of [0, 510]) expectMean(shareBelow(frames, 2 * use, 0.1), 0.0952);
    expectCorrelation(frames, 40, 41, complex(0));
  });
});
