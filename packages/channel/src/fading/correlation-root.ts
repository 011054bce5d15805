import { InputError, type MatrixLike } from '@stc/core';
import { complexMatrix, exp, log, requireChoice, wholePower } from '@stc/core/internal';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { requireRange } from '../checks.js';

/**
 * 3GPP TS 36.101, B.2.3, for a downlink: the correlation of the outermost antennas of the base
 * station, which transmits, and of the terminal.
 */
const LEVELS = {
  low: { transmit: 0, receive: 0 },
  medium: { transmit: 0.3, receive: 0.9 },
  high: { transmit: 0.9, receive: 0.9 },
};

export type CorrelationLevel = keyof typeof LEVELS;
export const CORRELATION_LEVELS = Object.keys(LEVELS) as readonly CorrelationLevel[];

type End = 'transmit' | 'receive';

/**
 * A Hermitian matrix with ones on its diagonal, a number ρ for the matrix ρ^|i − j|, or one of
 * 3GPP's levels for a downlink.
 */
export type Correlation = number | CorrelationLevel | MatrixLike;

/** Room for matrices that were printed to four decimals. */
const TOLERANCE = 1e-3;

/** The correlation of two antennas, as a function of their distance. */
function byDistance(
  given: number | CorrelationLevel,
  size: number,
  end: End,
): (d: number) => number {
  if (typeof given === 'number') {
    requireRange(`The ${end} correlation`, given, -1, 1);
    return (distance) => wholePower(given, distance);
  }
  requireChoice('A level of correlation', given, CORRELATION_LEVELS);
  const outermost = LEVELS[given][end];
  return (distance) => {
    const share = distance / (size - 1);
    return distance === 0 ? 1 : outermost && exp(share * share * log(outermost));
  };
}

/** R as the real matrix with blocks [Re −Im; Im Re], which is symmetric when R is Hermitian. */
function realForm(correlation: Correlation, size: number, end: End): Matrix {
  const form = new Matrix(2 * size, 2 * size);
  if (typeof correlation !== 'object') {
    const at = byDistance(correlation, size, end);
    return form.apply((i, j) => form.set(i, j, (i - j) % 2 === 0 ? at(Math.abs(i - j) / 2) : 0));
  }
  const what = `The ${end} correlation`;
  const { rows, columns, data } = complexMatrix(correlation, what);
  if (rows !== size || columns !== size) {
    throw new InputError(
      `${what} is ${rows} × ${columns}, but ${size} antennas need ${size} × ${size}.`,
    );
  }
  for (let at = 0; at < size * size; at++) {
    const [re, im] = data.subarray(2 * at);
    const block = [
      [re, -im],
      [im, re],
    ];
    form.setSubMatrix(block, 2 * Math.floor(at / size), 2 * (at % size));
  }
  return form;
}

/** The Hermitian square root of a correlation matrix, and its pseudo-inverse, as `[row][column][re, im]`. */
export function correlationRoot(
  correlation: Correlation,
  size: number,
  end: End,
): { root: Float64Array; inverse: Float64Array } {
  const [form, what] = [realForm(correlation, size, end), `The ${end} correlation`];
  if (form.diag().some((value) => Math.abs(value - 1) > TOLERANCE)) {
    throw new InputError(`${what} must have ones on its diagonal, to keep the mean power at 1.`);
  }
  if (Matrix.sub(form, form.transpose()).abs().max() > TOLERANCE) {
    throw new InputError(`${what} must be Hermitian: entry (i, j) is the conjugate of (j, i).`);
  }
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    form,
    { assumeSymmetric: true },
  );
  const least = Math.min(...values);
  if (least < -TOLERANCE) {
    throw new InputError(
      `${what} must be positive semidefinite, but has the eigenvalue ${least.toPrecision(3)}.`,
    );
  }
  const withEigenvalues = (eigenvalues: number[]): Float64Array => {
    const matrix = vectors.mmul(Matrix.diag(eigenvalues)).mmul(vectors.transpose());
    return new Float64Array(2 * size * size).map((_, i) =>
      matrix.get(2 * Math.floor(i / (2 * size)) + (i & 1), 2 * ((i >> 1) % size)),
    );
  };
  const roots = values.map((value) => (value < 1e-14 ? 0 : Math.sqrt(value)));
  return {
    root: withEigenvalues(roots),
    inverse: withEigenvalues(roots.map((root) => root && 1 / root)),
  };
}
