import { rayleigh } from '@stc/channel';
import { classicSchemes } from '@stc/classic';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';
import { bitErrorVariance } from '../validation/compare.mjs';

/** The mean of Q(√(2γ)) over `branches` Rayleigh branches of mean SNR `snr` (Proakis, Digital Communications). */
function combining(branches: number, snr: number): number {
  const p = (1 - Math.sqrt(snr / (1 + snr))) / 2;
  let sum = 0;
  for (let k = 0, choose = 1; k < branches; choose *= (branches + k) / ++k) {
    sum += choose * (1 - p) ** k;
  }
  return p ** branches * sum;
}

/** Each of the 2 rx branches gets half the energy. Gray 16-QAM errs at 1, 3 and 5 half-spacings. */
function closedForm(name: string, rx: number, ebn0Db: number): number {
  const at = (factor: number): number => combining(2 * rx, (factor * 10 ** (ebn0Db / 10)) / 2);
  return name === 'alamouti-16qam' ? (3 * at(0.4) + 2 * at(3.6) - at(10)) / 4 : at(1);
}

it('splits the power over the antennas: BER 5.53e-3 at 10 dB, not 1.60e-3', () => {
  expect(closedForm('alamouti-bpsk', 1, 10)).toBeCloseTo(5.53e-3, 5);
});

it.each([
  ['alamouti-bpsk', 1, 10, 'slow'],
  ['alamouti-bpsk', 1, 10, 'fast'],
  ['alamouti-bpsk', 2, 5, 'fast'],
  ['alamouti-4qam', 1, 12, 'fast'],
  ['alamouti-16qam', 1, 14, 'fast'],
  ['alamouti-16qam', 2, 8, 'slow'],
] as const)(
  '%s to %i antennas at %i dB, %s fading, meets its closed form',
  async (name, rx, snrDb, fading) => {
    const { points } = await simulate({
      scheme: classicSchemes[name](),
      channel: rayleigh({ rx, fading }),
      snrDb,
      snrAs: 'ebn0',
      errors: Infinity,
      maxFrames: fading === 'slow' ? 8000 : 2000,
    });
    const [point] = points;
    const deviation = Math.sqrt(bitErrorVariance(point) * point.frames) / point.bits;
    expect(deviation).toBeLessThan(0.05 * point.ber);
    // Four deviations: a chance of 6e-5.
    expect(Math.abs(point.ber - closedForm(name, rx, snrDb))).toBeLessThan(4 * deviation);
  },
);
