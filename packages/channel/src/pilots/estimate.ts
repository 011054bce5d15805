import { InputError } from '@stc/core';
import { requireChoice, warnOfUnknownOptions } from '@stc/core/internal';
import { requireRange, requireSize } from '../checks.js';
import type { PilotBlock } from './pilot-block.js';

/** Least squares, or the least mean square error for independent CN(0, 1) gains. */
export type Estimator = 'ls' | 'mmse';

export const ESTIMATORS: readonly Estimator[] = ['ls', 'mmse'];

export interface EstimateOptions {
  /** `ls` by default, which needs no noise variance and works at any receiver gain. */
  readonly estimator?: Estimator;
  /** The noise variance, for `mmse`. */
  readonly n0?: number;
  /** An array to fill and return, in place of a new one. */
  readonly into?: Float64Array;
}

/**
 * The gains, `[rx][tx][re, im]`, from one received pilot block, `[use][rx][re, im]`.
 * @example
 * const gains = estimateChannel(pilotBlock({ tx: 1 }), [0.6, -0.8]); // [0.6, -0.8]
 */
export function estimateChannel(
  block: PilotBlock,
  received: ArrayLike<number>,
  options: EstimateOptions = {},
): Float64Array {
  warnOfUnknownOptions('estimateChannel', options, ['estimator', 'n0', 'into']);
  const { estimator = 'ls', n0 = NaN, into } = options;
  const { tx, length, samples: pilots } = block;
  const rx = received.length / (2 * length);
  if (!Number.isInteger(rx) || rx === 0) {
    throw new InputError(
      `${length} received pilots take ${2 * length} numbers for each antenna, but there are ${received.length}.`,
    );
  }
  requireChoice('The estimator', estimator, ESTIMATORS);
  if (estimator === 'mmse') requireRange('The noise variance n0, which mmse needs,', n0, 0);
  const gains = into ?? new Float64Array(2 * rx * tx);
  requireSize('The array for the estimate', gains, rx, tx);
  const scale = estimatorScale(block, estimator === 'mmse' ? n0 : 0);
  for (let r = 0, h = 0; r < rx; r++) {
    for (let t = 0; t < tx; t++, h += 2) {
      let re = 0;
      let im = 0;
      for (let y = 2 * r, p = 2 * t; p < pilots.length; y += 2 * rx, p += 2 * tx) {
        re += received[y] * pilots[p] + received[y + 1] * pilots[p + 1];
        im += received[y + 1] * pilots[p] - received[y] * pilots[p + 1];
      }
      gains[h] = scale * re;
      gains[h + 1] = scale * im;
    }
  }
  return gains;
}

/** PP† = cI, so MMSE is YP† / (c + N0), and least squares is the same with 0 for N0. */
export const estimatorScale = ({ tx, length, energy }: PilotBlock, n0: number): number =>
  1 / ((length * energy) / tx + n0);
