import { f64, i32, type Arrays } from '@stc/core/kernel';
import type { ColumnLabels } from './labelling.js';

/** What `levels` holds of each level. assembly/soft/records.ts has the same record. */
export const LEVEL = {
  /** The places in `values` of the column's first value, and past its last. */
  first: 0,
  end: 1,
  syndrome: 2,
  /** See `ParityRules`. */
  rule: 3,
  /** A value's word is `words[table + stride * (index chosen at level partner) + its index]`. */
  table: 4,
  stride: 5,
  partner: 6,
  /** The bits that it decides, as a range of places in the order of decision. */
  firstPlace: 7,
  endPlace: 8,
  /** The index that the search has chosen. */
  index: 9,
  /** Entries of a record, with the room that the kernel keeps for itself. */
  size: 26,
};

/** What `places` holds of each bit, in the order of decision. */
export const PLACE = {
  /** Its number in the arrays of a search. */
  bit: 0,
  /** Its value is the parity of the word and of the syndrome under these. */
  wordMask: 1,
  syndromeMask: 2,
  size: 20,
};

/** All that the search reads and writes, on either engine. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the value is the type
export function treeLayout(columns: readonly ColumnLabels[], bits: number) {
  const n = columns.length;
  return {
    columnCount: n,
    bits,
    /** Each column's values, between −Infinity and Infinity, so that no way outward needs an end. */
    values: f64(columns.flatMap(({ values }) => [-Infinity, ...values, Infinity])),
    words: i32(columns.flatMap(({ samples, joint }) => [...samples, ...joint])),

    /** See `treeOf` of a sphere decoder. */
    tree: f64(n * (n + 3)),
    levels: i32(n * LEVEL.size),
    places: i32(bits * PLACE.size),

    // One search: see `BitSearch`. The status is the number of nodes left.
    priors: f64(bits),
    low: f64(bits),
    high: f64(bits),
    llrs: f64(bits),
    status: i32(1),

    /** `[level][lower level]`: the centres, given the values of all levels above `level`. */
    centres: f64(n * (n + 1) + 1),
  };
}

export type Tree = Arrays<ReturnType<typeof treeLayout>>;

export interface TreeCalls {
  /** Fills `llrs` and `status`, and returns the least metric. */
  run(label: number, n0: number, nodeBudget: number): number;
}
