import { parity } from '@stc/core/internal';
import { LEVEL, PLACE, type Tree, type TreeCalls } from './tree.js';

/**
 * One depth-first search finds the best point and the best counter-hypothesis of every bit, and
 * visits no node twice: the single tree search of Studer, Burg and Bölcskei, "Soft-output sphere
 * decoding: algorithms and VLSI implementation", 2008. This is the plain twin of assembly/soft.
 *
 * A metric is |y − G u|² / N0 plus the costs of the point's bits. A bit's value has the slot
 * `2 * place + value`, and a point matters to a slot only below its bound: the least metric met
 * there, or the best of all plus the slot's reach.
 */
export class SingleTreeSearch implements TreeCalls {
  /** For each level: the largest bound of the slots that the path has taken above it. */
  private readonly taken: Float64Array;
  /** The largest bound of the slots below it, each less the cost that is still to pay. */
  private readonly open: Float64Array;
  /** The larger of `taken` and of the slots that are open on entering it. */
  private readonly radii: Float64Array;
  /** For each place, the slot that the path has taken. */
  private readonly path: Int32Array;
  private readonly slots: Record<'costs' | 'reach' | 'least' | 'bounds', Float64Array>;
  private best = Infinity;
  private n0 = 1;
  private nodesLeft = 0;

  constructor(
    private readonly memory: Tree,
    private readonly n: number,
  ) {
    [this.taken, this.open, this.radii] = [0, 1, 2].map(() => new Float64Array(n));
    this.path = new Int32Array(memory.llrs.length);
    const [costs, reach, least, bounds] = [0, 1, 2, 3].map(
      () => new Float64Array(2 * this.path.length),
    );
    this.slots = { costs, reach, least, bounds };
  }

  run(label: number, n0: number, nodeBudget: number): number {
    const { n, path } = this;
    const { places, priors, low, high, tree, centres, llrs } = this.memory;
    const { costs, reach, least, bounds } = this.slots;
    const bitAt = path.map((_, place) => places[place * PLACE.size + PLACE.bit]);
    [this.best, this.n0, this.nodesLeft] = [Infinity, n0, nodeBudget];
    for (const array of [least, bounds, this.taken, this.open, this.radii]) array.fill(Infinity);
    bitAt.forEach((bit, place) => {
      costs[2 * place] = Math.max(0, -priors[bit]);
      costs[2 * place + 1] = Math.max(0, priors[bit]);
      reach[2 * place] = priors[bit] === -Infinity ? -Infinity : -low[bit];
      reach[2 * place + 1] = priors[bit] === Infinity ? -Infinity : high[bit];
    });
    for (let level = 0; level < n; level++)
      centres[(n - 1) * n + level] = tree[level * (n + 3) + 2];
    this.visit(n - 1, 0, label);
    bitAt.forEach((bit, place) => (llrs[bit] = least[2 * place + 1] - least[2 * place]));
    this.memory.status[0] = this.nodesLeft;
    return this.best;
  }

  /** `syndrome` is that of the path, XOR the wanted label. */
  private visit(level: number, above: number, syndrome: number): void {
    const { n, taken, open, radii, path } = this;
    const { values, words, levels, places, tree, centres } = this.memory;
    const { costs, bounds } = this.slots;
    const own = level * LEVEL.size;
    const first = levels[own + LEVEL.first];
    const centre = centres[level * n + level];
    const weight = tree[level * (n + 3) + 1] / this.n0;
    const partner = levels[levels[own + LEVEL.partner] * LEVEL.size + LEVEL.index];
    const table = levels[own + LEVEL.table] + levels[own + LEVEL.stride] * partner;

    let up = first;
    while (values[up] < centre) up++;
    for (let down = up - 1; ;) {
      const at = centre - values[down] <= values[up] - centre ? down-- : up++;
      const error = centre - values[at];
      let metric = above + weight * error * error;
      // The values that follow are farther still.
      if (!(metric < radii[level])) return;

      const index = at - first;
      const next = syndrome ^ (-(index & 1) & levels[own + LEVEL.syndrome]);
      const word = words[table + index];
      if (word < 0 || parity(levels[own + LEVEL.rule] & next)) continue;
      let limit = taken[level];
      for (
        let place = levels[own + LEVEL.firstPlace];
        place < levels[own + LEVEL.endPlace];
        place++
      ) {
        const fromWord = places[place * PLACE.size + PLACE.wordMask] & word;
        const fromSyndrome = places[place * PLACE.size + PLACE.syndromeMask] & next;
        const slot = (path[place] = 2 * place + parity(fromWord ^ fromSyndrome));
        metric += costs[slot];
        limit = Math.max(limit, bounds[slot]);
      }
      const radius = Math.max(limit, open[level]);
      if (!(metric < radius)) continue;
      if (--this.nodesLeft < 0) return;
      if (level === 0) {
        this.take(metric);
        continue;
      }
      levels[own + LEVEL.index] = index;
      taken[level - 1] = limit;
      radii[level - 1] = radius;
      for (let lower = 0; lower < level; lower++) {
        centres[(level - 1) * n + lower] =
          centres[level * n + lower] - tree[level * (n + 3) + 3 + lower] * values[at];
      }
      // The next level's centre is known now, and so is the second's where the next does not move it.
      let floor = metric + this.leastMetric(level - 1, level - 1);
      if (level > 1 && tree[(level - 1) * (n + 3) + 3 + level - 2] === 0)
        floor += this.leastMetric(level - 1, level - 2);
      if (floor < radius) this.visit(level - 1, metric, next);
      if (this.nodesLeft < 0) return;
    }
  }

  /** What the nearest value of a level costs, from its centre in one row of `centres`. */
  private leastMetric(row: number, level: number): number {
    const { values, levels, tree, centres } = this.memory;
    const centre = centres[row * this.n + level];
    let up = levels[level * LEVEL.size + LEVEL.first];
    while (values[up] < centre) up++;
    const gap = Math.min(centre - values[up - 1], values[up] - centre);
    return (tree[level * (this.n + 3) + 1] / this.n0) * gap * gap;
  }

  /** Takes the point at the end of the path, and narrows every bound by it. */
  private take(metric: number): void {
    const { n, taken, open, radii, path } = this;
    const { levels } = this.memory;
    const { costs, reach, least, bounds } = this.slots;
    const best = (this.best = Math.min(this.best, metric));
    for (const slot of path) least[slot] = Math.min(least[slot], metric);
    for (let slot = 0; slot < bounds.length; slot++)
      bounds[slot] = Math.min(least[slot], best + reach[slot]);
    for (let level = n - 1, place = 0, limit = best; level >= 0; level--) {
      taken[level] = limit;
      for (; place < levels[level * LEVEL.size + LEVEL.endPlace]; place++)
        limit = Math.max(limit, bounds[path[place]]);
    }
    for (let level = 0, slot = bounds.length - 1, limit = -Infinity; level < n; level++) {
      open[level] = limit;
      for (; slot >= 2 * levels[level * LEVEL.size + LEVEL.firstPlace]; slot--)
        limit = Math.max(limit, bounds[slot] - costs[slot]);
      radii[level] = Math.max(taken[level], limit);
    }
  }
}
