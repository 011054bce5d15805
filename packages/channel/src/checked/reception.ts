import { InputError } from '@stc/core';
import { requireFinite, requireInteger } from '@stc/core/internal';
import type { FrameShape, Reception } from '@stc/core';
import { requireRange } from '../checks.js';

/** Passes on a reception that fits the shape of the frames. Errors start with `source`. */
export function receptionCheck(
  source: string,
  rx: number,
  shape: FrameShape,
): (given: Reception) => Reception {
  const { tx, frameLength } = shape;
  const [coherenceName, samplesName, gainsName, errorName] = [
    'coherence',
    'samples',
    'gains',
    'estimateError',
  ].map((field) => `${source}: the ${field} of a reception`);
  return (reception) => {
    if (reception instanceof Promise)
      throw new InputError(`${source}: transmit must not be async.`);
    if (!(reception?.samples instanceof Float64Array && reception.gains instanceof Float64Array)) {
      throw new InputError(
        `${source}: transmit must return { rx, samples, gains, coherence }, with the samples and gains in Float64Arrays.`,
      );
    }
    const { samples, gains, coherence } = reception;
    requireInteger(coherenceName, coherence, 1);
    if (reception.rx !== rx) {
      throw new InputError(
        `${source}: the channel has rx ${rx}, but a reception has ${reception.rx}.`,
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
    const { estimateError = 0 } = reception;
    requireRange(errorName, estimateError, 0);
    return reception;
  };
}
