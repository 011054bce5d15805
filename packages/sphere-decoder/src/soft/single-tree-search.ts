import type { Factor } from '../plain/factor.js';
import { OPEN, type Hypotheses } from './hypotheses.js';
import type { ColumnLabels } from './labelling.js';

/**
 * One depth-first search finds the best point and the best counter-hypothesis of every bit, and
 * visits no node twice: the single tree search of Studer, Burg and Bölcskei, "Soft-output sphere
 * decoding: algorithms and VLSI implementation", 2008.
 */
export class SingleTreeSearch {
  /** The index chosen in each column, or −1. */
  private readonly indices: Int32Array;
  /** `[level][lower level]`: the centres, given the values of all levels above `level`. */
  private readonly centres: Float64Array;
  private precision = 1;
  private nodesLeft = 0;

  constructor(
    private readonly columns: readonly ColumnLabels[],
    private readonly factor: Factor,
    private readonly hypotheses: Hypotheses,
  ) {
    this.indices = new Int32Array(columns.length).fill(-1);
    this.centres = new Float64Array(columns.length ** 2);
  }

  /** `precision` is 1 / N0. Returns false if the nodes ran out. */
  run(received: Float64Array, precision: number, nodeBudget: number): boolean {
    const n = this.columns.length;
    for (let level = 0; level < n; level++) {
      this.centres[(n - 1) * n + level] = this.factor.along(level, received, 0);
    }
    this.precision = precision;
    this.nodesLeft = nodeBudget + n;
    this.visit(n - 1, 0);
    return this.nodesLeft >= 0;
  }

  private visit(level: number, above: number): void {
    const { factor, centres, indices, hypotheses } = this;
    const n = indices.length;
    const j = factor.order[level];
    const column = this.columns[j];
    const { values, settled, sample, joint, partner } = column;
    const centre = centres[level * n + level];
    const weight = factor.weights[level] * this.precision;
    const other = partner < 0 ? -1 : indices[partner];

    let up = 0;
    while (up < values.length && values[up] < centre) up++;
    for (let down = up - 1; (down >= 0 || up < values.length) && this.nodesLeft >= 0;) {
      const goesDown =
        up === values.length || (down >= 0 && centre - values[down] <= values[up] - centre);
      const index = goesDown ? down-- : up++;
      const distance = above + weight * (centre - values[index]) ** 2;
      // The values that follow are farther still.
      if (!hypotheses.wants(distance)) break;

      const label = other < 0 ? sample[index] : joint[other * values.length + index];
      if (label < 0) continue;
      const mask = other < 0 ? settled[index] : ~this.columns[partner].settled[other];
      const metric = distance + this.decide(column, mask, label);
      if (hypotheses.wants(metric) && --this.nodesLeft >= 0) {
        indices[j] = index;
        for (let lower = 0; lower < level; lower++) {
          centres[(level - 1) * n + lower] =
            centres[level * n + lower] - factor.coupling[j * n + lower] * values[index];
        }
        if (level > 0) this.visit(level - 1, metric);
        else hypotheses.reach(metric);
      }
      this.reopen(column, mask);
    }
    indices[j] = -1;
  }

  /** Puts the masked bits of a label on the path, and returns their cost. */
  private decide({ firstBit, bits }: ColumnLabels, mask: number, label: number): number {
    const { path, costs } = this.hypotheses;
    let cost = 0;
    for (let shift = bits - 1, bit = firstBit; shift >= 0; shift--, bit++) {
      if (((mask >> shift) & 1) === 0) continue;
      path[bit] = (label >> shift) & 1;
      cost += costs[2 * bit + path[bit]];
    }
    return cost;
  }

  private reopen({ firstBit, bits }: ColumnLabels, mask: number): void {
    for (let shift = bits - 1, bit = firstBit; shift >= 0; shift--, bit++) {
      if ((mask >> shift) & 1) this.hypotheses.path[bit] = OPEN;
    }
  }
}
