import { InputError, LIMITS, requireFinite, requireInteger } from '@stc/core';
import type { Channel, FrameShape, Reception } from '@stc/core';

export function isChannel(value: unknown): value is Channel {
  const { open, rx } = Object(value) as Partial<Channel>;
  return typeof open === 'function' && rx !== undefined;
}

function checker(file: string, rx: number, shape: FrameShape): (given: Reception) => Reception {
  const { tx, frameLength } = shape;
  const [coherenceName, samplesName, gainsName] = ['coherence', 'samples', 'gains'].map(
    (field) => `${file}: the ${field} of a reception`,
  );
  return (reception) => {
    if (!(reception?.samples instanceof Float64Array && reception.gains instanceof Float64Array)) {
      throw new InputError(
        `${file}: transmit must return { rx, samples, gains, coherence }, with the samples and gains in Float64Arrays.`,
      );
    }
    const { samples, gains, coherence } = reception;
    requireInteger(coherenceName, coherence, 1);
    if (reception.rx !== rx) {
      throw new InputError(
        `${file}: the channel has rx ${rx}, but a reception has ${reception.rx}.`,
      );
    }
    if (samples.length !== 2 * frameLength * rx) {
      throw new InputError(
        `${samplesName} hold ${samples.length} numbers, but ${frameLength} channel uses on ${rx} antennas take ${2 * frameLength * rx}.`,
      );
    }
    const blocks = Math.ceil(frameLength / coherence);
    if (gains.length !== 2 * blocks * rx * tx) {
      throw new InputError(
        `${gainsName} hold ${gains.length} numbers, but ${blocks} × ${rx} × ${tx} (blocks × receive × transmit antennas) complex gains take ${2 * blocks * rx * tx}.`,
      );
    }
    requireFinite(samplesName, samples);
    requireFinite(gainsName, gains);
    return reception;
  };
}

/** A user's channel, with each reception checked against the shape of the frames. */
export function guarded(channel: Channel, file: string): Channel {
  const { name = file, rx } = channel;
  requireInteger(`${file}: rx`, rx, 1, LIMITS.antennas);
  return {
    name,
    rx,
    open(shape) {
      const open = channel.open(shape);
      if (typeof open?.transmit !== 'function') {
        throw new InputError(`${file}: open must return an object with a transmit method.`);
      }
      const { overhead = 0 } = open;
      if (!(Number.isFinite(overhead) && overhead >= 0)) {
        throw new InputError(
          `${file}: overhead must be a number of channel uses, not ${overhead}.`,
        );
      }
      const check = checker(file, rx, shape);
      return {
        overhead,
        transmit: (sent, n0, random) => check(open.transmit(sent, n0, random)),
        ...(open.transmitThrough && {
          transmitThrough: (white, sent, n0, random) =>
            check(open.transmitThrough!(white, sent, n0, random)),
        }),
      };
    },
  };
}
