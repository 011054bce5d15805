import type { DetectorSetup } from '@stc/core';
import type { Demapper, Question, Receiver, Search } from '../detect/contracts.js';
import { withWorkOf } from '../detect/measure.js';

/** What is asked about the bits of one member, and where the answer goes. */
export interface MemberBits {
  n0: number;
  readonly priors: Float64Array;
  /** Any value beyond one of these bounds will do for an LLR beyond it. The range always holds 0. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly llrs: Float64Array;
}

/** Soft output for one step and one label at a time. `measure` serves frames without priors. */
export interface Weigher extends Receiver, Pick<Search, 'measure'> {
  /** Fills `bits.llrs` from the points with `label`, and returns their least metric. */
  weigh(step: number, label: number, bits: MemberBits): number;
}

/** Joins the answers for the labels of each step. Only those near enough to matter are asked about. */
export function labelByLabel(weigher: Weigher, { signals, steps }: DetectorSetup): Demapper {
  const { labels } = signals;
  const count = signals.memberFields.reduce((sum, width) => sum + width);
  const [priors, low, high, llrs] = [0, 1, 2, 3].map(() => new Float64Array(count));
  const bits = { n0: 1, priors, low, high, llrs };
  /** `[bit][value]`: the metric of the best frame with that value, and the most that matters. */
  const [least, reach] = [0, 1].map(() => new Float64Array(2 * count));

  function ask({ n0, priors: all, clip, extrinsicClip }: Question, step: number): void {
    bits.n0 = n0;
    for (let bit = 0; bit < count; bit++) {
      const prior = (priors[bit] = all ? all[step * count + bit] : 0);
      low[bit] = prior - extrinsicClip < -clip ? prior - extrinsicClip : -clip;
      high[bit] = prior + extrinsicClip > clip ? prior + extrinsicClip : clip;
    }
  }

  /** Takes in a label whose best frame has `metric`. Returns the most that can matter from now on. */
  function weighLabel(step: number, label: number, metric: number): number {
    for (let bit = 0; bit < count; bit++) {
      low[bit] = Math.min(0, metric - reach[2 * bit]);
      high[bit] = Math.max(0, reach[2 * bit + 1] - metric);
    }
    weigher.weigh(step, label, bits);
    let farthest = 0;
    for (let slot = 0; slot < least.length; slot++) {
      const llr = llrs[slot >> 1];
      least[slot] = Math.min(least[slot], metric + Math.max(0, slot & 1 ? llr : -llr));
      reach[slot] = Math.min(reach[slot], least[slot]);
      farthest = Math.max(farthest, reach[slot]);
    }
    return farthest;
  }

  /** The best label goes first, since it rules out most. */
  function weighLabels(step: number, whole: Float64Array): void {
    for (let bit = 0; bit < count; bit++) {
      reach[2 * bit] = -low[bit];
      reach[2 * bit + 1] = high[bit];
    }
    least.fill(Infinity);
    const first = step * labels;
    let best = 0;
    for (let label = 1; label < labels; label++)
      if (whole[first + label] < whole[first + best]) best = label;
    let farthest = weighLabel(step, best, 0);
    for (let label = 0; label < labels; label++) {
      const metric = whole[first + label] - whole[first + best];
      if (label !== best && metric < farthest) farthest = weighLabel(step, label, metric);
    }
    for (let bit = 0; bit < count; bit++) llrs[bit] = least[2 * bit + 1] - least[2 * bit];
  }

  /** Small differences must survive beside the priors, so what all labels share is taken out. */
  function fromCosts(costs: Float64Array, n0: number): void {
    for (let first = 0; first < steps * labels; first += labels) {
      let nearest = Infinity;
      for (let at = first; at < first + labels; at++) if (costs[at] < nearest) nearest = costs[at];
      for (let at = first; at < first + labels; at++) costs[at] = (costs[at] - nearest) / n0;
    }
  }

  return withWorkOf(weigher, {
    receive: weigher.receive,
    measure(question, metrics) {
      if (weigher.measure && !question.priors) {
        weigher.measure(metrics);
        return fromCosts(metrics, question.n0);
      }
      for (let step = 0, at = 0; step < steps; step++) {
        ask(question, step);
        low.fill(0);
        high.fill(0);
        for (let label = 0; label < labels; label++)
          metrics[at++] = weigher.weigh(step, label, bits);
      }
    },
    demap(question, found, through, wanted) {
      for (let i = 0; i < (wanted?.length ?? steps); i++) {
        const step = wanted ? wanted[i] : i;
        ask(question, step);
        if (through) weighLabels(step, through.whole);
        else weigher.weigh(step, 0, bits);
        for (let bit = 0; bit < count; bit++) found[step * count + bit] = llrs[bit];
      }
    },
  } satisfies Demapper);
}
