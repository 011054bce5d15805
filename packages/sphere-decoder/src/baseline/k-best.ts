import { requireInteger } from '@stc/core';
import { parity } from '@stc/core/internal';
import type { SearchSpace } from '../contracts.js';
import { ParityRules } from '../plain/parity-rules.js';
import { toProblem, type Problem } from '../problem.js';
import { momentsOf } from './front-end.js';
import { NullingOrder } from './nulling-order.js';

const MOST_PATHS = 4096;

/** The numbers of a `FrontEnd` for one matrix. */
export interface Filtered {
  readonly loads: ArrayLike<number>;
  /** By rows. */
  readonly covariance: ArrayLike<number>;
}

/** Partial points, in rising order of metric. Each has a row of `indices` and of `estimates`. */
class Paths {
  count = 0;
  readonly metrics: Float64Array;
  readonly syndromes: Int32Array;
  readonly indices: Int32Array;
  readonly estimates: Float64Array;

  constructor(k: number, columns: number) {
    this.metrics = new Float64Array(k);
    this.syndromes = new Int32Array(k);
    this.indices = new Int32Array(k * columns);
    this.estimates = new Float64Array(k * columns);
  }
}

/**
 * Breadth-first search that keeps the K best paths at each level. With K = 1 it is successive
 * cancellation. A level adds (estimate − value)² / variance − λ value²: the last term takes out
 * the bias of MMSE nulling, so that a whole path's metric is |y − G u|² plus a constant.
 */
export class KBest {
  /** The paths that the last decision kept, summed over the levels. */
  nodes = 0;
  private readonly nulling: NullingOrder;
  private readonly problem: Problem;
  private readonly means: Float64Array;
  private readonly loads: Float64Array;
  private readonly rules: ParityRules;
  private paths: Paths;
  private next: Paths;
  /** For each of the next paths, the path that it extends and the index that it adds. */
  private readonly parents: Int32Array;
  private readonly choices: Int32Array;
  private ruledMask?: number;

  constructor(space: SearchSpace, k = 16) {
    requireInteger('K', k, 1, MOST_PATHS);
    const { columns } = (this.problem = toProblem({ space, rows: 1 }));
    this.means = Float64Array.from(momentsOf(space), ({ mean }) => mean);
    this.loads = new Float64Array(columns.length);
    this.nulling = new NullingOrder(columns);
    this.rules = new ParityRules(columns);
    this.paths = new Paths(k, columns.length);
    this.next = new Paths(k, columns.length);
    this.parents = new Int32Array(k);
    this.choices = new Int32Array(k);
  }

  prepare(filtered: Filtered): void {
    this.loads.set(filtered.loads);
    this.nulling.update(filtered);
    this.ruledMask = undefined;
  }

  /**
   * The surviving points of one coset, from the result of the front end's `solve`. The `estimates`
   * of a path are those on which it decided each column.
   */
  run(solved: ArrayLike<number>, syndrome: number, labelMask: number): Paths {
    const mask = labelMask | this.problem.checkMask;
    const wanted = syndrome & labelMask;
    if (mask !== this.ruledMask) this.rules.update(this.nulling.order, (this.ruledMask = mask));
    this.nodes = 0;
    this.paths.count = 1;
    this.paths.metrics[0] = this.paths.syndromes[0] = 0;
    this.paths.estimates.set(solved);
    for (let level = solved.length - 1; level >= 0; level--) {
      this.select(level, wanted);
      this.nodes += this.next.count;
      this.extend(level);
    }
    const { paths } = this;
    if ((paths.syndromes[0] & mask) !== wanted || !(paths.metrics[0] < Infinity)) paths.count = 0;
    return paths;
  }

  /** The unbiased estimate on which the best path decided each column, and the variance of its error. */
  writeLikelihoods(
    { estimates }: Paths,
    n0: number,
    means: Float64Array,
    variances: Float64Array,
  ): void {
    const { order, variances: errors } = this.nulling;
    order.forEach((j, level) => {
      const gain = Math.max(1 - this.loads[j] * errors[level], Number.EPSILON);
      means[j] = this.means[j] + estimates[j] / gain;
      variances[j] = ((n0 / 2) * errors[level]) / gain;
    });
  }

  /** Sorts the children of all paths into the next list, by insertion. */
  private select(level: number, wanted: number): void {
    const { paths, next, parents, choices, nulling } = this;
    const { columns } = this.problem;
    const j = nulling.order[level];
    const { values, ranges } = columns[j];
    const mean = this.means[j];
    const load = this.loads[j];
    const weight = 1 / nulling.variances[level];
    const partner = nulling.narrowedBy[level];
    const rule = this.rules.ofLevel[level];
    next.count = 0;
    for (let path = 0, row = 0; path < paths.count; path++, row += columns.length) {
      const first = partner < 0 ? 0 : ranges[paths.indices[row + partner]][0];
      const last = partner < 0 ? values.length - 1 : ranges[paths.indices[row + partner]][1];
      const skip = rule === 0 ? 0 : (first ^ parity(rule & (paths.syndromes[path] ^ wanted))) & 1;
      for (let index = first + skip; index <= last; index += rule === 0 ? 1 : 2) {
        const value = values[index] - mean;
        const error = paths.estimates[row + j] - value;
        const metric = paths.metrics[path] + weight * error * error - load * value * value;
        if (next.count < parents.length) next.count++;
        else if (!(metric < next.metrics[next.count - 1])) continue;
        let at = next.count - 1;
        for (; at > 0 && metric < next.metrics[at - 1]; at--) {
          next.metrics[at] = next.metrics[at - 1];
          parents[at] = parents[at - 1];
          choices[at] = choices[at - 1];
        }
        next.metrics[at] = metric;
        parents[at] = path;
        choices[at] = index;
      }
    }
  }

  /** Cancels each survivor's new value from the estimates of the columns that remain. */
  private extend(level: number): void {
    const { paths, next } = this;
    const { order, feedback } = this.nulling;
    const n = order.length;
    const j = order[level];
    const { values, syndrome } = this.problem.columns[j];
    for (let path = 0; path < next.count; path++) {
      const from = this.parents[path] * n;
      const index = this.choices[path];
      const error = paths.estimates[from + j] - (values[index] - this.means[j]);
      for (let at = 0; at < n; at++) {
        const i = order[at];
        const share = at < level ? feedback[level * n + i] : 0;
        next.estimates[path * n + i] = paths.estimates[from + i] - share * error;
        next.indices[path * n + i] = at === level ? index : paths.indices[from + i];
      }
      next.syndromes[path] = paths.syndromes[this.parents[path]] ^ (index & 1 ? syndrome : 0);
    }
    this.paths = next;
    this.next = paths;
  }
}
