import { InputError, requireFinite } from '@stc/core';
import { copyScaled, requireNoise } from '../baseline/real-model.js';
import { Factor } from '../plain/factor.js';
import { toProblem } from '../problem.js';
import { Hypotheses } from './hypotheses.js';
import { labelColumns, type LabelledAlphabet } from './labelling.js';
import { SingleTreeSearch } from './single-tree-search.js';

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

/** Allocates a soft detector for one shape. */
export function createSoftDetector(options: SoftDetectorOptions): SoftDetector {
  const { alphabets, rows, clip = Infinity } = options;
  if (typeof clip !== 'number' || !(clip > 0)) {
    throw new InputError(`The clipping level must be a number above 0, not ${clip}.`);
  }
  const columns = labelColumns(alphabets);
  const space = { alphabets: columns.map(({ values }) => values) };
  const problem = toProblem({ space, rows, nodeBudget: options.nodeBudget });
  const last = columns[columns.length - 1];
  const bits = last.firstBit + last.bits;

  const [matrix, basis] = [0, 1].map(() => new Float64Array(columns.length * rows));
  const [received, target] = [0, 1].map(() => new Float64Array(rows));
  const [priors, llrs] = [0, 1].map(() => new Float64Array(bits));
  const factor = new Factor(problem, basis);
  const hypotheses = new Hypotheses(bits, clip);
  const search = new SingleTreeSearch(columns, factor, hypotheses);
  let scale: number | undefined;

  return {
    matrix,
    received,
    priors,
    llrs,
    get metric() {
      return hypotheses.best;
    },
    prepare() {
      scale = copyScaled(matrix, basis);
      factor.update();
    },
    detect(n0) {
      if (scale === undefined) throw new InputError('Fill the matrix and call prepare first.');
      requireNoise(n0);
      requireFinite('The received vector', received);
      for (let bit = 0; bit < bits; bit++) {
        if (Number.isNaN(priors[bit])) throw new InputError(`Prior ${bit} is not a number.`);
      }
      for (let r = 0; r < rows; r++) target[r] = received[r] * scale;
      hypotheses.clear(priors);
      const precision = 1 / Math.max(n0 * scale * scale, LEAST_NOISE);
      const isComplete = search.run(target, precision, problem.nodeBudget);
      if (isComplete && hypotheses.best === Infinity) {
        throw new InputError('Squared distances overflow. Scale y or the alphabets down.');
      }
      hypotheses.write(llrs, priors, isComplete);
      return isComplete;
    },
  };
}
