import type { DetectorSetup } from '@stc/core';
import type { Demapper, Question, Weigher } from '../detect/contracts.js';

/** A label that the detector has no point for counts as this much worse than the best. */
const UNSEEN = 1e4;
// These two set the speed, and cannot change an LLR.
/** Lists of labels reach this much farther than the LLRs, so that few bounds need a second look. */
const SLACK = 5;
const FARTHEST = 30;

/**
 * The metric of each label, over that of the step's best. Where LLRs are clipped and the detector
 * can list labels, the far ones get a lower bound, which is made exact only if the trellis finds that
 * it matters. That is path repair, for soft output.
 */
export function labelMetrics(
  weigher: Weigher,
  { signals, steps }: DetectorSetup,
): Pick<Demapper, 'measure' | 'refine'> {
  const { labels, memberFields } = signals;
  const { search, bits } = weigher;
  const [member, members] = [1, steps].map((count) => new Int32Array(count * memberFields.length));
  const isBound = new Uint8Array(steps * labels);
  /** What has been taken from the metrics of each step. */
  const origins = new Float64Array(steps);
  let hasBounds = false;

  /** Sets the priors of a step, and asks for no LLR. */
  function ask({ priors }: Question, step: number): void {
    for (let bit = 0, { length } = bits.priors; bit < length; bit++) {
      bits.priors[bit] = priors ? priors[step * length + bit] : 0;
      bits.low[bit] = bits.high[bit] = 0;
    }
  }

  const exact = ({ n0, priors }: Question, step: number, label: number): number =>
    search && !priors ? search.detect(step, label, member) / n0 : weigher.weigh(step, label, n0);

  function writeBounds({ n0, priors, reach }: Question, metrics: Float64Array): void {
    const { costs: nearest } = search!.findNearest!(members);
    const radius = Math.min(reach, FARTHEST) + SLACK;
    isBound.fill(1);
    for (let step = 0, first = 0; step < steps; step++, first += labels) {
      const limit = nearest[step] * (1 + 1e-9) + radius * n0;
      const list = search!.listLabels!(step, limit);
      let least = Infinity;
      for (let i = 0; i < list.count; i++) least = Math.min(least, list.costs[i]);
      const isWhole = list.count > 0 && list.bound >= limit;
      origins[step] = isWhole ? least / n0 : 0;
      metrics.fill(isWhole ? radius : 0, first, first + labels);
      for (let i = 0; isWhole && i < list.count; i++) {
        metrics[first + list.labels[i]] = (list.costs[i] - least) / n0;
        // Priors only add to a metric.
        if (!priors) isBound[first + list.labels[i]] = 0;
      }
    }
  }

  return {
    measure(question, metrics) {
      hasBounds = search?.listLabels !== undefined && question.reach < Infinity;
      if (hasBounds) return writeBounds(question, metrics);
      const isAtOnce = search?.measure !== undefined && !question.priors;
      if (isAtOnce) search.measure!(metrics);
      const unit = isAtOnce ? 1 / question.n0 : 1;
      for (let step = 0, first = 0; step < steps; step++, first += labels) {
        ask(question, step);
        let best = Infinity;
        for (let at = first; at < first + labels; at++) {
          if (!isAtOnce) metrics[at] = exact(question, step, at - first);
          if (metrics[at] < best) best = metrics[at];
        }
        for (let at = first; at < first + labels; at++) {
          metrics[at] = metrics[at] < Infinity ? (metrics[at] - best) * unit : UNSEEN;
        }
      }
    },
    refine(question, { own, whole }) {
      let hasChanged = false;
      for (let at = 0; hasBounds && at < isBound.length; at++) {
        if (!isBound[at] || whole[at] > question.reach) continue;
        const step = Math.floor(at / labels);
        ask(question, step);
        own[at] = exact(question, step, at % labels) - origins[step];
        isBound[at] = 0;
        hasChanged = true;
      }
      return hasChanged;
    },
  };
}
