import type { LayeredEngine } from './contract.js';
import { minSum } from './min-sum.js';
import type { Schedule } from './schedule.js';
import { sumProduct } from './sum-product.js';

/** Updates one check after another. With a `scale` the rule is min-sum. */
export function plainEngine({ columns, layers }: Schedule, scale?: number): LayeredEngine {
  const checks = layers.flat(2);
  const edges = checks.flat();
  const [priors, posteriors, extrinsics] = [0, 1, 2].map(() => new Float32Array(columns));
  const beliefs = { priors, posteriors, extrinsics, messages: new Float32Array(edges.length) };
  const degree = checks.reduce((most, check) => Math.max(most, check.length), 0);
  const { start, updateCheck, finish } = scale
    ? minSum(beliefs, degree, edges, scale)
    : sumProduct(beliefs, degree);
  return {
    ...beliefs,
    start,
    finish,
    round() {
      for (let row = 0, first = 0; row < checks.length; first += checks[row++].length) {
        updateCheck(checks[row], first);
      }
    },
    holds: (even) =>
      checks.every(
        (check) => check.reduce((sum, i) => sum ^ Number(posteriors[i] < even), 0) === 0,
      ),
  };
}
