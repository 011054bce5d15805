import type { Channel } from '@stc/core';
import { requireReceivers, requireShape } from './checks.js';
import { flatLink, type ChannelOptions } from './flat-link.js';
import { fourierMatrix } from './turn.js';

/**
 * Noise without fading; one receive antenna by default. The gain from antenna t to antenna r is
 * exp(−2πj·rt / max(rx, tx)): each has power 1, as the SNR conventions need, and the matrix has
 * full rank. With one antenna at either end every gain is 1.
 */
export function awgn({ rx = 1, engine }: ChannelOptions = {}): Channel {
  requireReceivers(rx);
  return {
    name: 'awgn',
    rx,
    open(shape) {
      requireShape(shape);
      const link = flatLink(shape, rx, shape.frameLength, engine);
      link.gains.set(fourierMatrix(rx, shape.tx));
      return { transmit: link.send };
    },
  };
}
