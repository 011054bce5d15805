import { InputError, type Channel, type Reception } from '@stc/core';
import { turn } from './turn.js';
import { withEffect } from './wrap.js';

/**
 * Turns the received samples anticlockwise by `degrees`. The gains do not tell the receiver.
 * @example
 * const channel = withPhaseOffset(rayleigh(), 90);
 */
export function withPhaseOffset(channel: Channel, degrees: number): Channel {
  if (!Number.isFinite(degrees)) {
    throw new InputError(`The phase offset must be a number of degrees, not ${degrees}.`);
  }
  const [cos, sin] = turn(degrees / 360);
  function rotate(values: Float64Array, turned = new Float64Array(values.length)): Float64Array {
    for (let i = 0; i < turned.length; i += 2) {
      turned[i] = cos * values[i] - sin * values[i + 1];
      turned[i + 1] = sin * values[i] + cos * values[i + 1];
    }
    return turned;
  }
  return withEffect(channel, `turned by ${degrees}°`, ({ frameLength }, open) => {
    const samples = new Float64Array(2 * frameLength * channel.rx);
    let reception: Reception;
    return {
      send(inner, sent, n0, random) {
        reception = inner(sent, n0, random);
        return { ...reception, samples: rotate(reception.samples, samples) };
      },
      trueGains() {
        const { gains, coherence } = open.trueGains?.() ?? reception;
        return { gains: rotate(gains), coherence };
      },
    };
  });
}
