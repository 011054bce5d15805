import type { Channel, ChannelSetup, OpenChannel } from '@stc/core';
import { requireReceivers, requireShape } from './checks.js';

/** How the gains of one frame hang together, where they change smoothly in time or frequency. */
export interface Variation {
  /** Channel uses lie on lines, along which pilots can be interpolated. */
  place(use: number): { readonly line: number; readonly position: number };
  /** The mean of a gain at use `a` times the conjugate of that gain at use `b`, as `[re, im]`. */
  correlation(a: number, b: number): readonly [number, number];
}

/** An open channel of this package, which states all that it is. */
export interface OpenModel extends OpenChannel {
  readonly coherence: number;
  readonly variation?: Variation;
}

/** A channel that is known to keep the contract. */
export interface Model extends Channel {
  open(setup: ChannelSetup): OpenModel;
}

const models = new WeakSet<Channel>();

export const isModel = (channel: Channel): channel is Model => models.has(channel);

/** Completes a channel of this package. `data` supplies the digest, when that is asked for. */
export function model({ name, rx, open }: Model, data?: Pick<Channel, 'digest'>): Model {
  requireReceivers(rx);
  const channel: Model = {
    name,
    rx,
    open(setup) {
      requireShape(setup);
      const opened = open(setup);
      // A copy that is given another `transmit` must not keep a way round it.
      return Object.defineProperty(opened, 'gaussian', {
        value: opened.gaussian,
        enumerable: false,
      });
    },
  };
  if (data && 'digest' in data) {
    Object.defineProperty(channel, 'digest', { get: () => data.digest, enumerable: true });
  }
  models.add(channel);
  return channel;
}
