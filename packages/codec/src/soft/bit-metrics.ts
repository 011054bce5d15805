import type { Reception } from '@stc/core';

/** The least metric of one codeword with each of its bits at 0 and at 1: `[bit][value]`. */
export interface BitMetrics {
  load(reception: Reception): void;
  /**
   * Lowers `least`, which starts at Infinity. `priors` holds this codeword's. Steps come in order,
   * from 0. Returns false if a search ran out of nodes.
   */
  measure(step: number, n0: number, priors: Float64Array, least: Float64Array): boolean;
}

/** −ln P of the `count` bits of `word`, up to a constant: a bit pays |prior| to go against it. */
export function priorCost(word: number, count: number, priors: Float64Array): number {
  let cost = 0;
  for (let bit = 0; bit < count; bit++) {
    cost += Math.max(0, (word >> (count - 1 - bit)) & 1 ? priors[bit] : -priors[bit]);
  }
  return cost;
}

/** Offers `metric` to each of the `count` bits of `word`. */
export function offer(word: number, count: number, metric: number, least: Float64Array): void {
  for (let bit = 0; bit < count; bit++) {
    const at = 2 * bit + ((word >> (count - 1 - bit)) & 1);
    least[at] = Math.min(least[at], metric);
  }
}
