import type { Column } from '../problem.js';
import type { Filtered } from './k-best.js';

/**
 * The order of V-BLAST (Wolniansky, Foschini, Golden and Valenzuela, 1998): decide the most
 * reliable column, cancel it, and choose again among the rest. Cancelling is conditioning a
 * Gaussian, so each stage's covariance is a Schur complement of the one before.
 */
export class NullingOrder {
  /** The column that each level decides. The top level comes first, and level 0 last. */
  readonly order: Int32Array;
  /** The error variance at each level, once those above it are cancelled. */
  readonly variances: Float64Array;
  /** `[level][column]`: how far the level's error moves the estimate of a later column. */
  readonly feedback: Float64Array;
  /** The column, decided earlier, whose value can narrow this level's range; or −1. */
  readonly narrowedBy: Int32Array;
  private readonly rest: Float64Array;

  constructor(private readonly columns: readonly Column[]) {
    const n = columns.length;
    this.order = new Int32Array(n);
    this.variances = new Float64Array(n);
    this.feedback = new Float64Array(n * n);
    this.narrowedBy = new Int32Array(n);
    this.rest = new Float64Array(n * n);
  }

  update({ covariance, loads }: Filtered): void {
    const { order, rest, feedback, columns } = this;
    const n = order.length;
    rest.set(covariance);
    for (let j = 0; j < n; j++) order[j] = j;
    for (let level = n - 1; level >= 0; level--) {
      const j = this.takeMostReliable(level, loads);
      const variance = (this.variances[level] = rest[j * n + j]);
      const { partner } = columns[j];
      this.narrowedBy[level] = order.includes(partner, level) ? partner : -1;
      for (let a = 0; a < level; a++) {
        const i = order[a];
        const share = (feedback[level * n + i] = rest[j * n + i] / variance);
        for (let b = 0; b < level; b++) rest[i * n + order[b]] -= share * rest[j * n + order[b]];
      }
    }
  }

  private takeMostReliable(level: number, loads: ArrayLike<number>): number {
    const { order, rest, columns } = this;
    let best = level;
    let highest = -Infinity;
    for (let at = 0; at <= level; at++) {
      const j = order[at];
      const isKnown = columns[j].values.length === 1;
      // The inverse of the unbiased estimate's error variance.
      const reliability = isKnown ? Infinity : 1 / rest[j * order.length + j] - loads[j];
      if (reliability <= highest) continue;
      highest = reliability;
      best = at;
    }
    const column = order[best];
    order[best] = order[level];
    return (order[level] = column);
  }
}
