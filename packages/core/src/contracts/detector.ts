import type { Reception } from './channel.js';
import type { Engine } from './engine.js';
import type { SignalSet } from './signal-set.js';

/** The first stage of a receiver. It judges each codeword alone, and serves every outer code. */
export interface Detector {
  readonly name: string;
  /** Refuses a set-up that it cannot serve, and allocates all that the frames need. */
  open(setup: DetectorSetup): OpenDetector;
}

/** All that a detector may know in advance. */
export interface DetectorSetup<Signals extends SignalSet = SignalSet> {
  readonly signals: Signals;
  /** Codewords in a frame. Each is one step. */
  readonly steps: number;
  readonly rx: number;
  /** Channel uses that share one matrix, in every reception that this detector will see. */
  readonly coherence: number;
  readonly engine: Engine;
  /** Tree nodes that one search may visit. */
  readonly nodeBudget: number;
  /** Asks for `nodes`. */
  readonly work?: boolean;
}

/**
 * A detector ready for frames of one shape. It has `list` or `estimate`, and all that a decoder
 * needs is derived from that. `detect` alone is enough for hard decisions, and makes them wherever
 * it is present. Calls come in any order, and the answers depend on the last reception alone.
 *
 * A point's cost is |Y − H X|², or a stand-in for it, give or take one constant for each step.
 */
export interface OpenDetector {
  /** Starts on a frame. Under a soft code, its `n0` covers all that disturbs a sample. */
  receive(reception: Reception): void;
  /**
   * Calls `add` for each likely point with `label`. A member has an entry for each of the set's
   * `memberFields`. Where all the points agree on a bit, its rival is taken to cost as much as the
   * dearest of them, and at least 5 N0 more than the cheapest.
   */
  list?(step: number, label: number, add: (member: ArrayLike<number>, cost: number) => void): void;
  /**
   * Writes a Gaussian likelihood for each real coordinate of the codeword: an unbiased estimate,
   * and the variance of its error, which is Infinity where nothing is known.
   * @param priors A finite LLR for each bit of the member, from an outer decoder, or 0. They may
   * help to cancel other coordinates. A coordinate's likelihood leaves out its own.
   */
  estimate?(step: number, means: Float64Array, variances: Float64Array, priors: Float64Array): void;
  /**
   * Decides on one point with `label`. Writes its member and returns its cost, or returns Infinity.
   * @param limit The caller needs no point that costs more. A detector may ignore it.
   */
  detect?(step: number, label: number, member: Int32Array, limit?: number): number;

  /** The tree nodes that each step has taken since `receive`, if `work` asked for them. */
  readonly nodes?: ArrayLike<number>;
  /** How many searches have run out of nodes since `receive`. */
  readonly limitHits?: number;
}
