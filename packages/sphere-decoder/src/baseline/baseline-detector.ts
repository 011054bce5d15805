import { InputError, requireFinite, requireInteger } from '@stc/core';
import { toProblem } from '../problem.js';
import type { BaselineDetector, BaselineName, BaselineOptions } from './contracts.js';
import { Equaliser } from './equaliser.js';
import { KBest } from './k-best.js';
import { copyScaled, requireNoise } from './real-model.js';
import { Slicer } from './slicer.js';

const METHODS: readonly BaselineName[] = ['zf', 'mmse', 'sic', 'k-best'];

const MOST_PATHS = 4096;

/** Allocates an approximate detector for one shape. */
export function createBaselineDetector(options: BaselineOptions): BaselineDetector {
  const { method, space, rows, k = 16 } = options;
  if (!METHODS.includes(method)) {
    throw new InputError(`The method is one of ${METHODS.join(', ')}, not "${method}".`);
  }
  requireInteger('K', k, 1, MOST_PATHS);
  const problem = toProblem({ space, rows });
  const { columns } = problem;
  const [matrix, scaled] = [0, 1].map(() => new Float64Array(columns.length * rows));
  const [received, target] = [0, 1].map(() => new Float64Array(rows));
  const indices = new Int32Array(columns.length);
  const equaliser = new Equaliser(problem, scaled);
  const isLinear = method === 'zf' || method === 'mmse';
  const decider = isLinear
    ? new Slicer(space, equaliser)
    : new KBest(problem, equaliser, method === 'sic' ? 1 : k);
  let scale: number | undefined;

  function residual(): number {
    let sum = 0;
    for (let r = 0; r < rows; r++) {
      let error = target[r];
      for (let j = 0; j < columns.length; j++) {
        error -= scaled[j * rows + r] * columns[j].values[indices[j]];
      }
      sum += error * error;
    }
    return sum;
  }

  return {
    matrix,
    received,
    indices,
    prepare(n0 = method === 'mmse' ? undefined : 0) {
      requireNoise(n0);
      scale = copyScaled(matrix, scaled);
      equaliser.prepare(method === 'zf' ? 0 : (n0 / 2) * scale * scale);
      decider.prepare();
    },
    detect(syndrome = 0, mask = 0) {
      if (scale === undefined) throw new InputError('Fill the matrix and call prepare first.');
      requireFinite('The received vector', received);
      for (let r = 0; r < rows; r++) target[r] = received[r] * scale;
      equaliser.estimate(target);
      const metric = decider.decide(syndrome, mask, indices);
      if (!(metric < Infinity)) return Infinity;
      return (isLinear ? metric : residual()) / scale / scale;
    },
  };
}
