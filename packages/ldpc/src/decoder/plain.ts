import { CERTAIN, clip } from './arithmetic.js';
import type { LayeredEngine, Wiring } from './contract.js';
import { minSum } from './min-sum.js';
import { sumProduct } from './sum-product.js';

/** Updates one check after another. With a `scale` the rule is min-sum. */
export function plainEngine(
  { schedule, sent, messageColumns }: Wiring,
  scale?: number,
): LayeredEngine {
  const { columns, layers } = schedule;
  const message = new Uint8Array(messageColumns.length);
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
    message,
    start,
    finish,
    hear(llrs) {
      priors.fill(0);
      for (let i = 0; i < sent.length; i++) priors[sent[i]] += Math.fround(clip(llrs[i], CERTAIN));
      return !llrs.includes(NaN);
    },
    decide(even) {
      messageColumns.forEach((column, i) => (message[i] = Number(posteriors[column] < even)));
      return messageColumns.every((column) => posteriors[column] !== even);
    },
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
