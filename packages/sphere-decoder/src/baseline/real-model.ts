import { InputError, type RealMatrixLike } from '@stc/core';
import { realMatrix, requireFinite } from '@stc/core/internal';

/** Checks a user's y = H u + noise, and lays H out as `[column][row]`. */
export function realModel(
  H: RealMatrixLike,
  y: ArrayLike<number>,
): { rows: number; columns: number; matrix: Float64Array } {
  const entries = realMatrix(H, 'H');
  const [rows, columns] = [entries.length, entries[0].length];
  requireFinite('y', y);
  if (y.length !== rows) throw new InputError(`H has ${rows} rows but y has ${y.length} entries.`);
  const matrix = new Float64Array(rows * columns);
  entries.forEach((row, r) => row.forEach((value, j) => (matrix[j * rows + r] = value)));
  return { rows, columns, matrix };
}

/**
 * Copies a matrix, scaled so that its largest entry is near 1, and returns the factor. A power of
 * two scales without rounding, and keeps squares clear of overflow and underflow.
 */
export function copyScaled(matrix: Float64Array, target: Float64Array): number {
  requireFinite('The matrix', matrix);
  let largest = 0;
  for (let i = 0; i < matrix.length; i++) largest = Math.max(largest, Math.abs(matrix[i]));
  const scale = largest > 1e-300 ? 2 ** -Math.round(Math.log2(largest)) : 1;
  for (let i = 0; i < matrix.length; i++) target[i] = matrix[i] * scale;
  return scale;
}

export function requireNoise(n0: number | undefined): asserts n0 is number {
  if (typeof n0 === 'number' && n0 >= 0 && n0 < Infinity) return;
  throw new InputError(`The noise variance n0 must be a finite number of at least 0, not ${n0}.`);
}

/** |y − G u|², for G by columns. */
export function squaredError(
  matrix: Float64Array,
  y: ArrayLike<number>,
  u: readonly number[],
): number {
  return Array.from(y, (entry, r) =>
    u.reduce((rest, value, j) => rest - matrix[j * y.length + r] * value, entry),
  ).reduce((sum, error) => sum + error * error, 0);
}
