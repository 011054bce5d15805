import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { binomialInterval, curvesToCsv, formatDb, gainsAt, labelCurves } from '../src/index.js';
import { addFailure, emptyGroups, emptyPoint, withRates } from '../src/point.js';

function point(snrDb: number, errors: number, frames: number) {
  const { low, high } = binomialInterval(errors, frames);
  return { snrDb, fer: errors / frames, ferLow: low, ferHigh: high };
}

/** Falls by a decade in 5 dB, and crosses 1e-3 at `at`. */
const falling = (name: string, at: number, errors = 400) => ({
  name,
  points: [-1, 1, 3].map((k) => point(at + 5 * k, errors, errors * 10 ** (3 + k))),
});

describe('gainsAt', () => {
  const curves = [falling('coded', 17), falling('plain', 20)];

  test('refers to the curve that needs most SNR, or to the one asked for, and names it', () => {
    expect(gainsAt(curves, { rate: 1e-3 })).toMatchObject({
      baseline: 'plain',
      crossings: [{ snrDb: expect.closeTo(17, 9), gainDb: expect.closeTo(3, 9) }, { gainDb: 0 }],
    });
    expect(gainsAt(curves, { rate: 1e-3, baseline: 'coded' })).toMatchObject({
      baseline: 'coded',
      crossings: [{ gainDb: 0 }, { gainDb: expect.closeTo(-3, 9) }],
    });
  });

  test('joins the margins of independent curves in quadrature', () => {
    // 400 errors give ±9.8% of the rate, which is ±0.21 dB at 5 dB for a decade.
    const [{ gainDb, low, high }] = gainsAt(curves, { rate: 1e-3 }).crossings;
    expect((high - low) / 2).toBeCloseTo(Math.SQRT2 * 5 * Math.log10(Math.E) * 0.1, 1);
    expect(formatDb({ gainDb, low, high })).toBe('3.0 ± 0.3');
  });

  test("takes a search's own crossing in place of the points", () => {
    const plan = { target: { measure: 'fer', rate: 1e-3 } };
    const searched = { ...curves[0], plan, crossing: { snrDb: 16.5, low: 16.4, high: 16.6 } };
    const [row] = gainsAt([searched, curves[1]], { rate: 1e-3 }).crossings;
    expect(row).toMatchObject({ snrLow: 16.4, snrHigh: 16.6, gainDb: expect.closeTo(3.5, 9) });
  });

  test.each([
    [falling('x', 17, 3), 'too few errors'],
    [{ name: 'x', points: [point(10, 100, 1e3), point(30, 0, 1e3)] }, 'higher SNR or more frames'],
    [{ name: 'x', points: [point(30, 100, 1e6)] }, 'at a lower SNR'],
    [{ name: 'x', points: [] }, 'no point with errors'],
    [{ ...falling('x', 17), snrAs: 'ebn0' }, 'given as ebn0'],
  ])('says why there is no gain %#', (curve, reason) => {
    const [row] = gainsAt([curve, { ...curves[1], snrAs: 'rx' }], { rate: 1e-3 }).crossings;
    expect([row.gainDb, row.reason]).toEqual([undefined, expect.stringContaining(reason)]);
  });

  test('gives no gain over a baseline that rests on too few errors', () => {
    const rough = [curves[0], falling('plain', 20, 3)];
    const [row] = gainsAt(rough, { rate: 1e-3, baseline: 'plain' }).crossings;
    expect([row.gainDb, row.reason]).toEqual([undefined, expect.stringContaining('baseline')]);
  });
});

describe('the interval of a gain of 3 dB, over 100 seeds', () => {
  const FRAMES = 4096;
  const uniforms = (key: string): Float64Array => {
    const { buffer } = createHash('shake128', { outputLength: 4 * FRAMES })
      .update(key)
      .digest();
    return Float64Array.from(new Uint32Array(buffer), (word) => word / 2 ** 32);
  };

  /** Its rate is 0.1 at `at`. In the `shared` part of the frames, the channel alone decides. */
  function simulated(scheme: string, at: number, seed: number, shared: number) {
    const [channel, noise, choice] = ['channel', scheme, 'choice'].map((key) =>
      uniforms(key + seed),
    );
    const points = [8.5, 10.5, 12.5, 15, 17.5].map((snrDb) => {
      const rate = 0.1 * 10 ** ((at - snrDb) / 10);
      const counts = { ...emptyPoint(snrDb), groups: emptyGroups() };
      for (; counts.frameErrors < 60; counts.frames++) {
        const frame = counts.frames;
        if ((choice[frame] < shared ? channel : noise)[frame] < rate)
          addFailure(counts, [frame, 1, 1], 1);
      }
      return withRates({ ...counts, bits: counts.frames, codewords: counts.frames });
    });
    return { scheme, points, setup: { seed } };
  }

  function trial(shared: number): { hits: number; width: number } {
    let [hits, width] = [0, 0];
    for (let seed = 0; seed < 100; seed++) {
      const curves = [simulated('a', 11.5, seed, shared), simulated('b', 14.5, seed, shared)];
      const [{ low, high }] = gainsAt(curves, { rate: 0.1, labels: ['a', 'b'] }).crossings;
      hits += Number(low <= 3 && 3 <= high);
      width += (high - low) / 100;
    }
    return { hits, width };
  }

  // A true 95% interval has fewer than 88 hits with a probability of 0.15%.
  test('holds the truth, and is narrower where the curves err together', () => {
    const [apart, together] = [trial(0), trial(0.9)];
    expect(Math.min(apart.hits, together.hits)).toBeGreaterThanOrEqual(88);
    expect(together.width).toBeLessThan(0.75 * apart.width);
  });
});

test.each([
  [{ gainDb: 2.8312, low: 2.71, high: 2.95 }, '2.83 ± 0.12'],
  [{ gainDb: 2.8312, low: 2.2, high: 3.3 }, '2.8 ± 0.6'],
  [{ snrDb: 28.56, low: 24, high: 31 }, '29 ± 5'],
  [{ gainDb: -0.01 }, '0.0'],
])('%j is written as %s', (estimate, text) => expect(formatDb(estimate)).toBe(text));

test('set-ups that differ in a parameter of the channel differ in labels and columns', () => {
  const curves = [2, 8].map((pilots) => ({
    scheme: 'golden-4bpcu',
    channel: 'slow, estimated',
    setup: { channel: { description: { model: 'slow', pilots } }, decoder: 'ml', seed: 1 },
    points: [point(pilots, 10, 100)],
  }));
  expect(labelCurves(curves)).toEqual(['golden-4bpcu, pilots=2', 'golden-4bpcu, pilots=8']);
  expect(curvesToCsv(curves)).toMatch(/,pilots=2,.*\n.*,pilots=8,/);
});
