import { InputError } from '@stc/core';
import { requireFinite } from '@stc/core/internal';
import { createSphereDecoder } from '../create-sphere-decoder.js';
import type { BaselineDetector, BaselineName, BaselineOptions } from './contracts.js';
import { KBest } from './k-best.js';
import { createLinearFilter } from './linear-filter.js';
import { matrixFilter, type MatrixFilter } from './matrix-filter.js';
import { copyScaled, requireNoise, squaredError } from './real-model.js';

const METHODS: readonly BaselineName[] = ['zf', 'mmse', 'sic', 'k-best'];

/** Allocates an approximate detector for one shape. */
export function createBaselineDetector(options: BaselineOptions): BaselineDetector {
  const { method, k } = options;
  if (method === 'zf' || method === 'mmse') return slicing(method, options);
  if (method === 'sic' || method === 'k-best') return cancelling(options, method === 'sic' ? 1 : k);
  throw new InputError(`The method is one of ${METHODS.join(', ')}, not "${method}".`);
}

/**
 * Takes each output of the filter as a channel of its own. On a plain grid the nearest point of
 * that diagonal model is found by rounding; the exact search also keeps it inside a cross or a coset.
 */
function slicing(method: 'zf' | 'mmse', { space, rows }: BaselineOptions): BaselineDetector {
  const n = space.alphabets.length;
  const filter = createLinearFilter({ method, space, rows });
  const diagonal = createSphereDecoder({ space, rows: n, engine: 'plain' });
  const received = new Float64Array(rows);
  return {
    matrix: filter.matrix,
    received,
    indices: diagonal.points,
    prepare(n0) {
      filter.prepare(n0);
      diagonal.matrices.fill(0);
      for (let j = 0; j < n; j++) diagonal.matrices[j * n + j] = filter.weights[j];
      diagonal.prepare();
    },
    detect(syndrome = 0, mask = 0) {
      requireFinite('The received vector', received);
      filter.apply(received, diagonal.received);
      return diagonal.findInCoset(0, syndrome, mask);
    },
  };
}

function cancelling({ space, rows }: BaselineOptions, k?: number): BaselineDetector {
  const search = new KBest(space, k);
  const indices = new Int32Array(space.alphabets.length);
  const [matrix, scaled] = [0, 1].map(() => new Float64Array(indices.length * rows));
  const received = new Float64Array(rows);
  let filter: MatrixFilter | undefined;
  let scale = 1;
  return {
    matrix,
    received,
    indices,
    get nodes() {
      return search.nodes;
    },
    prepare(n0 = 0) {
      requireNoise(n0);
      scale = copyScaled(matrix, scaled);
      const noise = Math.min(n0 * scale * scale, 1e200);
      search.prepare((filter = matrixFilter(space, scaled, noise, noise)));
    },
    detect(syndrome = 0, mask = 0) {
      if (!filter) throw new InputError('Fill the matrix and call prepare first.');
      requireFinite('The received vector', received);
      const solved = filter.solve(received.map((y) => y * scale));
      if (search.run(solved, syndrome, mask) === 0) return Infinity;
      search.trace(0, indices);
      return squaredError(
        matrix,
        received,
        space.alphabets.map((values, j) => values[indices[j]]),
      );
    },
  };
}
