import { InputError, type Engine } from '@stc/core';
import { requireFinite, warnOfUnknownOptions } from '@stc/core/internal';
import { copyScaled, requireNoise } from '../baseline/real-model.js';
import { createSphereDecoder } from '../create-sphere-decoder.js';
import { BitSearch } from './bit-search.js';
import type { LabelledAlphabet } from './labelling.js';

/** Less noise than this, beside a largest gain of 1, counts as this much: LLRs then stay finite. */
const LEAST_NOISE = 1e-100;

/** Limits on the search for LLRs. */
export interface SoftLimits {
  /** LLRs are clipped to ±`clip`, which shortens the search a great deal. Default: no clipping. */
  readonly clip?: number;
  /** A search gives up after this many nodes. Default five million. */
  readonly nodeBudget?: number;
}

/** Options of `createSoftDetector`. */
export interface SoftDetectorOptions extends SoftLimits {
  readonly alphabets: readonly LabelledAlphabet[];
  /** Rows of the real matrix. There may be fewer rows than columns. */
  readonly rows: number;
  /** Default `wasm`. */
  readonly engine?: Engine;
}

/**
 * Exact max-log LLRs, ln(P(0) / P(1)), for y = G u + noise of variance N0 / 2 in each entry. Fill
 * `matrix` and call `prepare`; then fill `received` and call `detect`, as often as G stays the same.
 */
export interface SoftDetector {
  /** `[column][row]`. */
  readonly matrix: Float64Array;
  readonly received: Float64Array;
  /** An LLR for each bit from elsewhere; 0 at first. ±Infinity marks a known bit. */
  readonly priors: Float64Array;
  /** A posteriori, so they include the priors. Symbols come in order, each from its top bit. */
  readonly llrs: Float64Array;
  /**
   * The least |y − G u|² / N0 of the last search, plus |prior| for each bit of u that goes against
   * its prior. It leaves out the part of y that no u can explain.
   */
  readonly metric: number;
  prepare(): void;
  /** Fills `llrs`. Returns false if the search ran out of nodes, and they are not exact. */
  detect(n0: number): boolean;
}

/**
 * Allocates a soft detector for one shape.
 * @example
 * const detector = createSoftDetector({ alphabets: [[1, -1]], rows: 1 });
 * detector.matrix[0] = 1;
 * detector.prepare();
 * detector.received[0] = 0.5;
 * detector.detect(0.5); // detector.llrs[0] is 4
 */
export function createSoftDetector(options: SoftDetectorOptions): SoftDetector {
  const known = ['alphabets', 'rows', 'clip', 'nodeBudget', 'engine'];
  warnOfUnknownOptions('createSoftDetector', options, known);
  const { alphabets, rows, clip = Infinity, nodeBudget, engine } = options;
  if (typeof clip !== 'number' || !(clip > 0)) {
    throw new InputError(`The clipping level must be a number above 0, not ${clip}.`);
  }
  const search = new BitSearch({ alphabets, nodeBudget, engine });
  // The kernel would rescale the alphabets.
  const sphere = createSphereDecoder({
    space: { alphabets: search.alphabets },
    rows,
    engine: 'plain',
  });
  search.low.fill(-clip);
  search.high.fill(clip);
  const [matrix, received, priors, llrs] = [
    sphere.matrices,
    sphere.received,
    search.priors,
    search.llrs,
  ].map((of) => of.slice());
  let scale: number | undefined;
  let metric = Infinity;

  return {
    matrix,
    received,
    priors,
    llrs,
    get metric() {
      return metric;
    },
    prepare() {
      scale = copyScaled(matrix, sphere.matrices);
      sphere.prepare();
    },
    detect(n0) {
      if (scale === undefined) throw new InputError('Fill the matrix and call prepare first.');
      requireNoise(n0);
      requireFinite('The received vector', received);
      for (let bit = 0; bit < priors.length; bit++) {
        if (Number.isNaN(priors[bit])) throw new InputError(`Prior ${bit} is not a number.`);
      }
      for (let r = 0; r < rows; r++) sphere.received[r] = received[r] * scale;
      search.priors.set(priors);
      search.aim(sphere.treeOf(0));
      metric = search.run(Math.max(n0 * scale * scale, LEAST_NOISE));
      if (search.isComplete && metric === Infinity) {
        throw new InputError('Squared distances overflow. Scale y or the alphabets down.');
      }
      for (let bit = 0; bit < llrs.length; bit++) {
        llrs[bit] = Math.max(-clip, Math.min(clip, search.llrs[bit]));
      }
      return search.isComplete;
    },
  };
}
