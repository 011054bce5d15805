import { complex, type ComplexLike } from './complex.js';
import { InputError, requireFinite } from './errors.js';

/** Rows of numbers, or an ml-matrix `Matrix`. */
export type RealMatrixLike = readonly ArrayLike<number>[] | { to2DArray(): number[][] };

/** Rows of real or complex entries, or an ml-matrix `Matrix`. */
export type MatrixLike = readonly (readonly ComplexLike[])[] | { to2DArray(): number[][] };

export interface ComplexMatrix {
  readonly rows: number;
  readonly columns: number;
  /** `[row][column][re, im]`, the layout of channel gains. */
  readonly data: Float64Array;
}

function rowsOf<T>(matrix: readonly ArrayLike<T>[] | { to2DArray(): T[][] }, what: string): T[][] {
  const rows: unknown = matrix && 'to2DArray' in Object(matrix) ? toRows(matrix) : matrix;
  const isList = (row: unknown): boolean => Array.isArray(row) || ArrayBuffer.isView(row);
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isList) || rows[0].length === 0) {
    throw new InputError(`${what} must be a matrix: a list of rows, none of them empty.`);
  }
  return rows.map((row: ArrayLike<T>, index) => {
    if (row.length === rows[0].length) return Array.from(row);
    throw new InputError(
      `${what} has ${rows[0].length} entries in row 0 but ${row.length} in row ${index}.`,
    );
  });
}

function toRows(matrix: unknown): unknown {
  return (matrix as { to2DArray(): unknown }).to2DArray();
}

/** Checks a real matrix and copies its rows. Errors call it `what`. */
export function realMatrix(matrix: RealMatrixLike, what = 'The matrix'): number[][] {
  const rows = rowsOf(matrix, what);
  rows.forEach((row, index) => requireFinite(`${what}, in row ${index},`, row));
  return rows;
}

/** Checks a complex matrix and flattens it. Errors call it `what`. */
export function complexMatrix(matrix: MatrixLike, what = 'The matrix'): ComplexMatrix {
  const rows = rowsOf<ComplexLike>(matrix, what);
  const columns = rows[0].length;
  const data = new Float64Array(2 * rows.length * columns);
  rows.forEach((row, r) =>
    row.forEach((entry, c) => {
      const { re, im } = complex(entry);
      if (!Number.isFinite(re) || !Number.isFinite(im)) {
        throw new InputError(
          `${what} needs a finite number or [re, im] in row ${r}, column ${c}, not ${String(entry)}.`,
        );
      }
      data.set([re, im], 2 * (r * columns + c));
    }),
  );
  return { rows: rows.length, columns, data };
}

/** Lays out a codeword, whose rows are antennas, as samples: `[use][antenna][re, im]`. */
export function toSamples({ rows, columns, data }: ComplexMatrix): Float64Array {
  return data.map((_, i) => {
    const entry = i >> 1;
    return data[2 * ((entry % rows) * columns + Math.floor(entry / rows)) + (i & 1)];
  });
}
