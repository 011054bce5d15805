import { InputError, type RealMatrixLike } from '@stc/core';
import { realMatrix, requireFinite } from '@stc/core/internal';
import { createSphereDecoder } from './create-sphere-decoder.js';

export interface Decision {
  readonly point: number[];
  /** |y − H · point|². */
  readonly distance: number;
  /** True when the search ran out of nodes. The point is then only the nearest that it met. */
  readonly searchLimitHit: boolean;
}

/**
 * The point u, with u[j] from `alphabets[j]`, that minimises |y − H u|². H is given by rows, and
 * may be singular or have fewer rows than columns. Alphabets may have any order and spacing.
 */
export function sphereDecode(
  H: RealMatrixLike,
  y: ArrayLike<number>,
  alphabets: readonly (readonly number[])[],
  { nodeBudget = 50_000_000 }: { nodeBudget?: number } = {},
): Decision {
  const matrix = realMatrix(H, 'H');
  const rows = matrix.length;
  requireFinite('y', y);
  if (y.length !== rows) throw new InputError(`H has ${rows} rows but y has ${y.length} entries.`);
  if (alphabets?.length !== matrix[0].length) {
    throw new InputError(
      `H has ${matrix[0].length} columns but there are ${alphabets?.length ?? 0} alphabets.`,
    );
  }
  const sorted = alphabets.map((values, j) => {
    requireFinite(`Alphabet ${j}`, values);
    return [...new Set(values)].sort((a, b) => a - b);
  });

  // One search does not repay the making of a WebAssembly instance.
  const space = { alphabets: sorted };
  const decoder = createSphereDecoder({ space, rows, nodeBudget, engine: 'plain' });
  // A power of two scales without rounding, and keeps squares clear of overflow and underflow.
  const largest = matrix.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scale = largest > 1e-300 ? 2 ** -Math.round(Math.log2(largest)) : 1;
  matrix.forEach((row, r) => {
    row.forEach((value, j) => (decoder.matrices[j * rows + r] = value * scale));
    decoder.received[r] = y[r] * scale;
  });
  decoder.prepare();
  decoder.findNearest();
  if (decoder.distances[0] === Infinity) {
    throw new InputError('Squared distances overflow. Scale y or the alphabets down.');
  }

  const point = sorted.map((values, j) => values[decoder.points[j]]);
  const errors = matrix.map((row, r) => row.reduce((rest, h, j) => rest - h * point[j], y[r]));
  const distance = errors.reduce((sum, error) => sum + error * error, 0);
  return { point, distance, searchLimitHit: decoder.limitHits > 0 };
}
