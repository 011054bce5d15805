import { InputError } from '@stc/core';
import { requireInteger, warn } from '@stc/core/internal';
import { countOnes, requireSize, type ParityCheckMatrix } from '../matrix.js';

/** The entries of a table that are not 0, as `readSparse` of @stc/formats gives them. */
export interface Entries {
  readonly shape: readonly number[];
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** What a stored table of numbers means. */
export interface TableOptions {
  /** Makes it a table of shifts, each for a block of this many rows and columns. */
  readonly blockSize?: number;
  /** True if the stored rows are the bits. It must be given where the rows outnumber the columns. */
  readonly transposed?: boolean;
}

/** A matrix with more checks than bits is a real one now and then, but is mostly stored the other way round. */
export function requireOrientation(rows: number, columns: number, transposed?: boolean): void {
  if (transposed !== undefined || rows <= columns) return;
  throw new InputError(
    `The matrix has ${rows} rows and only ${columns} columns, so its rows and columns seem to be swapped. ` +
      'Add "transposed: true" if they are, or "transposed: false" if there are more checks than bits.',
  );
}

/**
 * The parity-check matrix of a table of 0s and 1s or, with `blockSize`, of a table of shifts.
 * @example
 * const code = ldpcCode(matrixOfEntries(await readSparse(readFileSync('h.mat'))));
 */
export function matrixOfEntries(entries: Entries, options: TableOptions = {}): ParityCheckMatrix {
  const { blockSize, transposed } = options;
  const { shape, values } = entries;
  const odd = Array.from(values).find((value) => value !== 0 && value !== 1);
  if (odd !== undefined && blockSize === undefined) {
    throw new InputError(
      `The matrix holds ${odd}, which is neither 0 nor 1. If it is a table of shifts, give the size of its blocks as "blockSize". A list of positions, as in Matrix Market, is not read: save the matrix as .alist, .mat or .npy.`,
    );
  }
  requireOrientation(shape[0], shape[1], transposed);
  const turned = <Side>(pair: readonly Side[]): readonly Side[] =>
    transposed ? pair.toReversed() : pair;
  const [[height, width], [rows, columns]] = [
    turned(shape),
    turned([entries.rows, entries.columns]),
  ];
  requireSize(width, height, blockSize ? height * width : values.length);
  const table = Array.from({ length: height }, () => Array<number>(blockSize ? width : 0).fill(0));
  for (let i = 0; i < values.length; i++) {
    if (blockSize) table[rows[i]][columns[i]] = values[i];
    else if (values[i] === 1) table[rows[i]].push(columns[i]);
  }
  return blockSize === undefined ? { columns: width, checks: table } : expand(table, blockSize);
}

/** −1 is a block of zeros. With a shift V, row i of a block has its one in column (i + V) mod `size`. */
export function expand(
  shifts: readonly (readonly number[])[],
  size: number,
  placeOf = (row: number): string => `row ${row + 1}`,
): ParityCheckMatrix {
  requireInteger('The size of a block', size, 1);
  const blockRows = shifts.map((row, i) =>
    row.flatMap((shift, column) => {
      requireInteger(`Each shift in ${placeOf(i)}`, shift, -1);
      if (shift >= size)
        warn(`The matrix has shifts of ${size} or more, which count modulo ${size}.`);
      return shift < 0 ? [] : { column, shift };
    }),
  );
  const columns = shifts[0].length * size;
  requireSize(columns, shifts.length * size, size * countOnes(blockRows));
  const checks = blockRows.flatMap((blocks) =>
    Array.from({ length: size }, (_, i) =>
      blocks.map(({ column, shift }) => column * size + ((i + shift) % size)),
    ),
  );
  return { columns, checks };
}
