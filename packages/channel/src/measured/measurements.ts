import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { requireReceivers, requireTransmitters } from '../checks.js';

/** A list of channel matrices. */
export interface Measurements {
  readonly rx: number;
  readonly tx: number;
  /** `[matrix][rx][tx][re, im]`. */
  readonly gains: ArrayLike<number>;
}

/** Complex gains in one list of matrices. */
export const MOST_GAINS = 2 ** 20;

export function requireGainCount(count: number): void {
  requireInteger('The number of measured gains', count, 1, MOST_GAINS);
}

export function requireMeasurements({ rx, tx, gains }: Measurements): void {
  requireReceivers(rx);
  requireTransmitters(tx);
  const size = 2 * rx * tx;
  if (!(gains?.length % size === 0)) {
    throw new InputError(
      `Each ${rx} × ${tx} matrix takes ${size} numbers, so ${gains?.length} numbers do not make whole matrices.`,
    );
  }
  requireGainCount(gains.length / 2);
  for (let i = 0; i < gains.length; i++) {
    if (Number.isFinite(gains[i])) continue;
    throw new InputError(
      `Matrix ${Math.floor(i / size)}, counted from 0, holds ${gains[i]}. Gains must be finite numbers.`,
    );
  }
}
