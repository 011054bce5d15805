import { parity, requireInteger } from '@stc/core/internal';
import type { SearchSpace } from '../contracts.js';
import { ParityRules } from '../plain/parity-rules.js';
import { toProblem, type Problem } from '../problem.js';
import { NullingOrder, type Filtered } from './nulling-order.js';

export const MOST_PATHS = 4096;
export const USUAL_PATHS = 16;

/**
 * Breadth-first search that keeps the K best paths at each level. With K = 1 it is successive
 * cancellation. A level adds (estimate − value)² / variance − λ value²: the last term takes out
 * the bias of MMSE nulling, so that a whole path's metric is |y − G u|² plus a constant.
 */
export class KBest {
  /** The paths that the last run kept, summed over the levels. */
  nodes = 0;
  /** Of its survivors, the best first. */
  metrics: Float64Array;
  syndromes: Int32Array;

  private readonly problem: Problem;
  private readonly nulling: NullingOrder;
  private readonly rules: ParityRules;
  /** `[path][level]`: the estimates of the columns that remain, less their means. */
  private estimates: Float64Array;
  private next: Pick<KBest, 'metrics' | 'syndromes'> & { estimates: Float64Array };
  /** `[level][path]`: the path of the level above that it extends, and the index that it adds. */
  private readonly parents: Int32Array;
  private readonly choices: Int32Array;
  private ruledMask?: number;

  constructor(
    space: SearchSpace,
    private readonly k = USUAL_PATHS,
  ) {
    requireInteger('K', k, 1, MOST_PATHS);
    const { columns } = (this.problem = toProblem({ space, rows: 1 }));
    const paths = (): KBest['next'] => ({
      metrics: new Float64Array(k),
      syndromes: new Int32Array(k),
      estimates: new Float64Array(k * columns.length),
    });
    ({ metrics: this.metrics, syndromes: this.syndromes, estimates: this.estimates } = paths());
    this.next = paths();
    this.nulling = new NullingOrder(space);
    this.rules = new ParityRules(columns);
    [this.parents, this.choices] = [0, 1].map(() => new Int32Array(k * columns.length));
  }

  prepare(filtered: Filtered): void {
    this.nulling.update(filtered);
    this.ruledMask = undefined;
  }

  /** Searches one coset, from the result of the front end's `solve`. Counts the survivors. */
  run(solved: ArrayLike<number>, syndrome: number, labelMask: number): number {
    const { order } = this.nulling;
    const mask = labelMask | this.problem.checkMask;
    const wanted = syndrome & labelMask;
    if (mask !== this.ruledMask) this.rules.update(order, (this.ruledMask = mask));
    let count = 1;
    this.nodes = this.metrics[0] = this.syndromes[0] = 0;
    for (let level = 0; level < order.length; level++) this.estimates[level] = solved[order[level]];
    for (let level = order.length - 1; level >= 0; level--) {
      this.nodes += count = this.select(level, count, wanted);
      this.extend(level, count);
    }
    return (this.syndromes[0] & mask) === wanted && this.metrics[0] < Infinity ? count : 0;
  }

  /** Writes the index that a survivor has in each column. */
  trace(path: number, indices: Int32Array): void {
    const { order } = this.nulling;
    for (let level = 0; level < order.length; level++) {
      indices[order[level]] = this.choices[level * this.k + path];
      path = this.parents[level * this.k + path];
    }
  }

  /** The index that a path of one level has chosen in a column of that level or above. */
  private chosen(level: number, path: number, column: number): number {
    while (this.nulling.order[level] !== column) path = this.parents[level++ * this.k + path];
    return this.choices[level * this.k + path];
  }

  /** Sorts the children of all paths into the next list, each path's nearest first. Counts them. */
  private select(level: number, paths: number, wanted: number): number {
    const { k, parents, choices, nulling, estimates, metrics, syndromes } = this;
    const sorted = this.next.metrics;
    const n = nulling.order.length;
    const j = nulling.order[level];
    const { values, ranges } = this.problem.columns[j];
    const mean = nulling.means[j];
    const load = nulling.loads[j];
    const weight = 1 / nulling.variances[level];
    const unbias = 1 / Math.max(1 - load * nulling.variances[level], Number.EPSILON);
    const partner = nulling.narrowedBy[level];
    const rule = this.rules.ofLevel[level];
    const step = rule === 0 ? 1 : 2;
    const row = level * k;
    let count = 0;
    for (let path = 0; path < paths; path++) {
      const range = partner < 0 ? undefined : ranges[this.chosen(level + 1, path, partner)];
      const last = range ? range[1] : values.length - 1;
      let first = range ? range[0] : 0;
      if (rule !== 0) first += (first ^ parity(rule & (syndromes[path] ^ wanted))) & 1;
      const estimate = estimates[path * n + level];
      const centre = mean + estimate * unbias;
      let up = first;
      for (let index = first; index <= last; index += step)
        up += step * Number(values[index] < centre);
      for (let down = up - step; down >= first || up <= last;) {
        const goesDown =
          up > last || (down >= first && centre - values[down] <= values[up] - centre);
        const index = goesDown ? down : up;
        if (goesDown) down -= step;
        else up += step;
        const value = values[index] - mean;
        const metric =
          metrics[path] + weight * (estimate - value) * (estimate - value) - load * value * value;
        if (count < k) count++;
        else if (!(metric < sorted[k - 1])) break;
        let at = count - 1;
        for (; at > 0 && metric < sorted[at - 1]; at--) {
          sorted[at] = sorted[at - 1];
          parents[row + at] = parents[row + at - 1];
          choices[row + at] = choices[row + at - 1];
        }
        sorted[at] = metric;
        parents[row + at] = path;
        choices[row + at] = index;
      }
    }
    return count;
  }

  /** Cancels each survivor's new value from the estimates of the columns that remain. */
  private extend(level: number, count: number): void {
    const { k, next, estimates, syndromes } = this;
    const { order, feedback, means } = this.nulling;
    const n = order.length;
    const { values, syndrome } = this.problem.columns[order[level]];
    const moved = next.estimates;
    for (let path = 0; path < count; path++) {
      const parent = this.parents[level * k + path];
      const index = this.choices[level * k + path];
      const error = estimates[parent * n + level] - (values[index] - means[order[level]]);
      for (let lower = 0; lower < level; lower++) {
        moved[path * n + lower] =
          estimates[parent * n + lower] - feedback[level * n + order[lower]] * error;
      }
      next.syndromes[path] = syndromes[parent] ^ (-(index & 1) & syndrome);
    }
    this.next = { metrics: this.metrics, syndromes, estimates };
    ({ metrics: this.metrics, syndromes: this.syndromes, estimates: this.estimates } = next);
  }
}
