import type { Engine } from '@stc/core';
import { buildTwin, f64, readable } from '@stc/core/kernel';
import { latticeKernel } from './kernel.js';

/** One matrix, to multiply many vectors by. */
export interface Taps {
  /** `[row][column]`. */
  readonly taps: Float64Array;
  /** Turns `[vector][row]` into `[vector][column]`. The next call overwrites the result. */
  apply(inputs: Float64Array): Float64Array;
}

/** The kernel reads and writes whole groups of eight numbers. */
const PADDING = 8;

export function createTaps(rows: number, columns: number, vectors: number, engine: Engine): Taps {
  return buildTwin(
    engine,
    () => tunedTaps(rows, columns, vectors),
    () => plainTaps(rows, columns, vectors),
  );
}

function plainTaps(rows: number, columns: number, vectors: number): Taps {
  const [taps, outputs] = [rows, vectors].map((count) => new Float64Array(count * columns));
  return {
    taps,
    apply(inputs) {
      for (let vector = 0; vector < vectors; vector++) {
        for (let j = 0; j < columns; j++) {
          let sum = 0;
          for (let r = 0; r < rows; r++) sum += taps[r * columns + j] * inputs[vector * rows + r];
          outputs[vector * columns + j] = sum;
        }
      }
      return outputs;
    },
  };
}

function tunedTaps(tapRows: number, tapColumns: number, vectors: number): Taps {
  const { calls, arrays } = latticeKernel.instantiate({
    tapRows,
    tapColumns,
    vectors,
    taps: f64(tapRows * tapColumns + PADDING),
    inputs: f64(vectors * tapRows),
    outputs: f64(vectors * tapColumns + PADDING),
  });
  const [taps, outputs] = [arrays.taps, arrays.outputs].map((array) => array.subarray(0, -PADDING));
  return { taps, apply: (inputs) => (calls.applyTaps(readable(inputs, arrays.inputs)), outputs) };
}
