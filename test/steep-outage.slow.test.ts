import { buildScheme } from '@stc/catalog';
import { outageProbability, rayleigh } from '@stc/channel';
import { expect, it } from 'vitest';

it('does not flatten the outage of a signal set where it falls within a decibel', () => {
  const [{ probability, low, high }] = outageProbability({
    ...{ scheme: buildScheme('alamouti-4qam'), channel: rayleigh({ rx: 1, fading: 'fast' }) },
    ...{ bpcu: 1, frameLength: 260, snrDb: [2], samples: 200 },
  });
  // From NumPy: QPSK's information by Gauss–Hermite quadrature, over 100,000 frames. Twice the 95%
  // interval is four standard errors.
  expect(Math.abs(probability - 3.9e-4)).toBeLessThan(high - low);
  expect(high).toBeLessThan(2e-3);
});
