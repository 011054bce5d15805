import { requireInteger, type Channel } from '@stc/core';
import { requireChoice } from '../checks.js';
import { mix } from '../mix.js';
import { fillGaussian } from '../noise.js';
import { coherenceOf } from '../probe.js';
import { wrap } from '../wrap.js';
import { estimateChannel, ESTIMATORS, type Estimator } from './estimate.js';
import { pilotBlock } from './pilot-block.js';

export interface PilotOptions {
  /** Channel uses in a pilot block; by default one for each transmit antenna. */
  readonly length?: number;
  /** Channel uses of data after each pilot block; by default as long as a matrix lasts. */
  readonly spacing?: number;
  /** `mmse` by default. */
  readonly estimator?: Estimator;
}

/**
 * Gives the receiver estimates in place of the true gains. A pilot block has the energy of the data
 * and meets the matrix of the first channel use after it; its estimate holds until the next block.
 * The data meet the same fading and noise as without pilots, and `overhead` counts the pilots.
 */
export function withPilots(
  channel: Channel,
  { length, spacing, estimator = 'mmse' }: PilotOptions = {},
): Channel {
  requireChoice('The estimator', estimator, ESTIMATORS);
  if (length !== undefined) requireInteger('The number of pilots', length, 1, 1024);
  if (spacing !== undefined) requireInteger('The pilot spacing', spacing, 1);
  const { rx } = channel;
  return {
    name: `${channel.name}, ${estimator} estimates`,
    rx,
    open(shape) {
      const { tx, frameLength, energy } = shape;
      const open = channel.open(shape);
      const pilots = pilotBlock({ tx, length, energy });
      const coherence = Math.min(frameLength, spacing ?? coherenceOf(open, shape));
      const blocks = Math.ceil(frameLength / coherence);
      const size = 2 * rx * tx;
      const pilotShape = { tx, rx, uses: pilots.length, coherence: pilots.length };
      const heard = new Float64Array(2 * rx * pilots.length);
      const matrix = new Float64Array(size);
      const options = { estimator, n0: NaN, into: matrix };
      const gains = new Float64Array(blocks * size);
      const own = { rx, samples: new Float64Array(0) as Float64Array, gains, coherence, n0: NaN };
      return wrap(
        open,
        (inner, sent, n0, random) => {
          const truth = inner(sent, n0, random);
          const stream = random.stream('pilots');
          own.samples = truth.samples;
          own.n0 = options.n0 = n0;
          for (let block = 0; block < blocks; block++) {
            const at = size * Math.floor((block * coherence) / truth.coherence);
            for (let i = 0; i < size; i++) matrix[i] = truth.gains[at + i];
            fillGaussian(heard, n0, stream);
            mix(pilotShape, matrix, pilots.samples, heard);
            gains.set(estimateChannel(pilots, heard, options), block * size);
          }
          return own;
        },
        // Pilots pay the same share of any prefixes as the data.
        blocks * pilots.length * (1 + (open.overhead ?? 0) / frameLength),
      );
    },
  };
}
