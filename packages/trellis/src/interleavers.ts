import { InputError, randomStream } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

/** A list of numbers that can be written to, such as a typed array. */
type Target = { readonly length: number; [index: number]: number };

/** A fixed reordering of a block of values. */
export interface Interleaver {
  readonly length: number;
  /** Place i of the output takes entry `order[i]` of the input. */
  readonly order: Int32Array;
  /** The rule that made `order`, if one did. */
  readonly rule?: InterleaverRule;
  interleave(values: ArrayLike<number>): Float64Array;
  interleave<T extends Target>(values: ArrayLike<number>, target: T): T;
  /** Undoes `interleave`. */
  deinterleave(values: ArrayLike<number>): Float64Array;
  deinterleave<T extends Target>(values: ArrayLike<number>, target: T): T;
}

export type InterleaverRule =
  | { readonly seed: number; readonly bitsPerSymbol?: number }
  | { readonly rows: number }
  | { readonly f1: number; readonly f2: number };

const MOST_PLACES = 2 ** 24;

function places(length: number): Int32Array {
  requireInteger('The length of an interleaver', length, 1, MOST_PLACES);
  return new Int32Array(length).map((_, i) => i);
}

/**
 * The interleaver whose output i is input `order[i]`, counted from 0. Of a whole interleaver, it
 * gives a checked copy.
 * @example
 * interleaver([2, 0, 1]).interleave([10, 11, 12]); // 12, 10, 11
 */
export function interleaver(given: ArrayLike<number> | Interleaver): Interleaver {
  const { order = given as ArrayLike<number>, rule } = Object(given) as Partial<Interleaver>;
  if (typeof order !== 'object' || typeof order?.length !== 'number') {
    throw new InputError('The order of an interleaver must be a list of places, counted from 0.');
  }
  const { length } = order;
  const inverse = places(length).fill(-1);
  for (let i = 0; i < length; i++) {
    if (!Number.isInteger(order[i]) || inverse[order[i]] !== -1) {
      requireInteger(`Places count from 0, so entry ${i} of the order`, order[i], 0, length - 1);
      throw new InputError(`The order of an interleaver has the place ${order[i]} twice.`);
    }
    inverse[order[i]] = i;
  }
  const copy = Int32Array.from(order);
  return { length, order: copy, rule, interleave: gather(copy), deinterleave: gather(inverse) };
}

function gather(order: Int32Array): Interleaver['interleave'] {
  return (values: ArrayLike<number>, target: Target = new Float64Array(order.length)) => {
    if (values?.length !== order.length || target.length !== order.length) {
      const found = values?.length === order.length ? target.length : values?.length;
      throw new InputError(`This interleaver takes ${order.length} values, not ${found}.`);
    }
    const source = values === target ? Array.from(values) : values;
    for (let i = 0; i < order.length; i++) target[i] = source[order[i]];
    return target as Float64Array;
  };
}

/**
 * A random order, which depends on the length and the seed alone.
 * @example
 * const shuffled = randomInterleaver(2080, 7).interleave(llrs);
 */
export function randomInterleaver(length: number, seed = 1): Interleaver {
  const order = places(length);
  const random = randomStream(seed, 'plain');
  for (let i = length - 1; i > 0; i--) {
    const j = Math.floor((i + 1) * random.uniform());
    [order[i], order[j]] = [order[j], order[i]];
  }
  return { ...interleaver(order), rule: { seed } };
}

/**
 * Shuffles whole symbols of square QAM, and deals the bits of each to its real and its imaginary
 * part in turn, as 5G does. The first bits of each symbol are then its most reliable ones.
 * @example
 * symbolInterleaver(6, 6).order; // 0, 2, 4, 1, 3, 5
 */
export function symbolInterleaver(length: number, bitsPerSymbol: number, seed = 1): Interleaver {
  requireInteger('`bitsPerSymbol`', bitsPerSymbol, 1);
  if (length % bitsPerSymbol !== 0) {
    throw new InputError(`${length} bits do not fill symbols of ${bitsPerSymbol}.`);
  }
  const symbols = randomInterleaver(length / bitsPerSymbol, seed).order;
  const real = Math.ceil(bitsPerSymbol / 2);
  const order = places(length).map((i) => {
    const bit = i % bitsPerSymbol;
    const first = bitsPerSymbol * symbols[(i - bit) / bitsPerSymbol];
    return first + (bit < real ? 2 * bit : 2 * (bit - real) + 1);
  });
  return { ...interleaver(order), rule: { seed, bitsPerSymbol } };
}

/**
 * Writes the values into a table row by row, and reads them out column by column.
 * @example
 * blockInterleaver(2, 3).order; // 0, 3, 1, 4, 2, 5
 */
export function blockInterleaver(rows: number, columns: number): Interleaver {
  requireInteger('The number of rows', rows, 1);
  requireInteger('The number of columns', columns, 1);
  const order = places(rows * columns).map((i) => (i % rows) * columns + Math.floor(i / rows));
  return { ...interleaver(order), rule: { rows } };
}

/**
 * Output i is input (f1·i + f2·i²) mod `length`, as in LTE's turbo code.
 * @example
 * const lte = quadraticInterleaver(6144, 263, 480);
 */
export function quadraticInterleaver(length: number, f1: number, f2: number): Interleaver {
  requireInteger('The coefficient f1', f1, 0, MOST_PLACES);
  requireInteger('The coefficient f2', f2, 0, MOST_PLACES);
  const order = places(length).map((i) => (((f1 + f2 * i) % length) * i) % length);
  if (new Set(order).size === length) return { ...interleaver(order), rule: { f1, f2 } };
  throw new InputError(
    `(${f1}·i + ${f2}·i²) mod ${length} takes some values twice, and so is no interleaver. It is ` +
      'one if f1 shares no factor with the length, and f2 has all its prime factors.',
  );
}
