import { InputError, type RealMatrixLike } from '@stc/core';
import { requireFinite, warnOfUnknownOptions } from '@stc/core/internal';
import { createBaselineDetector } from './baseline-detector.js';
import type { BaselineOptions } from './contracts.js';
import { realModel, squaredError } from './real-model.js';

/** Options of `baselineDecode`. */
export interface BaselineDecodeOptions extends Pick<BaselineOptions, 'method' | 'k'> {
  /** Variance of one complex noise sample: twice that of an entry of y. `mmse` needs it. */
  readonly n0?: number;
}

/**
 * Like `sphereDecode`, by an approximate detector. `distance` is |y − H · point|².
 * @example
 * baselineDecode([[2, 1], [0, 1]], [1, -1], [[-1, 1], [-1, 1]], { method: 'zf' }).point; // [1, -1]
 */
export function baselineDecode(
  H: RealMatrixLike,
  y: ArrayLike<number>,
  alphabets: readonly (readonly number[])[],
  options: BaselineDecodeOptions,
): { point: number[]; distance: number } {
  warnOfUnknownOptions('baselineDecode', options, ['method', 'k', 'n0']);
  const { method, k, n0 } = options ?? {};
  const { rows, columns, matrix } = realModel(H, y);
  if (alphabets?.length !== columns) {
    throw new InputError(
      `H has ${columns} columns but there are ${alphabets?.length ?? 0} alphabets.`,
    );
  }
  alphabets.forEach((values, j) => requireFinite(`Alphabet ${j}`, values));
  const sorted = alphabets.map((values) => [...new Set(values)].sort((a, b) => a - b));
  const detector = createBaselineDetector({ method, k, rows, space: { alphabets: sorted } });
  detector.matrix.set(matrix);
  detector.received.set(y);
  detector.prepare(n0);
  if (detector.detect() === Infinity) {
    throw new InputError('Squared distances overflow. Scale y or the alphabets down.');
  }
  const point = sorted.map((values, j) => values[detector.indices[j]]);
  return { point, distance: squaredError(matrix, y, point) };
}
