import { exp } from '@stc/core/internal';
import type { SearchSpace } from '../contracts.js';
import { NullingOrder, type Filtered } from './nulling-order.js';

/**
 * Successive cancellation for soft output. A wrong decision would make every later likelihood
 * confidently wrong. So each column is cancelled by its expected value, and what remains uncertain
 * about it stays in the covariance of the others.
 */
export class SoftCancellation {
  private readonly nulling: NullingOrder;
  private readonly estimates: Float64Array;
  private readonly rest: Float64Array;
  private readonly metrics: Float64Array;
  private filtered!: Filtered;

  constructor(private readonly space: SearchSpace) {
    const { alphabets } = space;
    this.nulling = new NullingOrder(space);
    this.estimates = new Float64Array(alphabets.length);
    this.rest = new Float64Array(alphabets.length * alphabets.length);
    this.metrics = new Float64Array(Math.max(...alphabets.map(({ length }) => length)));
  }

  prepare(filtered: Filtered): void {
    this.nulling.update((this.filtered = filtered));
  }

  /**
   * Writes each column's unbiased estimate, and the variance of its error.
   * @param n0 The noise that the front end was made for.
   */
  run(solved: ArrayLike<number>, n0: number, means: Float64Array, variances: Float64Array): void {
    const { estimates, rest, metrics } = this;
    const { order, loads, means: centres } = this.nulling;
    const n = order.length;
    estimates.set(solved);
    rest.set(this.filtered.covariance);
    for (let level = n - 1; level >= 0; level--) {
      const j = order[level];
      const spread = rest[j * n + j];
      const gain = Math.max(1 - loads[j] * spread, Number.EPSILON);
      means[j] = centres[j] + estimates[j] / gain;
      variances[j] = ((n0 / 2) * spread) / gain;

      const values = this.space.alphabets[j];
      let [least, total, mean, power] = [Infinity, 0, 0, 0];
      for (let i = 0; i < values.length; i++) {
        metrics[i] = ((values[i] - means[j]) * (values[i] - means[j])) / (2 * variances[j]);
        least = Math.min(least, metrics[i]);
      }
      for (let i = 0; i < values.length; i++) {
        const weight = exp(least - metrics[i]);
        total += weight;
        mean += weight * values[i];
        power += weight * values[i] * values[i];
      }
      mean /= total;
      // A column never leaves the others less sure than it found them.
      const doubt = Math.min(Math.max(power / total - mean * mean, 0) / ((n0 / 2) * spread), 1);
      const error = estimates[j] - (mean - centres[j]);
      for (let a = 0; a < level; a++) {
        const i = order[a];
        const share = rest[j * n + i] / spread;
        estimates[i] -= share * error;
        for (let b = 0; b < level; b++)
          rest[i * n + order[b]] -= (1 - doubt) * share * rest[j * n + order[b]];
      }
    }
  }
}
