import type { SearchSpace } from '../contracts.js';
import { toProblem, type Column } from '../problem.js';
import { momentsOf } from './front-end.js';

const TIE = 1e-9;

/** The numbers of a `FrontEnd` for one matrix. */
export interface Filtered {
  readonly loads: ArrayLike<number>;
  /** By rows. */
  readonly covariance: ArrayLike<number>;
}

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
  /** Of each column. */
  readonly means: Float64Array;
  readonly loads: Float64Array;
  private readonly columns: readonly Column[];
  private readonly rest: Float64Array;

  constructor(space: SearchSpace) {
    const n = (this.columns = toProblem({ space, rows: 1 }).columns).length;
    this.means = Float64Array.from(momentsOf(space), ({ mean }) => mean);
    this.loads = new Float64Array(n);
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
    this.loads.set(loads);
    for (let j = 0; j < n; j++) order[j] = j;
    for (let level = n - 1; level >= 0; level--) {
      const j = this.takeMostReliable(level);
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

  private takeMostReliable(level: number): number {
    const { order, rest, columns, loads } = this;
    let best = level;
    let highest = -Number.MAX_VALUE;
    for (let at = 0; at <= level; at++) {
      const j = order[at];
      const isKnown = columns[j].values.length === 1;
      // The inverse of the unbiased estimate's error variance.
      const reliability = isKnown ? Infinity : 1 / rest[j * order.length + j] - loads[j];
      // The two parts of a complex symbol tie, and rounding must not choose between them.
      if (reliability <= highest + TIE * Math.abs(highest)) continue;
      highest = reliability;
      best = at;
    }
    const column = order[best];
    order[best] = order[level];
    return (order[level] = column);
  }
}
