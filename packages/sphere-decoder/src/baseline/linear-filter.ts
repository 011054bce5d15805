import { InputError } from '@stc/core';
import { toProblem } from '../problem.js';
import type { LinearFilter, LinearFilterOptions } from './contracts.js';
import { matrixFilter } from './matrix-filter.js';
import { copyScaled, requireNoise } from './real-model.js';

/**
 * Allocates a zero-forcing or MMSE filter for one shape.
 * @example
 * const filter = createLinearFilter({ method: 'zf', rows: 2, space: { alphabets: [[-1, 1], [-1, 1]] } });
 * filter.matrix.set([2, 0, 1, 1]);
 * filter.prepare();
 * const outputs = new Float64Array(2);
 * filter.apply(Float64Array.of(1, -1), outputs); // each is its weight times +1 or −1
 */
export function createLinearFilter({ method, space, rows }: LinearFilterOptions): LinearFilter {
  if (method !== 'zf' && method !== 'mmse') {
    throw new InputError(`The method of a filter is zf or mmse, not "${method}".`);
  }
  const n = toProblem({ space, rows }).columns.length;
  const [matrix, scaled] = [0, 1].map(() => new Float64Array(n * rows));
  const weights = new Float64Array(n);
  let estimate: (received: Float64Array) => number[] = () => {
    throw new InputError('Fill the matrix and call prepare first.');
  };
  return {
    matrix,
    weights,
    prepare(n0) {
      if (method === 'mmse' || n0 !== undefined) requireNoise(n0);
      const scale = copyScaled(matrix, scaled);
      const noise = Math.min((n0 ?? Infinity) * scale * scale, 1e200);
      const filter = matrixFilter(space, scaled, method === 'zf' ? 0 : noise, noise);
      weights.set(filter.weights.map((weight) => Math.sqrt(weight) / scale));
      estimate = (received) => filter.unbias(filter.solve(received.map((y) => y * scale)));
    },
    apply(received, outputs, first = 0, end = first + 1) {
      for (let vector = first; vector < end; vector++) {
        const values = estimate(received.subarray(vector * rows, (vector + 1) * rows));
        outputs.set(
          values.map((value, j) => weights[j] * value),
          vector * n,
        );
      }
    },
  };
}
