import type { Engine, Path, Scheme, Trellis, TrellisFrame } from '@stc/core';
import { buildTwin } from '@stc/core/kernel';
import type { NearestPoints, Search } from '../detect/contracts.js';
import { plainBoundedViterbi, type BoundedViterbi } from './bounded-viterbi.js';
import { tunedBoundedViterbi } from './tuned-bounded-viterbi.js';
import { walker } from './walker.js';

// These two set the speed, and cannot change a decision.
/** How far a step's first list reaches, in noise variances of one real dimension. */
const FIRST_REACH = 9;
const GROWTH = 1.5;

/** Pushes a limit past rounding error, so that a point which lies on it is inside. */
const beyond = (limit: number): number =>
  limit * (limit < 0 ? 1 - 1e-9 : 1 + 1e-9) + Number.MIN_VALUE;

interface RepairSetup {
  readonly scheme: Pick<Scheme, 'trellis' | 'signals'>;
  readonly framing: TrellisFrame;
  readonly engine: Engine;
}

/**
 * Writes the cheapest path of the frame that `detector` last received, and searches only where it
 * must. If the labels of the nearest points already spell a path, no other path can be cheaper, and
 * most frames end there. The detector needs `findNearest` and `listLabels`. The function returns
 * true if a list was cut short, so that the path may not be the cheapest.
 */
export function repairDecoder(setup: RepairSetup, detector: Search): (path: Path) => boolean {
  const spellsPath = walker(setup.scheme.trellis, setup.framing);
  const repair = new PathRepair(setup, detector);
  return (path) => {
    const nearest = detector.findNearest!(path.members);
    return !spellsPath(nearest.labels, path) && repair.run(nearest, path);
  };
}

/**
 * Finds the cheapest path when the nearest points do not form one.
 *
 * A label's cost at a step is how much farther its best point is than the nearest point. A few
 * labels are listed with their costs, and a lower bound stands in for the rest. If the cheapest
 * path uses listed labels only, its cost is true while every rival's is understated, so it is the
 * maximum-likelihood path. If not, the lists grow where it rests on a bound, and Viterbi runs again.
 */
class PathRepair {
  private readonly trellis: Trellis;
  private readonly viterbi: BoundedViterbi;
  private readonly dimension: number;
  private readonly member: Int32Array;
  /** 1 where a list can grow no more. Its bound is then accepted. */
  private readonly isExhausted: Uint8Array;
  private isCutShort = false;

  constructor(
    { scheme: { trellis, signals }, framing, engine }: RepairSetup,
    private readonly detector: Search,
  ) {
    this.trellis = trellis;
    this.viterbi = buildTwin(
      engine,
      () => tunedBoundedViterbi(trellis, framing),
      () => plainBoundedViterbi(trellis, framing),
    );
    this.dimension = 2 * ('inner' in signals ? signals.inner.symbols : signals.uses);
    this.member = new Int32Array(signals.memberFields.length);
    this.isExhausted = new Uint8Array(framing.steps);
  }

  run(nearest: NearestPoints, path: Path): boolean {
    const { viterbi, isExhausted } = this;
    const { counts, labels, costs, bounds, entries, capacity } = viterbi;
    const steps = bounds.length;
    const { costs: leastCosts } = nearest;
    let sum = 0;
    for (let step = 0; step < steps; step++) {
      sum += leastCosts[step];
      counts[step] = 1;
      labels[step * capacity] = nearest.labels[step];
      costs[step * capacity] = 0;
    }
    bounds.set(nearest.margins);
    isExhausted.fill(0);
    this.isCutShort = false;
    // The nearest points' own costs show the size of the noise.
    const firstReach = FIRST_REACH * (Math.abs(sum) / (steps * this.dimension));

    for (let firstChanged = 0; firstChanged < steps;) {
      viterbi.run(firstChanged);
      firstChanged = steps;
      for (let step = steps - 1; step >= 0; step--) {
        if (entries[step] >= 0 || isExhausted[step]) continue;
        this.list(step, leastCosts[step], Math.max(firstReach, GROWTH * bounds[step]));
        firstChanged = step;
      }
    }
    this.finish(nearest, path);
    return this.isCutShort;
  }

  private list(step: number, least: number, reach: number): void {
    const { viterbi } = this;
    const limit = beyond(least + reach);
    const { count, labels, costs, bound } = this.detector.listLabels!(step, limit);
    const others = Math.max(bound, limit) - least;
    for (let i = 0, at = step * viterbi.capacity; i < count; i++, at++) {
      viterbi.labels[at] = labels[i];
      viterbi.costs[at] = Math.min(costs[i] - least, others);
    }
    viterbi.counts[step] = count;
    viterbi.bounds[step] = others;
    if (bound < limit) this.isCutShort = true;
    if (bound < limit || !(limit < Infinity)) this.isExhausted[step] = 1;
  }

  /** Writes the inputs, and fetches a point wherever the path leaves the nearest one's label. */
  private finish(nearest: NearestPoints, path: Path): void {
    const { trellis, member } = this;
    const { branches, entries, costs } = this.viterbi;
    path.start = Math.floor(branches[0] / trellis.inputs);
    for (let step = 0; step < branches.length; step++) {
      path.inputs[step] = branches[step] & (trellis.inputs - 1);
      const label = trellis.label[branches[step]];
      if (label === nearest.labels[step]) continue;
      const cost = entries[step] < 0 ? Infinity : costs[entries[step]];
      const limit = beyond(nearest.costs[step] + Math.abs(cost));
      if (this.detector.detect(step, label, member, limit) === Infinity) continue;
      path.members.set(member, step * member.length);
    }
  }
}
