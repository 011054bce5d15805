import { InputError, type Channel, type Engine } from '@stc/core';
import { requireShape } from '../checks.js';
import { blockLength, requireFading, type Fading } from '../fading/block-length.js';
import { flatLink } from '../flat-link.js';
import { requireMeasurements, type Measurements } from './measurements.js';

export interface MeasuredOptions {
  /** How long each matrix lasts; `slow` by default. */
  readonly fading?: Fading;
  /** Scales all gains by one factor to mean power 1, so that the SNR is true. On by default. */
  readonly normalize?: boolean;
  readonly engine?: Engine;
}

function unitPower(gains: Float64Array): Float64Array {
  const peak = gains.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (peak === 0) throw new InputError('All the measured gains are 0.');
  const energy = gains.reduce((sum, value) => sum + (value / peak) ** 2, 0);
  const scale = Math.sqrt(gains.length / 2 / energy);
  return gains.map((value) => (value / peak) * scale);
}

/** Replays matrices in order, from frame 0 on, and starts over after the last. */
export function measured(
  measurements: Measurements,
  { fading = 'slow', normalize = true, engine }: MeasuredOptions = {},
): Channel {
  requireMeasurements(measurements);
  requireFading(fading);
  const { rx, tx } = measurements;
  const given = Float64Array.from(measurements.gains);
  const gains = normalize ? unitPower(given) : given;
  const size = 2 * rx * tx;
  const count = gains.length / size;
  return {
    name: `measured (${count} ${count === 1 ? 'matrix' : 'matrices'})`,
    rx,
    open(shape) {
      requireShape(shape);
      if (shape.tx !== tx) {
        throw new InputError(
          `The measured matrices are ${rx} × ${tx} (receive × transmit antennas), but the signal is sent from ${shape.tx}. Give matrices with ${shape.tx} columns.`,
        );
      }
      const link = flatLink(shape, rx, blockLength(fading, shape), engine);
      return {
        transmit(sent, n0, random) {
          let from = size * (((random.frame % count) * link.blocks) % count);
          for (let i = 0; i < link.gains.length; i++) {
            link.gains[i] = gains[from++];
            if (from === gains.length) from = 0;
          }
          return link.send(sent, n0, random);
        },
      };
    },
  };
}
