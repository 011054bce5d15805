import { requireFinite, type Channel, type RandomStream } from '@stc/core';
import { requireReceivers, requireShape } from '../checks.js';
import { flatLink, type ChannelOptions } from '../flat-link.js';
import { blockLength, requireFading, type Fading } from './block-length.js';

export interface CustomFadingOptions extends ChannelOptions {
  readonly name?: string;
  /** `slow` by default. */
  readonly fading?: Fading;
  /**
   * Fills a frame's gains, `[block][rx][tx][re, im]`, which start as zeros. It takes all of its
   * randomness from `random`. The SNR is true when the gains have mean power 1.
   */
  draw(gains: Float64Array, random: RandomStream, antennas: { rx: number; tx: number }): void;
}

/** Block fading with gains from a function of your own; two receive antennas by default. */
export function customFading(options: CustomFadingOptions): Channel {
  const { name = 'custom', rx = 2, fading = 'slow', engine } = options;
  requireReceivers(rx);
  requireFading(fading);
  const what = `The gains of the channel "${name}"`;
  return {
    name,
    rx,
    open(shape) {
      requireShape(shape);
      const link = flatLink(shape, rx, blockLength(fading, shape), engine);
      const antennas = { rx, tx: shape.tx };
      return {
        transmit(sent, n0, random) {
          options.draw(link.gains.fill(0), random.stream('fading'), antennas);
          requireFinite(what, link.gains);
          return link.send(sent, n0, random);
        },
      };
    },
  };
}
