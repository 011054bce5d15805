import type { PilotBlock } from '@stc/channel';
import { Matrix, pseudoInverse } from 'ml-matrix';
import { squaredNorm } from '../arithmetic.js';
import type { PilotFit } from './pilots.js';

/** A channel that moves along a straight line: `gains` amid the pilots, and `slopes` more at each use. */
export interface Drift {
  readonly gains: Float64Array;
  readonly slopes: Float64Array;
  /** The energy that noise alone would give the slopes. */
  readonly doubt: number;
}

/** The line to the next frame's pilots, `distance` channel uses on, unless the channel has jumped. */
export function driftTo(next: PilotFit, fit: PilotFit, distance: number): Drift | undefined {
  const { gains, estimateError } = fit;
  const slopes = next.gains.map((gain, i) => (gain - gains[i]) / distance);
  if (squaredNorm(slopes) * distance ** 2 > squaredNorm(gains) / 2) return undefined;
  return { gains, slopes, doubt: (gains.length * estimateError) / distance ** 2 };
}

/** Fits a line to the pilots of one frame, by least squares. That takes a high SNR, or many pilots. */
export function driftFitter(
  { tx, length, samples }: PilotBlock,
  rx: number,
): (received: Float64Array) => Drift | undefined {
  if (length < 3 * tx) return () => undefined;
  // Complex numbers stand as pairs of real ones. The unknowns are an antenna's gains, then its slopes.
  const model = new Matrix(2 * length, 4 * tx);
  for (let i = 0; i < length * tx; i++) {
    const use = Math.floor(i / tx);
    [1, use - (length - 1) / 2].forEach((factor, order) => {
      const [re, im] = [factor * samples[2 * i], factor * samples[2 * i + 1]];
      model.setSubMatrix(
        [
          [re, -im],
          [im, re],
        ],
        2 * use,
        2 * (order * tx + (i % tx)),
      );
    });
  }
  const solver = pseudoInverse(model);
  const spread = solver.subMatrix(2 * tx, 4 * tx - 1, 0, 2 * length - 1).norm() ** 2;
  return (received) => {
    const heard = new Matrix(2 * length, rx).apply(function (this: Matrix, row, r) {
      this.set(row, r, received[2 * ((row >> 1) * rx + r) + (row & 1)]);
    });
    const line = solver.mmul(heard);
    const variance = model.mmul(line).sub(heard).norm() ** 2 / (2 * rx * (length - 2 * tx));
    const part = (order: number): Float64Array =>
      Float64Array.from({ length: 2 * rx * tx }, (_, i) =>
        line.get(2 * tx * order + (i % (2 * tx)), Math.floor(i / (2 * tx))),
      );
    return { gains: part(0), slopes: part(1), doubt: rx * spread * variance };
  };
}

/** A matrix for each of `times`, in uses from the middle of the pilots, if the slopes outweigh their doubt. */
export function gainsAlong(drift: Drift | undefined, times: number[]): Float64Array | undefined {
  if (!drift) return undefined;
  const { gains, slopes, doubt } = drift;
  const trust = 1 - doubt / squaredNorm(slopes);
  if (!(trust > 1 / 2)) return undefined;
  return new Float64Array(times.length * gains.length).map((_, i) => {
    const k = i % gains.length;
    return gains[k] + trust * slopes[k] * times[Math.floor(i / gains.length)];
  });
}
