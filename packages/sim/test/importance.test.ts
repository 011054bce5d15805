import { buildChannel, buildScheme, describeChannel } from '@stc/catalog';
import { asTransceiver, defineScheme, tableSignals } from '@stc/codec';
import { frameRandom } from '@stc/core';
import { ordinaryShare } from '@stc/results/internal';
import { expect, it } from 'vitest';
import { alamouti, combiningBer, coverage, zeroForcing } from '../../../validation/importance.mjs';
import { openSampler } from '../src/importance/index.js';
import { curveWarnings, simulate } from '../src/index.js';
import { counts, jumbledRunner, QUICK } from './support.js';

const RARE = { ...QUICK, snrDb: 35, errors: 30, importance: true };

/** The distance from a value in standard deviations. Four is a chance of 6e-5. */
const z = (point, rate: string, value: number) =>
  Math.abs(point[rate] - value) / ((point[`${rate}High`] - point[`${rate}Low`]) / 3.92);

it.each([
  ['slow', 1, 1],
  ['slow', 1, 2],
  ['slow', 3, 2],
  ['slow', 2, 4],
  ['rician:k=2', 3, 2],
  ['block:2,k=0.5', 1, 2],
])('weights the gains and the noise of %s, %i × %i, back to their own law', (text, rx, tx) => {
  const description = describeChannel(text, { rx });
  const channel = buildChannel(description);
  const transceiver = asTransceiver(
    buildScheme({ inner: `spatial-multiplexing-${tx}`, constellation: '4-QAM' }),
  );
  const open = transceiver.open({ frameLength: 6, rx });
  const sampler = openSampler(open, channel.open(open.shape), channel);
  const { shapes } = sampler.layout.matrix;
  const proposal = [
    { share: 0.3, scales: shapes.map((_, row) => 0.5 / 4 ** row), mean: 0.7, others: 0.5 },
    { share: 0.3, scales: shapes.map(() => 0.8), noise: { codewords: 2, variance: 3 } },
    { share: 0.4, scales: shapes.map(() => 1) },
  ];
  const { k = 0 } = description;
  const power = (h, at: number) => h.at(at) ** 2 + h.at(at + 1) ** 2;
  const moments = [
    [() => 1, 1],
    [(h) => h[0], Math.sqrt(k / (k + 1))],
    [(h) => power(h, 0), 1],
    [(h) => power(h, -2) ** 2, (2 + 4 * k + k * k) / (k + 1) ** 2],
    [(h) => h[0] * h.at(-1), 0],
    [(h, noise) => power(h, 0) * power(noise, 0), 1],
    [(_, noise) => power(noise, -2) ** 2, 2],
  ];
  const silence = new Float64Array(2 * tx * 6);
  const draws = Array.from({ length: 4000 }, (_, frame) => {
    const weight = sampler.weight(proposal, { setup: { seed: 1 }, n0: 1 }, frame);
    const { gains, samples } = sampler.transmit(proposal, silence, 1, frameRandom(1, frame));
    return { gains: [...gains], samples: [...samples], weight };
  });
  for (const [moment, expected] of moments) {
    const terms = draws.map(
      ({ gains, samples, weight }) => weight * moment(gains, samples) - expected,
    );
    const sum = terms.reduce((total, term) => total + term);
    expect(Math.abs(sum)).toBeLessThan(4 * Math.hypot(...terms));
  }
});

// The Rician value is Craig's integral of the moment generating function, by scipy.integrate.quad.
it.each([
  ['8 antennas', alamouti(8, 6, 20), 2.07e-9],
  ['a line of sight', alamouti(2, 12, 20, { k: 10 }), 4.984e-10],
  ['4 blocks', alamouti(8, 3.5, 24, { blocks: 4 }), 5.67e-7],
])('meets the closed form with %s to the precision asked', async (_, { options, truth }, ber) => {
  expect(truth.ber / ber).toBeCloseTo(1, 2);
  const curve = await simulate({ ...options, importance: true, maxFrames: 60_000 });
  for (const rate of ['fer', 'ber']) {
    const [point] = curve.points;
    expect(z(point, rate, truth[rate])).toBeLessThan(4);
    expect(point[`${rate}High`] - point[`${rate}Low`]).toBeLessThan(0.6 * point[rate]);
  }
  expect(curveWarnings([curve])).toEqual([]);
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
  // At least as 100 plain errors would give.
  expect(point.ferHigh / point.fer).toBeLessThan(1.25);
  expect(point.frames).toBeLessThan(1e5);
  expect(ordinaryShare(point.importance.proposal)).toBeGreaterThanOrEqual(0.1);
});

it('covers the truth for at least 90% of 80 seeds', async () => {
  const { options, truth } = alamouti(1, 39.4, 4);
  for (const { covered, ratio } of await coverage({ options, truth }, 80, [25])) {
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

it('meets the closed form of zero forcing, whose errors need one weak direction', async () => {
  const { options, truth } = zeroForcing(4, 20);
  expect(truth.ber).toBeCloseTo(9.021e-6, 9);
  const [point] = (await simulate({ ...options, importance: true, errors: 1000 })).points;
  // Weights of infinite variance would leave this far below the errors asked for.
  expect(point.importance.effectiveSampleSize).toBeGreaterThan(700);
  expect(z(point, 'ber', truth.ber)).toBeLessThan(4);
  expect(point.frameErrors).toBe(Math.ceil(1000 * point.importance.errorsPerEffective));
});

it('aims at the differences by which ML detection of two streams errs', async () => {
  const options = { scheme: 'multiplexing-2tx-4qam', frameLength: 1, snrDb: 60, importance: true };
  const [point] = (await simulate(options)).points;
  // The union bound over Rayleigh's pairwise chances. Its events overlap, but not by half.
  const steps = [
    [0, 1],
    [1, 2],
    [2, 1],
  ];
  let bound = 0;
  for (const [a, ways] of steps) {
    for (const [b, more] of steps) {
      if (a + b > 0) bound += ways * more * combiningBer(2, ((a + b) * 1e6) / 4);
    }
  }
  expect(point.ferLow).toBeLessThan(bound);
  expect(point.fer).toBeGreaterThan(0.55 * bound);
  expect(point.frames).toBeLessThan(200_000);
});

it('leaves the frames plain where the errors have too many differences to aim at', async () => {
  const scheme = { inner: 'spatial-multiplexing-4', constellation: '16-QAM' };
  const options = { scheme, rx: 4, frameLength: 1, snrDb: 40, importance: true, maxFrames: 10 };
  const curve = await simulate(options);
  expect(curve.points[0]).toMatchObject({ hasNoProposal: true, frames: 10 });
  expect(curveWarnings([curve])).toEqual([expect.stringContaining('the frames are plain')]);
});

it('finds the SNR of a rare bit error rate under zero forcing', async () => {
  const { options, truth } = zeroForcing(4, 20);
  const { crossing } = await simulate({
    ...options,
    snrDb: undefined,
    targetBer: truth.ber,
    seed: 2,
  });
  // The precision is 0.1 dB, which is two deviations.
  expect(Math.abs(crossing.snrDb - 20)).toBeLessThan(0.15);
});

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
  const whole = await simulate(RARE);
  expect(curveWarnings([whole])).toEqual([]);
  const maxFrames = whole.points[0].failedFrames[2] + 1;
  expect(curveWarnings([await simulate({ ...RARE, maxFrames })])[0]).toContain('weights dominate');
});

it.each([
  ['fast', 'has 20 blocks'],
  ['awgn', 'one Gaussian matrix'],
  ['doppler:0.01', 'one Gaussian matrix'],
  ['ofdm:eva', 'one Gaussian matrix'],
])('refuses the channel %s', async (channel, cause) => {
  await expect(simulate({ ...RARE, frameLength: 40, channel })).rejects.toThrow(cause);
});
