import { buildScheme } from '@stc/catalog';
import { defineScheme, tableSignals } from '@stc/codec';
import { frameRandom } from '@stc/core';
import { expect, it } from 'vitest';
import { alamouti, combiningBer, coverage } from '../../../validation/importance.mjs';
import { ChannelSampler } from '../src/importance/channel-sampler.js';
import { defensiveShare } from '../src/importance/proposal.js';
import { curveWarnings, simulate } from '../src/index.js';
import { counts, jumbledRunner, QUICK } from './support.js';

const RARE = { ...QUICK, snrDb: 35, errors: 30, importance: true };

/** The distance from a value in standard deviations. Four is a chance of 6e-5. */
const z = (point, rate: string, value: number) =>
  Math.abs(point[rate] - value) / ((point[`${rate}High`] - point[`${rate}Low`]) / 3.92);

it.each([
  [1, 1],
  [1, 2],
  [2, 2],
  [3, 2],
  [2, 4],
])('weights %i × %i matrices back to independent CN(0, 1) entries', (rx, tx) => {
  const sampler = new ChannelSampler(rx, tx);
  const proposal = [
    { share: 0.5, scales: sampler.shapes.map((_, row) => 0.5 / 4 ** row) },
    { share: 0.5, scales: sampler.shapes.map(() => 1) },
  ];
  const last = 2 * (rx * tx - 1);
  const power = (h, at: number) => h[at] ** 2 + h[at + 1] ** 2;
  const moments = [
    [() => 1, 1],
    [(h) => power(h, 0), 1],
    [(h) => power(h, last) ** 2, 2],
    [(h) => Number(power(h, 0) < 0.1), 1 - Math.exp(-0.1)],
    [(h) => h[0] * h[last + 1], 0],
    [(h) => power(h, 0) * power(h, last), last > 0 ? 1 : 2],
  ];
  const frames = 8000;
  const draws = Array.from({ length: frames }, (_, frame) => ({
    h: [...sampler.draw(proposal, frameRandom(1, frame))],
    weight: sampler.weight(proposal, 1, frame),
  }));
  for (const [moment, expected] of moments) {
    const terms = draws.map(({ h, weight }) => weight * moment(h) - expected);
    const sum = terms.reduce((total, term) => total + term);
    expect(Math.abs(sum)).toBeLessThan(4 * Math.hypot(...terms));
  }
});

it.each([
  [1, 39.4],
  [2, 20.8],
])("meets Alamouti's closed form at BER 1e-8, with %i receive antennas", async (rx, snrDb) => {
  const { options, truth } = alamouti(rx, snrDb, 20);
  const [point] = (await simulate({ ...options, importance: true, errors: 100 })).points;
  expect(truth.ber).toBeCloseTo(1e-8, 9);
  expect(z(point, 'ber', truth.ber)).toBeLessThan(4);
  expect(z(point, 'fer', truth.fer)).toBeLessThan(4);
  // As 100 plain errors would give.
  expect(point.ferHigh / point.fer).toBeCloseTo(1.216, 1);
  expect(point.frames).toBeLessThan(1e5);
  expect(defensiveShare(point.importance.proposal)).toBeGreaterThanOrEqual(0.1);
});

it('covers the truth for at least 90% of 80 seeds', async () => {
  const { options, truth } = alamouti(1, 39.4, 4);
  for (const { covered, ratio } of await coverage(
    { options: { ...options, errors: 25 }, truth },
    80,
  )) {
    expect(covered).toBeGreaterThanOrEqual(0.9);
    // Four deviations of a mean over 80 runs of 25 errors.
    expect(Math.abs(ratio - 1)).toBeLessThan(4 / Math.sqrt(80 * 25));
  }
});

it.each([0, 1])(
  'finds the errors of a code without full rank, sent from antenna %i alone',
  async (antenna) => {
    const subset = [1, -1].map((x) => [0, 1].map((row) => [row === antenna ? x : 0]));
    const { trellis } = buildScheme({ inner: 'alamouti', constellation: '2-QAM' });
    const scheme = defineScheme({ trellis, signals: tableSignals([subset]), frameLength: 1 });
    const [point] = (await simulate({ scheme, snrDb: 14, importance: true, errors: 60 })).points;
    expect(z(point, 'ber', combiningBer(2, 10 ** 1.4))).toBeLessThan(4);
  },
);

it('agrees with plain simulation of a trellis code, on an estimated and correlated channel', async () => {
  const channel = 'slow:correlation=0.5,pilots=4';
  const options = { scheme: 'gst-6bpcu-16s', channel, frameLength: 12, snrDb: 22, errors: 200 };
  const [plain] = (await simulate(options)).points;
  const [weighted] = (await simulate({ ...options, importance: true })).points;
  expect(z(weighted, 'fer', plain.fer) / Math.SQRT2).toBeLessThan(4);
});

it('gives the same counts and weights on any number of workers, and after a pause', async () => {
  const expected = counts(await simulate(RARE));
  expect(counts(await simulate({ ...RARE, runner: jumbledRunner(3) }))).toEqual(expected);
  const resume = JSON.parse(JSON.stringify(await simulate({ ...RARE, errors: 5 })));
  expect(counts(await simulate({ ...RARE, resume }))).toEqual(expected);
});

it('warns when a few weights dominate', async () => {
  expect(curveWarnings([await simulate({ ...RARE, errors: 2 })])[0]).toContain('weights dominate');
  expect(curveWarnings([await simulate(RARE)])).toEqual([]);
});

it.each([
  ['fast', 'one Gaussian matrix'],
  ['awgn', 'one Gaussian matrix'],
  ['block:4', 'one Gaussian matrix'],
  ['doppler:0.01', 'one Gaussian matrix'],
  ['ofdm:eva', 'one Gaussian matrix'],
  ['rician:k=3', 'line of sight'],
])('refuses the channel %s', async (channel, cause) => {
  await expect(simulate({ ...RARE, channel })).rejects.toThrow(cause);
});
