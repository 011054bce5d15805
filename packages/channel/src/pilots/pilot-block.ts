import { LIMITS } from '@stc/core';
import { requireInteger, requirePositive, warnOfUnknownOptions } from '@stc/core/internal';
import { requireTransmitters } from '../checks.js';
import { fourierMatrix } from '../turn.js';

/** Known samples, orthogonal between the antennas, from which a receiver learns the channel. */
export interface PilotBlock {
  readonly tx: number;
  /** Channel uses. */
  readonly length: number;
  /** Energy of each channel use, summed over the antennas. */
  readonly energy: number;
  /** `[use][antenna][re, im]`. */
  readonly samples: Float64Array;
}

export interface PilotBlockOptions {
  readonly tx: number;
  /** At least `tx`, which is the default. */
  readonly length?: number;
  /** 1 by default. */
  readonly energy?: number;
}

/**
 * At use u, antenna t sends √(energy / tx) · exp(−2πj·ut / length).
 * @example
 * const { samples } = pilotBlock({ tx: 2, length: 4 });
 */
export function pilotBlock(options: PilotBlockOptions): PilotBlock {
  warnOfUnknownOptions('pilotBlock', options, ['tx', 'length', 'energy']);
  const { tx, length = tx, energy = 1 } = options;
  requireTransmitters(tx);
  requireInteger(
    `The number of pilots for ${tx} transmit antennas`,
    length,
    tx,
    LIMITS.frameLength,
  );
  requirePositive('The energy', energy);
  const samples = fourierMatrix(length, tx).map((value) => value * Math.sqrt(energy / tx));
  return { tx, length, energy, samples };
}
