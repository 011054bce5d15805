import { frameRandom, type OpenChannel } from '@stc/core';
import { totalUses, type Layout } from '../frame/layout.js';

const TRIALS = 32;

/**
 * How far a channel moves from what a frame's pilots see: the mean of ‖H(t) − P‖² over the data,
 * where P is the mean of H over the pilots, as a share of the mean of ‖H(t)‖². A channel that
 * holds still has 0, and one that forgets itself has more than 1.
 */
export function measureDrift(channel: OpenChannel, layout: Layout): number {
  const uses = totalUses(layout);
  const silence = new Float64Array(2 * layout.tx * uses);
  let [change, power] = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    const { rx, gains, coherence } = channel.transmit(silence, 0, frameRandom(0, trial));
    if (coherence >= uses) return 0;
    const size = 2 * rx * layout.tx;
    for (let i = 0; i < size; i++) {
      const gain = (use: number): number => gains[Math.floor(use / coherence) * size + i];
      let seen = 0;
      for (let use = 0; use < layout.pilots; use++) seen += gain(use) / layout.pilots;
      for (let use = layout.pilots; use < uses; use++) {
        change += (gain(use) - seen) ** 2;
        power += gain(use) ** 2;
      }
    }
  }
  return power > 0 ? change / power : 0;
}
