import { InputError, LIMITS, type FrameShape } from '@stc/core';
import { requireInteger, requirePositive } from '@stc/core/internal';

export function requireReceivers(rx: number): void {
  requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
}

export function requireTransmitters(tx: number): void {
  requireInteger('The number of transmit antennas', tx, 1, LIMITS.antennas);
}

export function requireShape({ tx, frameLength, codewordLength, energy }: FrameShape): void {
  requireTransmitters(tx);
  requireInteger('The frame length', frameLength, 1, LIMITS.frameLength);
  requireInteger('The codeword length', codewordLength, 1, frameLength);
  requirePositive('The energy', energy);
}

export function requireRange(what: string, value: number, least: number, most = Infinity): void {
  if (Number.isFinite(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${what} must be a number ${range}, not ${value}.`);
}

/** Checks an array that holds `rows` × `columns` complex numbers. */
export function requireSize(
  what: string,
  values: ArrayLike<number>,
  rows: number,
  columns: number,
): void {
  if (values?.length === 2 * rows * columns) return;
  throw new InputError(
    `${what} must hold ${rows} × ${columns} complex values, which is ${2 * rows * columns} numbers, not ${values?.length}.`,
  );
}
