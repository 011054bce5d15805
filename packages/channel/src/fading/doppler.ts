import type { Channel } from '@stc/core';
import { requireReceivers, requireShape } from '../checks.js';
import { flatLink, type ChannelOptions } from '../flat-link.js';
import { jakes, requireDoppler } from './jakes.js';

export interface DopplerOptions extends ChannelOptions {
  /** The largest Doppler shift times the duration of a channel use, from 0 to 0.5. */
  readonly doppler: number;
}

/**
 * Rayleigh fading with the Jakes spectrum; two receive antennas by default. The matrix changes at
 * every channel use, also inside a codeword. Frames are independent of each other.
 */
export function dopplerFading({ doppler, rx = 2, engine }: DopplerOptions): Channel {
  requireReceivers(rx);
  requireDoppler(doppler);
  return {
    name: `doppler:${doppler}`,
    rx,
    open(shape) {
      requireShape(shape);
      const link = flatLink(shape, rx, 1, engine);
      const count = rx * shape.tx;
      const fading = jakes(count, doppler);
      return {
        transmit(sent, n0, random) {
          fading.start(random.stream('fading'));
          for (let at = 0; at < link.gains.length; at += 2 * count) fading.next(link.gains, at);
          return link.send(sent, n0, random);
        },
      };
    },
  };
}
