import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';

// Sionna 1.2.1 with its uplink polar code and a list of 8, on two streams of QPSK with ML detection.
it.each([
  [64, 4, 138 / 512],
  [128, 3.75, 121 / 512],
])("meets Sionna's error rate with %i message bits, at %f dB", async (bits, snrDb, theirs) => {
  const scheme = {
    outer: { code: 'nr-polar', messageBits: bits, codeBits: 2 * bits },
    inner: { inner: 'spatial-multiplexing-2', constellation: '4-QAM' },
    frameLength: bits / 2,
  } as const;
  const run = { scheme, channel: 'fast', snrDb, seed: bits, errors: Infinity, maxFrames: 2000 };
  const [{ fer }] = (await simulate(run)).points;
  // Three standard errors of the difference.
  const error = Math.sqrt(theirs * (1 - theirs) * (1 / 512 + 1 / 2000));
  expect(Math.abs(fer - theirs)).toBeLessThan(3 * error);
});
