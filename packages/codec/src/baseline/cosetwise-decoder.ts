import { InputError, type LatticeSignalSet, type Reception } from '@stc/core';
import { createBaselineDetector, type BaselineOptions } from '@stc/sphere-decoder';
import { createViterbi } from '@stc/trellis';
import type { DecoderSetup, FrameDecoder } from '../decode/frame-decoder.js';
import { realModel, writeMatrices } from '../decode/real-model.js';
import { searchSpace } from '../decode/search-space.js';
import { labellingOf, readMembers } from '../signals/labelling.js';

/**
 * Runs an approximate detector once in each label's coset, then Viterbi on its metrics. An uncoded
 * scheme has one label, so that this is the detector itself.
 */
export function cosetwiseDecoder(
  { method, k }: Pick<BaselineOptions, 'method' | 'k'>,
  { scheme, signals, framing, rx, coherence, engine }: DecoderSetup<LatticeSignalSet>,
): FrameDecoder {
  const { labels, inner, constellations, partition } = signals;
  const model = realModel(inner, rx, coherence, framing.steps);
  const { steps, rows, span } = model;
  const space = searchSpace(signals);
  const columns = space.alphabets.length;
  const detector = createBaselineDetector({ method, k, space, rows });
  const viterbi = createViterbi(scheme.trellis, framing, { engine });
  const labelling = labellingOf(constellations, partition);
  const matrices = new Float64Array(Math.ceil(steps / span) * columns * rows);
  const points = new Int32Array(columns * steps);
  const syndromes = new Int32Array(steps);

  /** Steps must come in order, from 0. */
  function load({ samples, n0 }: Reception, step: number): void {
    const { matrix, received } = detector;
    if (step % span === 0) {
      const at = (step / span) * matrix.length;
      for (let i = 0; i < matrix.length; i++) matrix[i] = matrices[at + i];
      detector.prepare(n0);
    }
    for (let r = 0; r < rows; r++) received[r] = samples[step * rows + r];
  }

  function keepPoint(step: number): void {
    syndromes[step] = 0;
    for (let j = 0; j < columns; j++) {
      const index = (points[j * steps + step] = detector.indices[j]);
      if (index & 1) syndromes[step] ^= space.cosets?.syndromes[j] ?? 0;
    }
  }

  return {
    decode(reception, path) {
      if (method === 'mmse' && reception.n0 === undefined) {
        throw new InputError('mmse needs the noise variance. Pass n0.');
      }
      writeMatrices(model, reception.gains, matrices);
      for (let step = 0; step < steps; step++) {
        load(reception, step);
        for (let label = 0; label < labels; label++) {
          viterbi.metrics[step * labels + label] = detector.detect(label, labels - 1);
        }
        if (labels === 1) keepPoint(step);
      }
      const best = viterbi.run();
      path.start = best.start;
      path.inputs.set(best.inputs);
      // Finding the chosen points again costs less than storing one for every label.
      for (let step = 0; labels > 1 && step < steps; step++) {
        load(reception, step);
        detector.detect(best.labels[step], labels - 1);
        keepPoint(step);
      }
      readMembers(labelling, points, syndromes, path.members);
      return false;
    },
  };
}
