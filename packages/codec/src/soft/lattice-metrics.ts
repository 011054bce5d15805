import { InputError, type LatticeSignalSet, type Reception } from '@stc/core';
import { createSoftDetector, type SoftDetector, type SoftLimits } from '@stc/sphere-decoder';
import { writeMatrices, type RealModel } from '../decode/real-model.js';
import { labellingOf } from '../signals/labelling.js';
import { offer, priorCost, type BitMetrics } from './bit-metrics.js';

const MOST_COSET_BITS = 8;

/**
 * One tree search for each codeword. In a subcode the first bits choose a coset of 2Zⁿ, inside
 * which the symbols are independent again; so each coset has a search of its own.
 */
export function latticeMetrics(
  signals: LatticeSignalSet,
  model: RealModel,
  limits: SoftLimits,
): BitMetrics {
  const { rows, steps, span } = model;
  const cosetBits = signals.partition?.sublatticeVectors.length ?? 0;
  const detectors = cosetDetectors(signals, cosetBits, rows, limits);
  const size = detectors[0].matrix.length;
  const matrices = new Float64Array(Math.ceil(steps / span) * size);
  let samples: Reception['samples'];

  function prepare(block: number): void {
    for (const detector of detectors) {
      for (let i = 0; i < size; i++) detector.matrix[i] = matrices[block * size + i];
      detector.prepare();
    }
  }

  return {
    load(reception) {
      samples = reception.samples;
      writeMatrices(model, reception.gains, matrices);
    },
    measure(step, n0, priors, least) {
      if (step % span === 0) prepare(step / span);
      let isExact = true;
      for (let coset = 0; coset < detectors.length; coset++) {
        const detector = detectors[coset];
        const { llrs } = detector;
        for (let r = 0; r < rows; r++) detector.received[r] = samples[step * rows + r];
        for (let i = 0; i < llrs.length; i++) detector.priors[i] = priors[cosetBits + i];
        if (!detector.detect(n0)) isExact = false;
        // A lone coset's metric would cancel in each LLR, and only cost precision.
        const metric = cosetBits === 0 ? 0 : detector.metric + priorCost(coset, cosetBits, priors);
        offer(coset, cosetBits, metric, least);
        for (let i = 0, at = 2 * cosetBits; i < llrs.length; i++, at += 2) {
          least[at] = Math.min(least[at], metric + Math.max(0, -llrs[i]));
          least[at + 1] = Math.min(least[at + 1], metric + Math.max(0, llrs[i]));
        }
      }
      return isExact;
    },
  };
}

function cosetDetectors(
  { constellations, partition }: LatticeSignalSet,
  cosetBits: number,
  rows: number,
  limits: SoftLimits,
): SoftDetector[] {
  if (cosetBits > MOST_COSET_BITS) {
    throw new InputError(
      `Soft output takes subcodes of up to ${MOST_COSET_BITS} sublattice vectors, not ${cosetBits}.`,
    );
  }
  const { cosetPieces, symbolPieces, parityBits } = labellingOf(constellations, partition);
  return Array.from(cosetPieces[0]?.parities ?? [0], (parities) => {
    const alphabets = symbolPieces.map(({ values }, s) => ({
      points: values.filter(
        (_, i) => !parityBits || ((i >> 1) & 3) === ((parities >>> (2 * s)) & 3),
      ),
    }));
    return createSoftDetector({ ...limits, alphabets, rows });
  });
}
