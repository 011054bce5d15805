import { frameRandom, type OpenChannel } from '@stc/core';

const TRIALS = 32;

/**
 * How far a channel moves from what a burst's first `pilots` samples see: the mean of ‖H(t) − P‖² over the data,
 * where P is the mean of H over the pilots, as a share of the mean of ‖H(t)‖². A channel that
 * holds still has 0, and one that forgets itself has more than 1.
 */
export function measureDrift(
  channel: OpenChannel,
  tx: number,
  uses: number,
  pilots: number,
): number {
  const silence = new Float64Array(2 * tx * uses);
  let [change, power] = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const { rx, gains, coherence } = channel.transmit(silence, 0, frameRandom(0, trial));
    if (coherence >= uses) return 0;
    const size = 2 * rx * tx;
    for (let i = 0; i < size; i++) {
      const gain = (use: number): number => gains[Math.floor(use / coherence) * size + i];
      let seen = 0;
      for (let use = 0; use < pilots; use++) seen += gain(use) / pilots;
      for (let use = pilots; use < uses; use++) {
        change += (gain(use) - seen) ** 2;
        power += gain(use) ** 2;
      }
    }
  }
  return power > 0 ? change / power : 0;
}
