import type { LatticeSignalSet, Path, Trellis } from '@stc/core';
import type { SphereDecoder } from '@stc/sphere-decoder';
import type { DecoderSetup } from './frame-decoder.js';
import { plainListViterbi, type ListViterbi } from './list-viterbi.js';
import { tunedListViterbi } from './tuned-list-viterbi.js';

// These two set the speed, and cannot change a decision.
/** How far a step's first list reaches, in noise variances of one real dimension. */
const FIRST_REACH = 9;
const GROWTH = 1.5;

/** Pushes a radius past rounding error, so that a point which lies on it is inside. */
const beyond = (radius: number): number => radius * (1 + 1e-9) + Number.MIN_VALUE;

/**
 * Finds the nearest path when the nearest points do not form one.
 *
 * A label's cost at a step is how much farther its best point is than the nearest point. A few
 * labels are listed with their costs, and a lower bound stands in for the rest. If the cheapest
 * path uses listed labels only, its cost is true while every rival's is understated, so it is the
 * maximum-likelihood path. If not, the lists grow where it rests on a bound, and Viterbi runs again.
 */
export class PathRepair {
  private readonly trellis: Trellis;
  private readonly viterbi: ListViterbi;
  private readonly dimension: number;
  /** 1 where a list ran out of nodes. Its bound is then accepted, and the frame reported. */
  private readonly isExhausted: Uint8Array;

  constructor(
    { scheme, signals, framing, engine }: DecoderSetup<LatticeSignalSet>,
    private readonly sphere: SphereDecoder,
  ) {
    this.trellis = scheme.trellis;
    this.viterbi = (engine === 'wasm' ? tunedListViterbi : plainListViterbi)(this.trellis, framing);
    this.dimension = 2 * signals.inner.symbols;
    this.isExhausted = new Uint8Array(framing.steps);
  }

  run(path: Path): void {
    const { viterbi, sphere, isExhausted } = this;
    const { bounds, entries } = viterbi;
    const steps = bounds.length;
    // The nearest points' own distances show the size of the noise.
    let sum = 0;
    for (let step = 0; step < steps; step++) sum += sphere.distances[step];
    const noise = sum / (steps * this.dimension);

    isExhausted.fill(0);
    for (let step = 0; step < steps; step++) this.listNearestAlone(step);
    for (let firstChanged = 0; firstChanged < steps;) {
      viterbi.run(firstChanged);
      firstChanged = steps;
      for (let step = steps - 1; step >= 0; step--) {
        if (entries[step] >= 0 || isExhausted[step]) continue;
        this.list(step, Math.max(FIRST_REACH * noise, GROWTH * bounds[step]));
        firstChanged = step;
      }
    }
    this.finish(path);
  }

  private listNearestAlone(step: number): void {
    const { viterbi, sphere } = this;
    viterbi.counts[step] = 1;
    viterbi.labels[step * viterbi.capacity] = sphere.syndromes[step] & (this.trellis.labels - 1);
    viterbi.costs[step * viterbi.capacity] = 0;
    viterbi.bounds[step] = sphere.margins[step];
  }

  private list(step: number, reach: number): void {
    const { viterbi, sphere } = this;
    const { listedLabels, listedDistances, limitHits } = sphere;
    const nearest = sphere.distances[step];
    const radius = beyond(nearest + reach);
    const count = sphere.listLabels(step, radius);
    for (let i = 0, at = step * viterbi.capacity; i < count; i++, at++) {
      viterbi.labels[at] = listedLabels[i];
      viterbi.costs[at] = listedDistances[i] - nearest;
    }
    viterbi.counts[step] = count;
    const isCutShort = sphere.limitHits > limitHits;
    viterbi.bounds[step] = (isCutShort ? radius : sphere.listBound) - nearest;
    if (isCutShort || !(radius < Infinity)) this.isExhausted[step] = 1;
  }

  /** Writes the inputs, and fetches a point wherever the path leaves the nearest one's label. */
  private finish(path: Path): void {
    const { sphere, trellis } = this;
    const { branches, entries, costs } = this.viterbi;
    const mask = trellis.labels - 1;
    path.start = Math.floor(branches[0] / trellis.inputs);
    for (let step = 0; step < branches.length; step++) {
      path.inputs[step] = branches[step] & (trellis.inputs - 1);
      const label = trellis.label[branches[step]];
      if (label === (sphere.syndromes[step] & mask)) continue;
      const cost = entries[step] < 0 ? Infinity : costs[entries[step]];
      sphere.findInCoset(step, label, mask, beyond(sphere.distances[step] + Math.abs(cost)));
    }
  }
}
