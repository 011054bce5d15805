import { dopplerFading, estimateChannel, ofdm, pilotBlock } from '@stc/channel';
import { rayleigh, withPilots } from '@stc/channel';
import { frameRandom } from '@stc/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawGains, entry, expectMean, inputError, shapeOf, signal } from './support.js';

it('least squares finds the true gains without noise, from pilots of the stated energy', () => {
  const size = fc.integer({ min: 1, max: 8 });
  const property = fc.property(size, size, fc.nat(9), (tx, rx, extra) => {
    const pilots = pilotBlock({ tx, length: tx + extra, energy: 3 });
    expect(pilots.samples.reduce((sum, x) => sum + x * x, 0)).toBeCloseTo(3 * pilots.length, 10);
    const open = rayleigh({ rx }).open(shapeOf(tx, pilots.length));
    const { samples, gains } = open.transmit(pilots.samples, 0, frameRandom(1, extra));
    estimateChannel(pilots, samples).forEach((value, i) => expect(value).toBeCloseTo(gains[i], 12));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

// With γ = pilots · energy / (tx · n0), the errors are 1/γ and 1/(1 + γ): Biguesh and Gershman,
// "Training-based MIMO channel estimation", 2006.
it.each([
  ['ls', 1 / 3],
  ['mmse', 1 / 4],
] as const)('%s estimates have the mean square error of theory', (estimator, error) => {
  const shape = { ...shapeOf(2, 4, 2), energy: 4 };
  const channel = rayleigh({ fading: 'fast' });
  const [known, estimated] = [channel, withPilots(channel, { length: 3, estimator })].map((each) =>
    each.open(shape),
  );
  const errors = Array.from({ length: 3000 }, (_, frame) => {
    const args = [signal(shape), 2, frameRandom(1, frame)] as const;
    const [truth, guess] = [known.transmit(...args), estimated.transmit(...args)];
    if (frame === 0) expect([...guess.samples]).toEqual([...truth.samples]);
    return [0, 3, 6].map((i) => entry(guess.gains, i).minus(entry(truth.gains, i)).abs2());
  });
  expectMean(errors.flat(), error);
});

it('counts the pilots, and the prefixes too, as overhead', () => {
  const shape = shapeOf(2, 260, 2);
  expect(withPilots(rayleigh()).open(shape).overhead).toBe(2);
  expect(withPilots(rayleigh({ fading: 'fast' }), { length: 4 }).open(shape).overhead).toBe(520);
  expect(withPilots(rayleigh(), { spacing: 100 }).open(shape).overhead).toBe(6);
  const carrier = ofdm({ profile: 'epa', allocation: 'time', prefix: 64 });
  expect(withPilots(carrier).open(shape).overhead).toBe((260 + 2) * 1.25 - 260);
});

it('holds an estimate until the next pilots, while the channel moves on', () => {
  const moving = dopplerFading({ rx: 1, doppler: 0.05 });
  const [truth] = drawGains(moving, shapeOf(1, 25), 1);
  const [held] = drawGains(withPilots(moving, { spacing: 10 }), shapeOf(1, 25), 1);
  expect([...held]).toEqual([0, 1, 20, 21, 40, 41].map((i) => truth[i]));
});

it('refuses too few pilots, a partial block, and MMSE without n0', () => {
  const pilots = pilotBlock({ tx: 2 });
  expect(() => pilotBlock({ tx: 4, length: 3 })).toThrow(inputError(/pilots for 4 transmit/));
  expect(() => estimateChannel(pilots, [1, 2, 3])).toThrow(inputError(/4 numbers for each/));
  expect(() => estimateChannel(pilots, pilots.samples, { estimator: 'mmse' })).toThrow(
    inputError(/n0/),
  );
});
