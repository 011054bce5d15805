import type { DetectorSetup } from '@stc/core';
import type { Demapper, Question, Weigher } from '../detect/contracts.js';
import { withWorkOf } from '../detect/measure.js';
import { labelMetrics } from './label-metrics.js';

/** Joins the answers for the labels of each step. Only those near enough to matter are asked about. */
export function labelByLabel(weigher: Weigher, setup: DetectorSetup): Demapper {
  const { signals, steps, coherence } = setup;
  const { labels } = signals;
  const { priors, low, high, llrs } = weigher.bits;
  const count = llrs.length;
  const widths = Int32Array.from(signals.memberFields);
  const nearest = new Int32Array(steps * widths.length);
  /** `[bit][value]`: the metric of the best frame with that value, and the most that matters. */
  const [least, reach] = [0, 1].map(() => new Float64Array(2 * count));

  function ask({ priors: all, clip, extrinsicClip }: Question, step: number): void {
    for (let bit = 0; bit < count; bit++) {
      const prior = (priors[bit] = all ? all[step * count + bit] : 0);
      low[bit] = prior - extrinsicClip < -clip ? prior - extrinsicClip : -clip;
      high[bit] = prior + extrinsicClip > clip ? prior + extrinsicClip : clip;
    }
  }

  /** Takes in a label whose best frame has `metric`. Returns the most that can matter from now on. */
  function weighLabel(step: number, label: number, n0: number, metric: number): number {
    for (let bit = 0; bit < count; bit++) {
      low[bit] = Math.min(0, metric - reach[2 * bit]);
      high[bit] = Math.max(0, reach[2 * bit + 1] - metric);
    }
    weigher.weigh(step, label, n0);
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
  function weighLabels(step: number, n0: number, whole: Float64Array): void {
    for (let bit = 0; bit < count; bit++) {
      reach[2 * bit] = -low[bit];
      reach[2 * bit + 1] = high[bit];
    }
    least.fill(Infinity);
    const first = step * labels;
    let best = 0;
    for (let label = 1; label < labels; label++)
      if (whole[first + label] < whole[first + best]) best = label;
    let farthest = weighLabel(step, best, n0, 0);
    for (let label = 0; label < labels; label++) {
      const metric = whole[first + label] - whole[first + best];
      if (label !== best && metric < farthest) farthest = weighLabel(step, label, n0, metric);
    }
    for (let bit = 0; bit < count; bit++) llrs[bit] = least[2 * bit + 1] - least[2 * bit];
  }

  function writeCertain(step: number, found: Float64Array): void {
    for (let field = 0, bit = step * count; field < widths.length; field++) {
      const member = nearest[step * widths.length + field];
      for (let shift = widths[field] - 1; shift >= 0; shift--) {
        found[bit++] = (1 - 2 * ((member >> shift) & 1)) * Infinity;
      }
    }
  }

  return withWorkOf(weigher, {
    receive: weigher.receive,
    ...labelMetrics(weigher, setup),
    demap(question, found, through) {
      // Without priors or a trellis, a codeword has only clipped LLRs if every point but the nearest
      // costs a whole clipping level more. At the high SNR that slow fading needs, most are like that.
      const clear = question.n0 * question.reach;
      const isScreened =
        coherence > signals.uses && !through && !question.priors && clear < Infinity;
      const margins = isScreened ? weigher.search?.findNearest?.(nearest).margins : undefined;
      for (let step = 0; step < steps; step++) {
        if (margins && margins[step] > clear) {
          writeCertain(step, found);
          continue;
        }
        ask(question, step);
        if (through) weighLabels(step, question.n0, through.whole);
        else weigher.weigh(step, 0, question.n0);
        for (let bit = 0; bit < count; bit++) found[step * count + bit] = llrs[bit];
      }
    },
  } satisfies Demapper);
}
