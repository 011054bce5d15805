import { InputError, type LatticeSignalSet } from '@stc/core';
import { createViterbi } from '@stc/trellis';
import type { DecoderSetup, FrameDecoder } from './frame-decoder.js';
import { latticeDetector } from './lattice-detector.js';

const MAX_SEARCHES = 2 ** 16;

/**
 * The reference decoder of the literature: for every codeword, one search in each coset of 2Zⁿ;
 * then Viterbi on the least distance of each label.
 */
export function perCosetDecoder(setup: DecoderSetup<LatticeSignalSet>): FrameDecoder {
  const { scheme, signals, framing, engine } = setup;
  const { labels, partition } = signals;
  const uncodedBits = partition?.sublatticeVectors.length ?? 0;
  if (labels * 2 ** uncodedBits > MAX_SEARCHES) {
    throw new InputError(
      `per-coset would run ${labels * 2 ** uncodedBits} searches for each codeword. ` +
        'Use --decoder ml, which decides the same.',
    );
  }
  const { sphere, load, readMembers } = latticeDetector(setup);
  const viterbi = createViterbi(scheme.trellis, framing, { engine });
  const shift = 2 * signals.inner.symbols - uncodedBits;
  const mask = partition ? -1 : 0;
  const bestCosets = new Int32Array(framing.steps * labels);

  return {
    decode(reception, path) {
      load(reception);
      viterbi.metrics.fill(Infinity);
      for (let step = 0, cell = 0; step < framing.steps; step++) {
        for (let label = 0; label < labels; label++, cell++) {
          for (let uncoded = 0; uncoded < 2 ** uncodedBits; uncoded++) {
            const coset = (uncoded << shift) | label;
            const distance = sphere.findInCoset(step, coset, mask);
            if (distance >= viterbi.metrics[cell]) continue;
            viterbi.metrics[cell] = distance;
            bestCosets[cell] = coset;
          }
        }
      }
      const best = viterbi.run();
      path.start = best.start;
      path.inputs.set(best.inputs);
      // Without a partition, the only search has already left its point in place.
      for (let step = 0; partition && step < framing.steps; step++) {
        sphere.findInCoset(step, bestCosets[step * labels + best.labels[step]], mask);
      }
      readMembers(path.members);
      return sphere.limitHits > 0;
    },
  };
}
