import { InputError, type Channel } from '@stc/core';
import { turn } from './turn.js';
import { ownReception, wrap } from './wrap.js';

/** Turns the received samples anticlockwise by `degrees`. The gains do not tell the receiver. */
export function withPhaseOffset(channel: Channel, degrees: number): Channel {
  if (!Number.isFinite(degrees)) {
    throw new InputError(`The phase offset must be a number of degrees, not ${degrees}.`);
  }
  const [cos, sin] = turn(degrees / 360);
  return {
    name: `${channel.name}, turned by ${degrees}°`,
    rx: channel.rx,
    open(shape) {
      const open = channel.open(shape);
      const own = ownReception(channel.rx, shape.frameLength);
      const turned = own.samples;
      return wrap(open, (inner, sent, n0, random) => {
        const reception = inner(sent, n0, random);
        const { samples } = reception;
        for (let i = 0; i < turned.length; i += 2) {
          turned[i] = cos * samples[i] - sin * samples[i + 1];
          turned[i + 1] = sin * samples[i] + cos * samples[i + 1];
        }
        own.gains = reception.gains;
        own.coherence = reception.coherence;
        own.n0 = reception.n0;
        return own;
      });
    },
  };
}
