import { describe, expect, test } from 'vitest';
import { binomialInterval, crossingAt, curveWarnings, gainsAt, labelCurves } from '../src/index.js';

/** Points of a formula, each with the interval of a million errors, so that only the bend is left. */
const curveOf = (rateAt: (snrDb: number) => number, snrs: number[]) => ({
  points: snrs.map((snrDb) => {
    const fer = rateAt(snrDb);
    return { snrDb, fer, ferLow: fer * 0.998, ferHigh: Math.min(1, fer * 1.002) };
  }),
});

/** Q(x), by Craig's integral. */
function tail(x: number): number {
  let sum = 0;
  for (let i = 0.5; i < 400; i++)
    sum += Math.exp(-(x * x) / (2 * Math.sin((i * Math.PI) / 800) ** 2));
  return x < 0 ? 1 - sum / 800 : sum / 800;
}

function solve(rateAt: (snrDb: number) => number, rate: number): number {
  let [low, high] = [-20, 60];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (rateAt(middle) > rate) low = middle;
    else high = middle;
  }
  return low;
}

const linear = (snrDb: number) => 10 ** (snrDb / 10);
const noiseAlone = (snrDb: number) => 1 - (1 - tail(Math.sqrt(2 * linear(snrDb)))) ** 260;
const fading = (snrDb: number) => (1 + linear(snrDb - 5)) ** -4;

describe("a crossing's interval allows for the bend", () => {
  test.each([
    ['noise alone', noiseAlone, 3, [0.3, 0.1, 1e-2, 1e-3]],
    ['fading', fading, 4, [0.1, 1e-2, 1e-4]],
    ["a code's cliff", (snrDb: number) => tail(4 * (snrDb - 2)), 1, [0.1, 1e-2, 1e-3]],
    ['a floor', (snrDb: number) => fading(snrDb) + 1e-3, 3, [1e-2, 3e-3], true],
  ])('of %s, wherever the points lie', (_, rateAt, step, rates, isUnseen = false) => {
    for (const rate of rates) {
      const truth = solve(rateAt, rate);
      for (const offset of [0.1, 0.3, 0.5, 0.7, 0.9]) {
        for (const places of [
          [0, 1],
          [-1, 0, 1],
          [-1, 0, 1, 2],
        ]) {
          // Only a point beyond it shows a floor.
          if (isUnseen && !places.includes(2)) continue;
          const snrs = places.map((place) => truth + (place - offset) * step);
          const { low, high } = crossingAt(curveOf(rateAt, snrs), rate);
          expect([rate, offset, places, low <= truth && truth <= high]).toEqual([
            rate,
            offset,
            places,
            true,
          ]);
        }
      }
    }
  });

  test('and costs little where the points lie close', () => {
    const { low, high } = crossingAt(curveOf(fading, [7, 9, 11, 13, 15]), 1e-3);
    expect(high - low).toBeLessThan(0.06);
  });
});

describe('a gain is stated between like and like', () => {
  const link = {
    snrAs: 'rx',
    bpcu: 4,
    rate: 4,
    frameLength: 100,
    frameBits: 400,
    codewordLength: 2,
  };
  const curve = (scheme: string, shiftDb: number, more = {}) => ({
    ...{ scheme, ...link, setup: { seed: 1 }, ...more },
    points: [10, 12, 14, 16, 18].map((snrDb) => {
      const fer = fading(snrDb - shiftDb);
      const { low, high } = binomialInterval(400, 400 / fer);
      return { snrDb, fer, ferLow: low, ferHigh: high, ber: fer / 10, cer: fer / 5 };
    }),
  });
  const rowOf = (more: object, both = {}, measure = 'fer') =>
    gainsAt([curve('a', 0, { ...both, ...more }), curve('b', 2, both)], {
      rate: 3e-4 / (measure === 'fer' ? 1 : 10),
      measure,
    }).crossings[0];

  test.each([
    [{ bpcu: 8, rate: 8, frameBits: 800 }, 'rate'],
    [{ rate: 3 }, 'pilots'],
    [{ frameLength: 200, frameBits: 800 }, 'frame length'],
    [{ setup: { seed: 1, harq: 4 } }, 'transmissions'],
  ])('and not with %j', (more, cause) => {
    expect(rowOf(more)).toMatchObject({
      snrDb: expect.any(Number),
      reason: expect.stringContaining(cause),
    });
    expect(rowOf(more).gainDb).toBeUndefined();
    expect(curveWarnings([curve('a', 0, more), curve('b', 2)])).toEqual([
      expect.stringContaining(cause),
    ]);
  });

  test.each([
    ['a tail', { rate: 3.2, frameBits: 320 }, {}, 'fer'],
    [
      'any rate and pilots on the Eb/N0 axis',
      { bpcu: 8, rate: 5, frameBits: 800 },
      { snrAs: 'ebn0' },
      'fer',
    ],
    ['any frame length, for bits', { frameLength: 200, frameBits: 800 }, {}, 'ber'],
  ])('which allows %s', (_, more, both, measure) => {
    expect(rowOf(more, both, measure).gainDb).toBeCloseTo(2, 6);
  });

  test('and the baseline is one of those that are alike', () => {
    const curves = [curve('a', 0), curve('b', 2), curve('fast', 4, { bpcu: 8 })];
    const { baseline, crossings } = gainsAt(curves, { rate: 1e-3 });
    expect(baseline).toBe('b');
    expect(crossings.map(({ gainDb }) => gainDb)).toEqual([expect.closeTo(2, 6), 0, undefined]);
  });
});

describe('labels', () => {
  const curve = (scheme: string, decoder: string, description = {}) => ({
    scheme,
    setup: { scheme: { description }, decoder, seed: 1 },
    points: [],
  });

  test('name the decoder where it is no matter of course', () => {
    const curves = [curve('a', 'ml'), curve('a', 'ep'), curve('b', 'iterative'), curve('c', 'zf')];
    expect(labelCurves(curves)).toEqual(['a, ml', 'a, ep', 'b', 'c, zf']);
  });

  test('name the field in which two descriptions differ', () => {
    const outers = [{ rounds: 5 }, { rounds: 10 }, { rounds: 10, puncture: [1, 0] }];
    const curves = outers.map((outer) => curve('a', 'ml', { inner: 'golden', outer }));
    expect(labelCurves(curves)).toEqual([
      'a, rounds=5',
      'a, rounds=10',
      'a, rounds=10, puncture=[1 0]',
    ]);
  });
});
