import { InputError } from '@stc/core';
import { isList, requireInteger, warnOfUnknownOptions } from '@stc/core/internal';

/** A sparse binary matrix. A word is a codeword if the bits that each check lists add up to 0. */
export interface ParityCheckMatrix {
  readonly columns: number;
  /** For each row, the columns of its ones, counted from 0. */
  readonly checks: readonly (readonly number[])[];
  /** Columns whose bits are not sent. */
  readonly punctured?: readonly number[];
}

/** A sparse matrix, or all the rows of one, written out as 0s and 1s. */
export type ParityCheckMatrixLike = ParityCheckMatrix | readonly ArrayLike<number>[];

/** The most rows, and the most columns, of a matrix. */
export const MOST_BITS = 2 ** 20;
const MOST_ONES = 2 ** 22;

/** Refuses a matrix past the limits, before its lists exist. */
export function requireSize(columns: number, rows: number, ones = 0): void {
  requireInteger('The number of columns', columns, 1, MOST_BITS);
  requireInteger('The number of rows', rows, 1, MOST_BITS);
  if (ones > MOST_ONES) {
    throw new InputError(`The matrix has ${ones} ones, more than the limit of ${MOST_ONES}.`);
  }
}

export const countOnes = (lists: readonly ArrayLike<unknown>[]): number =>
  lists.reduce((sum, list) => sum + list.length, 0);

/** A checked copy, with every list in rising order. */
export function checkMatrix(given: ParityCheckMatrixLike): ParityCheckMatrix {
  const matrix = Array.isArray(given) ? fromRows(given) : (given as ParityCheckMatrix);
  if (!Array.isArray(matrix?.checks) || !matrix.checks.every(isList)) {
    throw new InputError(
      'This is not a parity-check matrix. Give its rows of 0s and 1s, or { columns, checks }, ' +
        'or read its text with parseAlist or parseQc.',
    );
  }
  warnOfUnknownOptions('A parity-check matrix', matrix, ['columns', 'checks', 'punctured']);
  const { columns, checks, punctured = [] } = matrix;
  requireSize(columns, checks.length, countOnes(checks));
  if (!isList(punctured)) throw new InputError('"punctured" must be a list of columns.');
  return {
    columns,
    checks: checks.map((check, row) => columnList(`check ${row}`, check, columns)),
    ...(punctured.length > 0 && { punctured: columnList('"punctured"', punctured, columns) }),
  };
}

/** For each column, the rows of its ones. */
export function transpose({ columns, checks }: ParityCheckMatrix): number[][] {
  const rowsOf = Array.from({ length: columns }, (): number[] => []);
  checks.forEach((check, row) => check.forEach((column) => rowsOf[column].push(row)));
  return rowsOf;
}

/** The columns that are not in `excluded`, in rising order. */
export function otherColumns(columns: number, excluded: Iterable<number>): Int32Array {
  const isExcluded = new Uint8Array(columns);
  for (const column of excluded) isExcluded[column] = 1;
  return new Int32Array(columns).map((_, i) => i).filter((column) => !isExcluded[column]);
}

function columnList(what: string, list: ArrayLike<unknown>, columns: number): number[] {
  const sorted = Array.from(list as ArrayLike<number>).sort((a, b) => a - b);
  const subject = `Each column of ${what}`;
  sorted.forEach((column, i) => {
    requireInteger(subject, column, 0, columns - 1);
    if (column === sorted[i - 1]) {
      throw new InputError(`Column ${column} stands twice in ${what}.`);
    }
  });
  return sorted;
}

function fromRows(rows: readonly ArrayLike<number>[]): ParityCheckMatrix {
  if (rows.length === 0 || !rows.every(isList)) {
    throw new InputError('A matrix that is written out must be a list of rows of 0s and 1s.');
  }
  const columns = rows[0].length;
  const checks = rows.map((entries, row) => {
    if (entries.length !== columns) {
      throw new InputError(`Row ${row} has ${entries.length} entries, but row 0 has ${columns}.`);
    }
    const check: number[] = [];
    for (let column = 0; column < columns; column++) {
      if (entries[column] === 1) check.push(column);
      else if (entries[column] !== 0) {
        throw new InputError(
          `Row ${row} holds ${JSON.stringify(entries[column])}, which is neither 0 nor 1. ` +
            'Give lists of columns as { columns, checks }.',
        );
      }
    }
    return check;
  });
  return { columns, checks };
}
