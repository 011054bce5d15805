import { InputError } from '@stc/core';

/** An array of numbers. The last axis runs fastest, whatever the order in the file. */
export interface NumericArray {
  readonly shape: readonly number[];
  readonly real: Float64Array;
  /** Absent from a real array. */
  readonly imaginary?: Float64Array;
}

/** The entries of a matrix that are not 0. Rows and columns count from 0. */
export interface SparseMatrix {
  readonly shape: readonly number[];
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** One array of a file, known from its header alone. Its name is a path, such as `user{2}.H`. */
export type Variable = { readonly name: string } & (
  | { readonly shape: readonly number[]; readonly isLogical?: boolean; read(): NumericArray }
  | { readonly shape: readonly number[]; readSparse(): SparseMatrix }
  | { /** What it holds in place of numbers. */ readonly holds: string }
);

/** Entries of one array, unless the caller sets a limit. */
export const MOST_ENTRIES = 2 ** 24;

const MOST_VARIABLES = 1000;

/** What must be unpacked only to list a file's arrays may take this many bytes. */
export const MOST_LISTED_BYTES = 128 * 2 ** 20;
export const DEEPEST_NESTING = 12;

export const entriesOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

export const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')})`;

export function requireEntries(shape: readonly number[], most: number): void {
  if (entriesOf(shape) <= most) return;
  throw new InputError(
    `The array is too large: shape ${shapeText(shape)} has ${entriesOf(shape)} entries, and the limit is ${most}. Save a part of it.`,
  );
}

export function requireFewVariables(count: number): void {
  if (count <= MOST_VARIABLES) return;
  throw new InputError(
    `The file holds over ${MOST_VARIABLES} variables. Save the one that you need by itself.`,
  );
}

export function damaged(detail: string): InputError {
  return new InputError(`The file is truncated or damaged: ${detail}.`);
}

/** The row or column of each entry of a compressed sparse matrix, from where each one starts. */
export function fromStarts(starts: Float64Array, lines: number, most: number): Float64Array {
  const isRising = starts.every((start, i) => (i === 0 ? start === 0 : start >= starts[i - 1]));
  if (starts.length !== lines + 1 || !isRising || starts[lines] > most) {
    throw damaged('the indices of a sparse matrix do not fit its shape');
  }
  const indices = new Float64Array(starts[lines]);
  for (let line = 0; line < lines; line++) indices.fill(line, starts[line], starts[line + 1]);
  return indices;
}

/** The values of an array of `shape` after its axes are put in the given `order`. */
export function transposed(
  values: Float64Array,
  shape: readonly number[],
  order: readonly number[],
): Float64Array {
  const lengths = order.map((axis) => shape[axis]);
  const strides = order.map((axis) => entriesOf(shape.slice(axis + 1)));
  const index = order.map(() => 0);
  const result = new Float64Array(values.length);
  for (let to = 0, from = 0; to < result.length; to++) {
    result[to] = values[from];
    for (let axis = order.length - 1; axis >= 0; axis--) {
      from += strides[axis];
      if (++index[axis] < lengths[axis]) break;
      from -= strides[axis] * lengths[axis];
      index[axis] = 0;
    }
  }
  return result;
}

/** Reorders an array that was stored with its first axis fastest, as Fortran and MATLAB do. */
export function fromColumnOrder({ shape, real, imaginary }: NumericArray): NumericArray {
  const order = shape.map((_, axis) => shape.length - 1 - axis);
  const turn = (values: Float64Array): Float64Array =>
    transposed(values, shape.toReversed(), order);
  return { shape, real: turn(real), ...(imaginary && { imaginary: turn(imaginary) }) };
}

/** An array from its entries as re, im, re, im, … */
export function fromPairs(shape: readonly number[], pairs: Float64Array): NumericArray {
  const part = (first: number): Float64Array =>
    new Float64Array(pairs.length / 2).map((_, i) => pairs[2 * i + first]);
  return { shape, real: part(0), imaginary: part(1) };
}
