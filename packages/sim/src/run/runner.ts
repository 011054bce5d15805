import type { Engine } from '@stc/core';
import type { FrameRange } from '@stc/results';
import type { Failure, Proposal } from '@stc/results/internal';
import type { Setup } from '../results.js';

/** What to simulate, as plain JSON. It holds no code. */
export interface Job {
  readonly setup: Setup;
  readonly n0: number;
  readonly engine?: Engine;
  readonly proposal?: Proposal;
}

/** What happened to a range of frames, as plain JSON. Frames that it does not list were right. */
export interface Batch {
  readonly range: FrameRange;
  /** In frame order. */
  readonly failures: readonly Failure[];
  /** The frames whose search ran out of nodes, in order. */
  readonly limitHits: readonly number[];
  /** Where decisions have a status: the frames that were wrong and `verified`, in order. */
  readonly undetected?: readonly number[];
  /** Each counter that a decision had, with its value or null for every frame of the range. */
  readonly counters?: Readonly<Record<string, readonly (number | null)[]>>;
  /** Under HARQ, the transmissions of every frame of the range. */
  readonly transmissions?: readonly number[];
  /** Time spent on the frames. It sizes later batches, and never touches the counts. */
  readonly seconds: number;
}

/**
 * A place where batches run: threads, Web Workers, other machines. At the far end, hand the job
 * and range to the function that `createExecutor` returns. Batches may finish in any order.
 */
export interface Runner {
  /** How many batches to keep under way. It is read again after each one. */
  readonly concurrency: number;
  /** How long a batch should take. The default is 0.1. */
  readonly batchSeconds?: number;
  /** Called before a curve's clock starts, to wait for workers and warm them up. */
  prepare?(job: Job, signal: AbortSignal): Promise<void>;
  /** Once `signal` aborts, the batch is no longer wanted, and any outcome is ignored. */
  run(job: Job, range: FrameRange, signal: AbortSignal): Promise<Batch>;
  /** For whoever made the runner to call. */
  close?(): Promise<void>;
}
