import type { Engine } from '@stc/core';
import { createBcjr } from '@stc/trellis';
import type { Demapper, Question } from '../detect/contracts.js';
import type { PayloadMap } from './payload-map.js';

/** Writes the LLRs of a payload. The question's priors are those of the payload's bits. */
export type Posteriors = (demapper: Demapper, question: Question, llrs: Float64Array) => void;

/**
 * The max-log LLRs of a payload, from a demapper and a trellis. The demapper gives the metric of each
 * label. The forward-backward algorithm then gives that of the best whole frame through each input
 * and each label. The first settles the bits of the inputs, and with the second the demapper settles
 * those of the members.
 */
export function posteriorsOf(map: PayloadMap, engine: Engine): Posteriors {
  const { trellis, frame, signals, inputBits, ofInput, ofMember } = map;
  const { steps } = frame;
  const { inputs } = trellis;
  const isUncoded = trellis.next.length === 1 && signals.labels === 1;
  if (isUncoded && ofMember.every((bit, i) => bit === i)) {
    return (demapper, question, llrs) => demapper.demap(question, llrs);
  }
  const bcjr = createBcjr({ ...trellis, labels: signals.labels }, frame, {
    algorithm: 'max-log',
    engine,
  });
  const [memberPriors, memberLlrs] = [0, 1].map(() => new Float64Array(ofMember.length));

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
    demapper.measure(question, bcjr.metrics);
    bcjr.priors.fill(0);
    for (let step = 0; priors && step < steps; step++) fillPriors(step, priors);
    let through = bcjr.run();
    const labels = { own: bcjr.metrics, whole: through.labels };
    // Exact metrics raise the best frame's too, and so may bring other bounds within reach.
    while (demapper.refine?.(question, labels)) through = bcjr.run();
    for (let step = 0; step < steps; step++) writeInputs(step, through.inputs, llrs);
    if (ofMember.length === 0) return;
    demapper.demap(question, memberLlrs, labels);
    for (let i = 0; i < ofMember.length; i++) llrs[ofMember[i]] = memberLlrs[i];
  };
}
