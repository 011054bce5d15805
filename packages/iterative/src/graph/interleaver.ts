import type { Reception } from '@stc/core';
import type { Stage } from './stage.js';

/**
 * Sends the first uses of all codewords, then the second ones, and so on. A fade that lasts a few
 * uses then takes only a part of any codeword.
 */
export function useInterleaver(tx: number, uses: number, steps: number): Stage {
  const frameLength = steps * uses;
  const places = Int32Array.from(
    { length: frameLength },
    (_, k) => (k % uses) * steps + Math.floor(k / uses),
  );
  const sent = new Float64Array(2 * tx * frameLength);
  /** Entry k of `to` is the entry of `from` that holds for the place of use k. */
  function gather(from: Float64Array, span: number, to: Float64Array): Float64Array {
    const width = to.length / frameLength;
    for (let use = 0, at = 0; use < frameLength; use++) {
      const start = Math.floor(places[use] / span) * width;
      for (let k = 0; k < width; k++) to[at++] = from[start + k];
    }
    return to;
  }
  return {
    send(codewords) {
      for (let use = 0, at = 0; use < frameLength; use++) {
        for (let k = 0; k < 2 * tx; k++) sent[2 * tx * places[use] + k] = codewords[at++];
      }
      return sent;
    },
    open(rx, blockLength) {
      const samples = new Float64Array(2 * rx * frameLength);
      const gains = blockLength < frameLength ? new Float64Array(samples.length * tx) : undefined;
      const coherence = gains ? 1 : frameLength;
      const undo = (given: Reception): Reception => ({
        rx,
        samples: gather(given.samples, 1, samples),
        gains: gains ? gather(given.gains, blockLength, gains) : given.gains,
        coherence,
        n0: given.n0,
        estimateError: given.estimateError,
      });
      return { coherence, undo };
    },
  };
}
