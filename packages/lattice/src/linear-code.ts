import {
  complex,
  InputError,
  LIMITS,
  type Complex,
  type ComplexMatrix,
  type InnerCode,
  type MatrixLike,
} from '@stc/core';
import { complexMatrix, requireInteger } from '@stc/core/internal';
import { fromDispersion } from './linear-dispersion.js';

/** An inner code as papers write it. */
export interface CodewordRule {
  readonly name?: string;
  /** Complex symbols in a codeword. */
  readonly symbols: number;
  /** The codeword of these symbols. Its rows are antennas and its columns are channel uses. */
  codeword(symbols: Complex[]): MatrixLike;
}

/** Sizes of the trial symbols: those of every QAM, and beyond. */
const TRIAL_SIZES = [0, 0.5, -0.5, 1, -2, 4, -8, 16];

/**
 * The inner code of a function from symbols to a matrix. The function must be one-to-one, and
 * linear over the reals, so conjugates are allowed. Its energy is normalised, by `scale`.
 */
export function linearCode({ name = 'custom', symbols, codeword }: CodewordRule): InnerCode {
  requireInteger('The number of symbols', symbols, 1, LIMITS.dimensions / 2);
  if (typeof codeword !== 'function') {
    throw new InputError('An inner code needs `codeword`, a function from symbols to a matrix.');
  }
  const at = (coordinate: (i: number) => number): ComplexMatrix => {
    const values = Array.from({ length: symbols }, (_, k) =>
      complex(coordinate(2 * k), coordinate(2 * k + 1)),
    );
    return complexMatrix(codeword(values), 'The codeword');
  };
  const matrices = Array.from({ length: 2 * symbols }, (_, k) => at((i) => (i === k ? 1 : 0)));
  const peak = Math.max(...matrices.map(({ data }) => Math.hypot(...data)));

  TRIAL_SIZES.forEach((size, trial) => {
    // Sines of whole numbers are unrelated to one another, so no nonlinear term cancels.
    const u = matrices.map((_, i) => size * Math.sin((i + 1) * (i + trial + 2)));
    const tolerance = 1e-9 * peak * (1 + Math.abs(size));
    const { data } = at((i) => u[i]);
    const sum = (entry: number): number =>
      matrices.reduce((total, matrix, i) => total + u[i] * matrix.data[entry], 0);
    if (data.every((value, entry) => Math.abs(value - sum(entry)) <= tolerance)) return;
    throw new InputError(
      size === 0
        ? 'The inner code is not linear: symbols that are all zero must give a zero codeword.'
        : 'The inner code is not linear: each entry must be a sum of constants times symbols ' +
            'or their conjugates.',
    );
  });
  return fromDispersion(name, matrices);
}
