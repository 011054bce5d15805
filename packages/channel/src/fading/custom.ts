import { InputError, type Channel, type RandomStream } from '@stc/core';
import { requireFinite, warnOfUnknownOptions } from '@stc/core/internal';
import { checkedChannel } from '../checked/checked-channel.js';
import { CHANNEL_OPTIONS, flatLink, type ChannelOptions } from '../flat-link.js';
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

/**
 * Block fading with gains from a function of your own; two receive antennas by default.
 * @example
 * const channel = customFading({ draw: (gains, random) => random.fillNormal(gains, Math.SQRT1_2) });
 */
export function customFading(options: CustomFadingOptions): Channel {
  warnOfUnknownOptions('customFading', options, [...CHANNEL_OPTIONS, 'name', 'fading', 'draw']);
  const { name = 'custom', rx = 2, fading = 'slow', engine } = options;
  requireFading(fading);
  if (typeof options.draw !== 'function') {
    throw new InputError(`The channel "${name}" needs draw, a function that fills the gains.`);
  }
  const what = `The gains of the channel "${name}"`;
  return checkedChannel({
    name,
    rx,
    open(setup) {
      const link = flatLink(setup, rx, blockLength(fading, setup), engine);
      const antennas = { rx, tx: setup.tx };
      return {
        transmit(sent, n0, random) {
          const result: unknown = options.draw(
            link.gains.fill(0),
            random.stream('fading'),
            antennas,
          );
          if (result instanceof Promise) {
            throw new InputError(`${what} come too late: draw must not be async.`);
          }
          requireFinite(what, link.gains);
          return link.send(sent, n0, random);
        },
      };
    },
  });
}
