import { InputError, LIMITS, type RealMatrixLike } from '@stc/core';
import { realMatrix, requireInteger } from '@stc/core/internal';
import { Matrix, QrDecomposition } from 'ml-matrix';

/** Checks a basis, whose rows are its vectors, and copies it. */
export function readBasis(basis: RealMatrixLike): number[][] {
  const rows = realMatrix(basis, 'The basis');
  requireInteger('The number of basis vectors', rows.length, 1, LIMITS.dimensions);
  if (rows.length > rows[0].length) {
    throw new InputError(
      `The basis has ${rows.length} vectors of length ${rows[0].length}, so they are dependent. ` +
        `Basis vectors are rows.`,
    );
  }
  const outOfRange = (row: number[]): boolean => {
    const peak = row.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    return peak > 1e100 || (peak > 0 && peak < 1e-100);
  };
  if (rows.some(outOfRange)) {
    throw new InputError('Basis vectors must have lengths from 1e-100 to 1e100. Scale the basis.');
  }
  return rows;
}

/** The inner products of the basis vectors, which are the rows of `basis`. */
export function gramMatrix(basis: RealMatrixLike): number[][] {
  const rows = new Matrix(readBasis(basis));
  return rows.mmul(rows.transpose()).to2DArray();
}

/** The volume of a fundamental cell: the square root of the Gram determinant. */
export function volume(basis: RealMatrixLike): number {
  const { upperTriangularMatrix } = new QrDecomposition(new Matrix(readBasis(basis)).transpose());
  return Math.abs(upperTriangularMatrix.diag().reduce((product, x) => product * x, 1));
}

/** Σ coefficients[i] rows[i]. */
export function combine(
  coefficients: ArrayLike<number>,
  rows: readonly (readonly number[])[],
): number[] {
  return rows[0].map((_, j) => rows.reduce((sum, row, i) => sum + coefficients[i] * row[j], 0));
}
