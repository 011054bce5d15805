import type { SnrConvention } from '@stc/channel';
import type { Engine } from '@stc/core';
import type { SimulatedPoint } from '@stc/results';
import type { Shard } from '@stc/results/internal';
import type { PartOptions } from './experiment/parts.js';
import type { SimulatedCurve } from './results.js';
import type { Runner } from './run/runner.js';

/** What to measure: the error rates at some SNRs, or the SNR of one error rate, or both. */
export interface ExperimentOptions extends PartOptions {
  snrDb?: number | readonly number[];
  /** The default is `rx`. */
  snrAs?: SnrConvention;
  /** Finds the SNR of this frame error rate, and gives it as the curve's `crossing`. */
  targetFer?: number;
  /** The same for a codeword error rate. */
  targetCer?: number;
  /** The same for a bit error rate. */
  targetBer?: number;
  /** How far, in dB, the crossing's 95% interval may reach on either side. The default is 0.1. */
  precision?: number;
  /** A point of `snrDb` stops at this many frame errors. The default is 100; `Infinity` runs every frame. */
  errors?: number;
  /** For each point. The default is ten million, or ten thousand for `harq` without `errors`. */
  maxFrames?: number;
  /** The default is 1. */
  seed?: number;
  /** The most transmissions of one payload. The receiver asks for another while it has `failed`. */
  harq?: number;
  nodeBudget?: number;
  /** Counts the nodes of the tree searches, for `meanNodes` and `maxNodes`. */
  work?: boolean;
  engine?: Engine;
  /** Draws bad channels more often, and weights them. A target turns it on where it pays. */
  importance?: boolean;
  /** Runs every frame of one part of `maxFrames`, whatever the errors. */
  shard?: Shard;
  /** Marks the curve as one of a sweep. It is only recorded: set the value itself as usual. */
  sweep?: SimulatedCurve['sweep'];
}

/** A curve so far. It is a valid result, and `resume` accepts it. */
export interface Progress {
  readonly curve: SimulatedCurve;
  /** The point under way, or the one just finished. */
  readonly point: SimulatedPoint;
  /** Estimates for that point. */
  readonly fraction: number;
  readonly secondsLeft?: number;
}

/** How to run. None of this changes a count. */
export interface RunOptions {
  /** Where batches run. The default is the calling thread. */
  runner?: Runner;
  /** Ends the run early. The result then holds the work done, with the last point `interrupted`. */
  signal?: AbortSignal;
  /** Called about ten times a second, and at each end of a point. */
  onProgress?: (progress: Progress) => void;
}

export interface SimulateOptions extends ExperimentOptions, RunOptions {
  /** An earlier result with the same set-up. Its frames are kept, and not run again. */
  resume?: SimulatedCurve;
}

// prettier-ignore
export const EXPERIMENT_OPTIONS: readonly (keyof ExperimentOptions)[] = [
  'scheme', 'channel', 'rx', 'snrDb', 'snrAs', 'targetFer', 'targetCer', 'targetBer', 'precision',
  'errors', 'maxFrames', 'seed', 'frameLength', 'decoder', 'nodeBudget', 'work', 'engine',
  'harq', 'importance', 'shard', 'sweep',
];

export const RUN_OPTIONS: readonly (keyof RunOptions)[] = ['runner', 'signal', 'onProgress'];
