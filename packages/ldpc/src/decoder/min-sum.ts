import { CERTAIN } from './arithmetic.js';
import type { Beliefs, Rule } from './contract.js';

/** Normalised min-sum, on LLRs. `edges` has the column of each edge. */
export function minSum(beliefs: Beliefs, mostDegree: number, edges: number[], scale: number): Rule {
  const { priors, posteriors, extrinsics, messages } = beliefs;
  const [incoming, earlier] = [0, 1].map(() => new Float32Array(mostDegree));
  const factor = Math.fround(scale);
  return {
    start() {
      for (let i = 0; i < priors.length; i++) posteriors[i] = priors[i] + extrinsics[i];
    },
    updateCheck(check, first) {
      let isOdd = false;
      for (let i = 0, least = CERTAIN; i < check.length; i++) {
        incoming[i] = posteriors[check[i]] - messages[first + i];
        earlier[i] = least;
        isOdd = isOdd !== incoming[i] < 0;
        least = Math.min(least, Math.abs(incoming[i]));
      }
      for (let i = check.length - 1, least = CERTAIN; i >= 0; i--) {
        const size = factor * Math.min(least, earlier[i]);
        least = Math.min(least, Math.abs(incoming[i]));
        messages[first + i] = isOdd === incoming[i] < 0 ? size : -size;
        posteriors[check[i]] = incoming[i] + messages[first + i];
      }
    },
    finish() {
      extrinsics.fill(0);
      for (let edge = 0; edge < edges.length; edge++) extrinsics[edges[edge]] += messages[edge];
    },
  };
}
