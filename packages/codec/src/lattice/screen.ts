import type { Demapper } from '../detect/contracts.js';
import { withWorkOf } from '../detect/measure.js';
import { sphereDetector } from './detector.js';
import type { LatticeSetup } from './frame-sphere.js';

/** So many codewords must share a matrix for their nearest points to cost less than they save. */
const SHARED = 16;

/**
 * Without priors or a trellis, a codeword has only clipped LLRs if every point but the nearest costs
 * a whole clipping level more. In slow fading at a high SNR, most codewords are like that.
 */
export function screened(demapper: Demapper, setup: LatticeSetup): Demapper {
  const { signals, steps, coherence } = setup;
  if (signals.labels > 1 || Math.min(steps, coherence / signals.uses) < SHARED) return demapper;
  const search = sphereDetector(setup);
  const widths = Int32Array.from(signals.memberFields);
  const members = new Int32Array(steps * widths.length);
  const unclear = new Int32Array(steps);
  const bits = widths.reduce((sum, width) => sum + width);
  return withWorkOf(demapper, {
    measure: demapper.measure,
    receive(reception) {
      demapper.receive(reception);
      search.receive(reception);
    },
    demap(question, llrs, labels) {
      const margin = question.n0 * Math.max(question.clip, question.extrinsicClip);
      if (question.priors || labels || margin === Infinity)
        return demapper.demap(question, llrs, labels);
      const { margins } = search.findNearest(members);
      let count = 0;
      for (let step = 0; step < steps; step++)
        if (!(margins[step] > margin)) unclear[count++] = step;
      demapper.demap(question, llrs, labels, unclear.subarray(0, count));
      for (let step = 0; step < steps; step++) {
        for (
          let field = 0, bit = step * bits;
          margins[step] > margin && field < widths.length;
          field++
        ) {
          const member = members[step * widths.length + field];
          for (let shift = widths[field] - 1; shift >= 0; shift--) {
            llrs[bit++] = (1 - 2 * ((member >> shift) & 1)) * Infinity;
          }
        }
      }
    },
  } satisfies Demapper);
}
