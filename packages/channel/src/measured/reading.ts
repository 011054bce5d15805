import type { Measurements } from './measurements.js';

/** How to find the matrices in a file. */
export interface ReadMeasurementsOptions {
  /** The file's name, for messages. */
  readonly file?: string;
  /** Which array of a `.npz`, `.mat` or Octave file to read, such as `H`, `data.H` or `re+im`. */
  readonly variable?: string;
  /** The meaning of each axis, such as `n/tx/rx`. Every `n` counts matrices, and a `path` is added up. */
  readonly axes?: string;
  /** Receive antennas, where a matrix lies flat in a row. Two unless given. */
  readonly rx?: number;
  /** Columns of a table that hold no gains, by name or by number from 1. */
  readonly ignore?: readonly string[];
}

export interface Reading {
  readonly measurements: Measurements;
  /** How the file was read, if anything was assumed. */
  readonly note?: string;
  readonly warnings: readonly string[];
}
