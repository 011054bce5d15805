import type { Engine } from '@stc/core';
import { parity } from '@stc/core/internal';
import { buildTwin, kernel, plainArrays } from '@stc/core/kernel';
import type { Cosets } from '../contracts.js';
import { code } from '../generated/soft.js';
import { ParityRules } from '../plain/parity-rules.js';
import { toProblem, type Problem } from '../problem.js';
import { labelColumns, type ColumnLabels, type LabelledAlphabet } from './labelling.js';
import { SingleTreeSearch } from './single-tree-search.js';
import { LEVEL, PLACE, treeLayout, type Tree, type TreeCalls } from './tree.js';

const softKernel = kernel<TreeCalls>(code);

export interface BitSearchOptions {
  readonly alphabets: readonly LabelledAlphabet[];
  /**
   * Splits the points into subsets with labels. The lowest bits of each symbol's own label are
   * then the parities of its columns, the real one lowest. They are no bits of the search. In their
   * place, and before all others, come the syndrome's bits above the checks, the highest first.
   */
  readonly cosets?: Cosets;
  readonly nodeBudget?: number;
  readonly engine?: Engine;
}

/** Max-log LLRs on the tree of a sphere decoder. It checks no values. Call `aim`, then `run`. */
export class BitSearch {
  /** The distinct values of each column, rising: the alphabets of that sphere decoder. */
  readonly alphabets: readonly (readonly number[])[];
  /** ±Infinity marks a known bit. */
  readonly priors: Float64Array;
  /** An LLR is exact from `low` to `high`. One beyond a bound comes out at least as far beyond. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** ln(P(0) / P(1)), priors included. */
  readonly llrs: Float64Array;
  /** The nodes of the last search. */
  nodes = 0;
  /** False if it ran out of nodes. A bit that it met with one value only then keeps its prior. */
  isComplete = true;

  private readonly columns: readonly ColumnLabels[];
  private readonly hasCosets: boolean;
  private readonly problem: Problem;
  private readonly memory: Tree;
  private readonly calls: TreeCalls;
  private readonly rules: ParityRules;
  private readonly order: Int32Array;
  private readonly levelOf: Int32Array;
  /** For each coset bit: the level that settles it, and the syndrome bits that then add up to it. */
  private readonly cosetLevels: Int32Array;
  private readonly cosetSums: Int32Array;

  constructor({ alphabets, cosets, nodeBudget, engine }: BitSearchOptions) {
    this.hasCosets = cosets !== undefined;
    const columns = (this.columns = labelColumns(alphabets, this.hasCosets));
    const n = columns.length;
    this.alphabets = columns.map(({ values }) => values);
    this.problem = toProblem({ space: { alphabets: this.alphabets, cosets }, rows: 1, nodeBudget });
    const cosetBits = cosets ? n - cosets.labelBits - cosets.checkBits : 0;
    const layout = treeLayout(columns, cosetBits + columns[n - 1].bitsSoFar);
    const { calls, arrays } = buildTwin(
      engine,
      () => softKernel.instantiate(layout),
      () => {
        const arrays = plainArrays(layout);
        return { arrays, calls: new SingleTreeSearch(arrays, n) };
      },
    );
    [this.calls, this.memory] = [calls, arrays];
    ({ priors: this.priors, low: this.low, high: this.high, llrs: this.llrs } = arrays);
    this.rules = new ParityRules(this.problem.columns);
    [this.order, this.levelOf] = [0, 1].map(() => new Int32Array(n).fill(-1));
    [this.cosetLevels, this.cosetSums] = [0, 1].map(() => new Int32Array(cosetBits));
  }

  /** Takes what `treeOf` gives for one vector. */
  aim(tree: Float64Array): void {
    const { order, levelOf } = this;
    this.memory.tree.set(tree);
    let isSame = true;
    for (let level = 0; level < order.length; level++) {
      const column = tree[level * (order.length + 3)];
      isSame &&= order[level] === column;
      levelOf[(order[level] = column)] = level;
    }
    if (isSame) return;
    if (this.hasCosets) this.placeCosets();
    this.placeBits();
  }

  /** Fills `llrs` from the points with `label`, and returns their least metric. */
  run(n0: number, label = 0): number {
    const { llrs, priors } = this;
    // The first way down the tree is free, so that even a tiny budget finds a point.
    const budget = this.problem.nodeBudget + this.order.length;
    const metric = this.calls.run(label, n0, budget);
    const nodesLeft = this.memory.status[0];
    this.nodes = budget - Math.max(nodesLeft, 0);
    this.isComplete = nodesLeft >= 0;
    for (let bit = 0; nodesLeft < 0 && bit < llrs.length; bit++) {
      if (!Number.isFinite(llrs[bit])) llrs[bit] = priors[bit];
    }
    return metric;
  }

  /**
   * Finds the highest level at which each coset bit is settled. A level whose parity a rule fixes
   * settles nothing: adding the rule, which is 0 for every point, takes that level out of the sum.
   */
  private placeCosets(): void {
    const { order, rules, problem, cosetLevels, cosetSums } = this;
    rules.update(order, problem.checkMask | (problem.labels - 1));
    for (let bit = 0; bit < cosetSums.length; bit++) {
      cosetSums[bit] = 1 << (order.length - 1 - bit);
      for (let level = 0; level < order.length; level++) {
        if (!parity(cosetSums[bit] & problem.columns[order[level]].syndrome)) continue;
        cosetSums[bit] ^= rules.ofLevel[level];
        cosetLevels[bit] = level;
        if (rules.ofLevel[level] === 0) break;
      }
    }
  }

  /** The upper column of a symbol decides the bits that follow it alone, and the lower one the rest. */
  private placeBits(): void {
    const { order, columns, cosetLevels } = this;
    const { levels } = this.memory;
    for (let level = order.length - 1, place = 0; level >= 0; level--) {
      const column = columns[order[level]];
      const partner = column.partner < 0 ? level : this.levelOf[column.partner];
      const isLower = partner > level;
      const at = level * LEVEL.size;
      levels[at + LEVEL.first] = column.firstValue;
      levels[at + LEVEL.end] = column.firstValue + column.values.length;
      levels[at + LEVEL.syndrome] = this.problem.columns[order[level]].syndrome;
      levels[at + LEVEL.rule] = this.rules.ofLevel[level];
      levels[at + LEVEL.table] = column.firstWord + (isLower ? column.values.length : 0);
      levels[at + LEVEL.stride] = isLower ? column.values.length : 0;
      levels[at + LEVEL.partner] = partner;
      levels[at + LEVEL.firstPlace] = place;
      const own = isLower ? column.symbolMask & ~columns[column.partner].settled : column.settled;
      const lastBit = cosetLevels.length + column.bitsSoFar - 1;
      for (let rest = own; rest; rest &= rest - 1) {
        this.setPlace(place++, lastBit - 31 + Math.clz32(rest & -rest), rest & -rest, 0);
      }
      for (let bit = 0; bit < cosetLevels.length; bit++) {
        if (cosetLevels[bit] === level) this.setPlace(place++, bit, 0, this.cosetSums[bit]);
      }
      levels[at + LEVEL.endPlace] = place;
    }
  }

  private setPlace(place: number, bit: number, wordMask: number, syndromeMask: number): void {
    const { places } = this.memory;
    places[place * PLACE.size + PLACE.bit] = bit;
    places[place * PLACE.size + PLACE.wordMask] = wordMask;
    places[place * PLACE.size + PLACE.syndromeMask] = syndromeMask;
  }
}
