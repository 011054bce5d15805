import type { SearchSpace } from '../contracts.js';

/**
 * Zero forcing, unbiased MMSE, ordered successive cancellation, or K-best. The last two null with
 * MMSE weights when they are given the noise variance, and by zero forcing when not.
 */
export type BaselineName = 'zf' | 'mmse' | 'sic' | 'k-best';

/** Options of `createBaselineDetector`. */
export interface BaselineOptions {
  readonly method: BaselineName;
  readonly space: SearchSpace;
  /** Rows of the real matrix. */
  readonly rows: number;
  /** Paths that `k-best` keeps. Default 16. */
  readonly k?: number;
}

/**
 * An approximate detector for y = G u + noise of variance N0 / 2 in each entry. Fill `matrix` and
 * call `prepare`; then fill `received` and call `detect`, as often as G stays the same.
 */
export interface BaselineDetector {
  /** `[column][row]`. */
  readonly matrix: Float64Array;
  readonly received: Float64Array;
  /** The index, in each column's alphabet, of the point last decided. */
  readonly indices: Int32Array;
  /** `mmse` needs `n0`. */
  prepare(n0?: number): void;
  /**
   * Decides on a point, among those whose syndrome under `mask` equals `syndrome` if these are
   * given. Returns its metric, or Infinity if there is none. For `sic` and `k-best` that is
   * |y − G u|². For `zf` and `mmse` it is the squared distance from the linear estimate, with each
   * column weighted by its reliability, as if their errors were independent.
   */
  detect(syndrome?: number, mask?: number): number;
}

/** What follows the equaliser. */
export interface Decider {
  prepare(): void;
  /** Fills `indices` from the equaliser's estimates. Returns Infinity if there is no such point. */
  decide(syndrome: number, mask: number, indices: Int32Array): number;
}
