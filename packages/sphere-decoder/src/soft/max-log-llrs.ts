import { InputError, type RealMatrixLike } from '@stc/core';
import { realModel } from '../baseline/real-model.js';
import type { LabelledAlphabet } from './labelling.js';
import { createSoftDetector, type SoftLimits } from './soft-detector.js';

/** Options of `maxLogLlrs`. */
export interface LlrOptions extends SoftLimits {
  /** Variance of one complex noise sample: twice that of an entry of y. */
  readonly n0: number;
  /** An LLR for each bit from elsewhere. ±Infinity marks a known bit. */
  readonly priors?: ArrayLike<number>;
}

/** The result of `maxLogLlrs`. */
export interface SoftDecision {
  /** ln(P(0) / P(1)) of each bit, priors included. */
  readonly llrs: number[];
  /** True when the search ran out of nodes. The LLRs are then not exact. */
  readonly searchLimitHit: boolean;
}

/** Exact max-log LLRs of the bits of u, where y = H u + noise. H is real and given by rows. */
export function maxLogLlrs(
  H: RealMatrixLike,
  y: ArrayLike<number>,
  alphabets: readonly LabelledAlphabet[],
  options: LlrOptions,
): SoftDecision {
  const { n0, priors, clip, nodeBudget } = options ?? {};
  const { rows, columns, matrix } = realModel(H, y);
  const detector = createSoftDetector({ alphabets, rows, clip, nodeBudget });
  if (detector.matrix.length !== matrix.length) {
    throw new InputError(
      `H has ${columns} columns but the alphabets fill ${detector.matrix.length / rows}.`,
    );
  }
  if (priors && priors.length !== detector.priors.length) {
    throw new InputError(`There are ${detector.priors.length} bits but ${priors.length} priors.`);
  }
  detector.matrix.set(matrix);
  detector.received.set(y);
  detector.priors.set(priors ?? []);
  detector.prepare();
  const searchLimitHit = !detector.detect(n0);
  return { llrs: Array.from(detector.llrs), searchLimitHit };
}
