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
  /** For `sic` and `k-best`: the partial points that the last `detect` kept, summed over the levels. */
  readonly nodes?: number;
}

/** Options of `createLinearFilter`. */
export interface LinearFilterOptions extends Pick<BaselineOptions, 'space' | 'rows'> {
  readonly method: 'zf' | 'mmse';
}

/**
 * Turns y = G u + noise into one channel for each column j: output j is `weights[j]` times u[j],
 * plus an error of the noise's variance. Linear detectors treat those errors as independent.
 */
export interface LinearFilter {
  /** `[column][row]`. Fill it, then call `prepare`. */
  readonly matrix: Float64Array;
  /** `mmse` needs `n0`. */
  prepare(n0?: number): void;
  readonly weights: Float64Array;
  /** Filters the vectors from `first` up to `end`, by default one: `[vector][row]` to `[vector][column]`. */
  apply(received: Float64Array, outputs: Float64Array, first?: number, end?: number): void;
}
