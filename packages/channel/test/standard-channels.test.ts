import { readFileSync } from 'node:fs';
import { ofdm, rayleigh, withCorrelation, withPilots, type ScaledProfile } from '@stc/channel';
import { complex, frameRandom, type Complex } from '@stc/core';
import { describe, expect, it } from 'vitest';
import { drawGains, entry, expectCorrelation, expectMean, inputError } from './support.js';
import { power, residual, shapeOf, signal } from './support.js';

const TABLE = readFileSync(new URL('tables/tdl-38901.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.toLowerCase().split(','));
const NAMES = ['tdl-a', 'tdl-b', 'tdl-c', 'tdl-d', 'tdl-e'] as const;

/** The rows of TR 38.901 for one model, each with its share of the power. */
function tapsOf(name: string): { delay: number; share: number; fading: string }[] {
  const rows = TABLE.filter(([model]) => model === name);
  const total = rows.reduce((sum, row) => sum + 10 ** (+row[3] / 10), 0);
  return rows.map(([, , delay, db, fading]) => ({
    delay: +delay,
    share: 10 ** (+db / 10) / total,
    fading,
  }));
}

const phasor = (turns: number, size: number): Complex =>
  complex(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)).times(size);

describe("5G's tapped delay lines", () => {
  const cases = NAMES.flatMap((name) => [[name, 300] as const, [name, 1000] as const]);

  it.each(cases)('have the frequency correlation of the table: %s at %i ns', (name, spread) => {
    const channel = ofdm({ profile: { name, spread }, rx: 1, subcarriers: 48, spacing: 30_000 });
    const frames = drawGains(channel, shapeOf(1, 48), 3000);
    for (const lag of [0, 1, 5, 16, 47]) {
      const expected = tapsOf(name)
        .map(({ delay, share }) => phasor(-lag * 30_000 * delay * spread * 1e-9, share))
        .reduce((a, b) => a.plus(b));
      expectCorrelation(frames, lag, 0, expected);
    }
  });

  it.each(NAMES)('fade as the table says: %s', (name) => {
    // The fourth moment of a Rician gain of power 1 is 2, less the square of its direct power.
    const direct = tapsOf(name).find(({ fading }) => fading === 'los')?.share ?? 0;
    const frames = drawGains(ofdm({ profile: { name, spread: 100 }, rx: 1 }), shapeOf(1, 1), 4000);
    const moments = frames.map((gains) => entry(gains, 0).abs2() ** 2);
    expectMean(moments, 2 - direct ** 2);
  });

  const profile: ScaledProfile = { name: 'tdl-d', spread: 300 };
  const [{ share: direct }] = tapsOf('tdl-d');

  it('shift a line of sight by 0.7 of the Doppler frequency', () => {
    // J₀ is 0 at this lag, so the line of sight is all that is left.
    const doppler = 2.404826 / (2 * Math.PI * 4);
    const channel = ofdm({ profile, rx: 1, allocation: 'time', doppler });
    const frames = drawGains(channel, shapeOf(1, 5), 1500);
    expectCorrelation(frames, 4, 0, phasor(0.7 * doppler * 4, direct));
  });

  it('keep their power under correlation, with a line of sight too', () => {
    const channel = withCorrelation(ofdm({ profile }), { tx: 'medium', rx: 'medium' });
    const frames = drawGains(channel, shapeOf(2, 1), 3000);
    [1, 0.3, 0.9, 0.27].forEach((value, i) => expectCorrelation(frames, i, 0, complex(value)));
  });

  it('let a comb of pilots state the error that it makes', () => {
    const truth = ofdm({ profile, rx: 1, allocation: 'time', doppler: 0.05 });
    const shape = shapeOf(1, 13);
    const open = withPilots(truth, { comb: 6 }).open(shape);
    const errors = drawGains(truth, shape, 1000).map((gains, frame) => {
      const reception = open.transmit(signal(shape), 0.02, frameRandom(1, frame));
      const squares = gains.reduce((sum, gain, i) => sum + (gain - reception.gains[i]) ** 2, 0);
      return squares / 13 / reception.estimateError!;
    });
    expectMean(errors, 1);
  });

  it('need a spread, and must end within a symbol', () => {
    expect(() => ofdm({ profile: 'tdl-c' as never })).toThrow(inputError(/needs a delay spread/));
    const long = { name: 'tdl-e', spread: 5000 } as const;
    expect(() => ofdm({ profile: long })).toThrow(inputError(/within one OFDM symbol/));
  });
});

describe('any number of subcarriers', () => {
  it.each([1, 12, 48, 301])('%i are each met once, and then again', (subcarriers) => {
    const shape = shapeOf(1, 2 * subcarriers);
    const [plain, mixed] = [false, true].map((interleave) =>
      Array.from(drawGains(ofdm({ rx: 1, subcarriers, interleave }), shape, 1)[0]),
    );
    expect(new Set(plain).size).toBe(2 * subcarriers);
    expect(plain.slice(2 * subcarriers)).toEqual(plain.slice(0, 2 * subcarriers));
    expect(mixed.toSorted()).toEqual(plain.toSorted());
  });

  it('give the same samples as a waveform, and pay for the prefix of their FFT', () => {
    const profile = { name: 'tdl-e', spread: 300 } as const;
    const shape = shapeOf(2, 130, 2);
    const open = ofdm({ profile, subcarriers: 48, doppler: 0.01, path: 'waveform' }).open(shape);
    const reception = open.transmit(signal(shape), 0, frameRandom(1, 0));
    expect(power(residual(reception, signal(shape), 2))).toBeLessThan(1e-24);
    // The last tap comes after 6,196 ns, and one of 64 samples lasts 1,042 ns.
    expect(open.overhead).toBe((130 * 6) / 64);
  });
});

it('independent subcarriers cost no prefix unless one is given', () => {
  const channels = [{}, { path: 'waveform' } as const, { prefix: 18 }].map(ofdm);
  expect(channels.map((channel) => channel.open(shapeOf(1, 256)).overhead)).toEqual([0, 0, 18]);
});

describe("3GPP's levels of correlation", () => {
  // First rows of the matrices in TS 36.101, B.2.3.2, where the receive antenna changes fastest.
  // prettier-ignore
  it.each([
    ['low', 2, 2, [1, 0, 0, 0]],
    ['medium', 2, 2, [1, 0.9, 0.3, 0.27]],
    ['high', 2, 2, [1, 0.9, 0.9, 0.81]],
    ['high', 1, 2, [1, 0.9]],
    ['high', 4, 2, [1, 0.8999, 0.9883, 0.8894, 0.9542, 0.8587, 0.8999, 0.8099]],
    ['medium', 4, 4, [
      1, 0.9882, 0.9541, 0.8999, 0.8747, 0.8645, 0.8347, 0.7872,
      0.5855, 0.5787, 0.5588, 0.527, 0.3, 0.2965, 0.2862, 0.27,
    ]],
  ] as const)('%s on %i × %i antennas', (level, tx, rx, row) => {
    const shape = shapeOf(tx, 1);
    const { gaussian } = withCorrelation(rayleigh({ rx }), { tx: level, rx: level }).open(shape);
    // Gains are linear in the white matrix, so each entry of that adds its own part.
    const found = row.map(() => 0);
    for (let source = 0; source < rx * tx; source++) {
      const white = new Float64Array(2 * rx * tx).map((_, i) => Number(i === 2 * source));
      const { gains } = gaussian!.transmit(white, signal(shape), 0, frameRandom(1, 0));
      row.forEach((_, i) => (found[i] += gains[0] * gains[2 * ((i % rx) * tx + Math.floor(i / rx))]));
    }
    row.forEach((value, i) => expect(found[i]).toBeCloseTo(value, 3));
  });
});
