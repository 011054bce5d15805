import type { Engine } from '@stc/core';
import { createBcjr } from '@stc/trellis';
import type { Demapper, Question } from '../detect/contracts.js';
import type { PayloadMap } from './payload-map.js';

/** Writes the LLRs of a payload. The question's priors are those of the payload's bits. */
export type Posteriors = (demapper: Demapper, question: Question, llrs: Float64Array) => void;

/** A label that the detector has no point for counts as this much worse than the best. */
const UNSEEN = 1e4;

/**
 * The max-log LLRs of a payload, from a demapper and a trellis. The demapper gives the metric of each
 * label. The forward-backward algorithm then gives that of the best whole frame through each input
 * and each label. The first settles the bits of the inputs, and with the second the demapper settles
 * those of the members.
 */
export function posteriorsOf(map: PayloadMap, engine: Engine): Posteriors {
  const { trellis, frame, signals, inputBits, ofInput, ofMember } = map;
  const { steps } = frame;
  const { inputs, labels } = trellis;
  const isUncoded = trellis.next.length === 1 && signals.labels === 1;
  if (isUncoded && ofMember.every((bit, i) => bit === i)) {
    return (demapper, question, llrs) => demapper.demap(question, llrs);
  }
  const bcjr = createBcjr(trellis, frame, { algorithm: 'max-log', engine });
  const [memberPriors, memberLlrs] = [0, 1].map(() => new Float64Array(ofMember.length));
  const [own, whole] = [0, 1].map(() => new Float64Array(steps * signals.labels).fill(Infinity));

  function fillMetrics(step: number): void {
    const [from, to] = [step * signals.labels, step * labels];
    let best = Infinity;
    for (let at = from; at < from + labels; at++) if (own[at] < best) best = own[at];
    for (let label = 0; label < labels; label++) {
      const metric = own[from + label];
      bcjr.metrics[to + label] = metric < Infinity ? metric - best : UNSEEN;
    }
  }

  function fillPriors(step: number, given: Float64Array): void {
    for (let bit = 0; bit < inputBits; bit++) {
      const prior = given[ofInput[step * inputBits + bit]] ?? 0;
      for (let input = 0; input < inputs && prior !== 0; input++) {
        bcjr.priors[step * inputs + input] += Math.max(0, (input >> bit) & 1 ? prior : -prior);
      }
    }
  }

  function writeInputs(step: number, metrics: Float64Array, llrs: Float64Array): void {
    for (let bit = 0; bit < inputBits; bit++) {
      const source = ofInput[step * inputBits + bit];
      if (source < 0) continue;
      let [zero, one] = [Infinity, Infinity];
      for (let input = 0; input < inputs; input++) {
        const metric = metrics[step * inputs + input];
        if ((input >> bit) & 1) one = Math.min(one, metric);
        else zero = Math.min(zero, metric);
      }
      llrs[source] = one - zero;
    }
  }

  return (demapper, given, llrs) => {
    const { priors } = given;
    const hasPriors = priors !== undefined && ofMember.length > 0;
    for (let i = 0; hasPriors && i < ofMember.length; i++) memberPriors[i] = priors[ofMember[i]];
    const question = { ...given, priors: hasPriors ? memberPriors : undefined };
    demapper.measure(question, own);
    bcjr.priors.fill(0);
    for (let step = 0; step < steps; step++) {
      fillMetrics(step);
      if (priors) fillPriors(step, priors);
    }
    const through = bcjr.run();
    for (let step = 0; step < steps; step++) writeInputs(step, through.inputs, llrs);
    if (ofMember.length === 0) return;
    for (let step = 0; step < steps; step++) {
      whole.set(through.labels.subarray(step * labels, (step + 1) * labels), step * signals.labels);
    }
    demapper.demap(question, memberLlrs, { own, whole });
    for (let i = 0; i < ofMember.length; i++) llrs[ofMember[i]] = memberLlrs[i];
  };
}
