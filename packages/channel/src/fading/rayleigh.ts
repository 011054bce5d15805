import type { Channel } from '@stc/core';
import { requireReceivers, requireShape } from '../checks.js';
import { flatLink, throughWhite, type ChannelOptions } from '../flat-link.js';
import { fillGaussian } from '../noise.js';
import { blockLength, requireFading, type Fading } from './block-length.js';

export interface RayleighOptions extends ChannelOptions {
  /** `slow` by default. */
  readonly fading?: Fading;
}

/** Block fading with independent CN(0, 1) gains; two receive antennas by default. */
export function rayleigh({ rx = 2, fading = 'slow', engine }: RayleighOptions = {}): Channel {
  requireReceivers(rx);
  requireFading(fading);
  return {
    name: typeof fading === 'number' ? `block:${fading}` : fading,
    rx,
    open(shape) {
      requireShape(shape);
      const link = flatLink(shape, rx, blockLength(fading, shape), engine);
      return {
        transmit(sent, n0, random) {
          fillGaussian(link.gains, 1, random.stream('fading'));
          return link.send(sent, n0, random);
        },
        ...(link.blocks === 1 && { transmitThrough: throughWhite(link, rx, shape.tx) }),
      };
    },
  };
}
