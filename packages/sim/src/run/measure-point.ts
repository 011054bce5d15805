import type { FrameRange, SimulatedPoint } from '@stc/results';
import { effectiveErrors, withRates } from '@stc/results/internal';
import { countFrames, endOfPass, subtract } from '@stc/results/internal';
import { runPilot, type Neighbour, type Sampler } from '../importance/index.js';
import type { SimulatedCurve } from '../results.js';
import { addBatch } from './add-batch.js';
import { runInOrder } from './run-in-order.js';
import type { Batch, Job, Runner } from './runner.js';

const REPORT_MS = 100;

/** The frames to cover, and the number of errors that ends the point sooner. */
export interface Goal {
  readonly ranges: readonly FrameRange[];
  readonly errors?: number;
  /** Whether a point that has no frames yet is to be importance sampled. */
  readonly importance: boolean;
  /** The reason to record at the end, when an earlier run is repeated. */
  readonly stop?: SimulatedPoint['stop'];
}

export interface PointContext {
  readonly runner: Runner;
  readonly job: Job;
  readonly signal: AbortSignal;
  readonly curve: SimulatedCurve;
  sampler(): Sampler;
  /** Readies the runner. It is called before the clock starts, if there are frames to run. */
  prepare(): Promise<void>;
  /** Receives the point from time to time, and always at the end, even after a fault. */
  report(point: SimulatedPoint, fraction: number, secondsLeft?: number): void;
}

/** Adds frames to a point until it meets its goal, stopping at exactly the frame that does. */
export async function measurePoint(
  earlier: SimulatedPoint,
  goal: Goal,
  context: PointContext,
): Promise<void> {
  const { runner, job, signal, curve, sampler } = context;
  const point = structuredClone(earlier);
  const errors = goal.errors ?? Infinity;
  const frontier = point.frameRanges.at(-1)?.[1] ?? 0;
  const missing = (): FrameRange[] => subtract(goal.ranges, point.frameRanges);
  const isMet = (): boolean => effectiveErrors(point) >= errors;
  const mayStopAt = (frame: number): boolean => isMet() && endOfPass(curve, frame) === frame;
  // Gaps that a merge left are filled whatever the errors, so that a point has no holes.
  const isDone = (): boolean => missing().every(([from]) => from >= frontier && mayStopAt(from));
  if (isDone() && point.stop !== 'interrupted') return context.report(point, 1, 0);

  if (!isDone()) await context.prepare();
  if (signal.aborted) return;
  const started = performance.now();
  let reported = started;
  /** When the frames that count began, after any pilot run. */
  let counting = started;

  function framesLeft(): number {
    const seen = effectiveErrors(point);
    const byErrors = seen > 0 ? (point.frames * Math.max(0, errors - seen)) / seen : Infinity;
    const end = endOfPass(curve, Math.ceil(point.frames + byErrors));
    return Math.min(countFrames(missing()), end - point.frames);
  }

  function report(): void {
    reported = performance.now();
    point.seconds = earlier.seconds + (reported - started) / 1000;
    const reason = goal.stop ?? (mayStopAt(point.frames) ? 'errors' : 'max-frames');
    point.stop = isDone() ? reason : 'interrupted';
    const left = framesLeft();
    const added = point.frames - earlier.frames;
    const secondsLeft = added > 0 ? (left * (reported - counting)) / 1000 / added : undefined;
    context.report(withRates(point, curve), point.frames / (point.frames + left || 1), secondsLeft);
  }

  function weightOf(frame: number): number {
    return point.importance ? sampler().weight(point.importance.proposal, job, frame) : 1;
  }

  function take(batch: Batch): boolean {
    const endAt = (next: number): number =>
      batch.range[0] >= frontier && isMet() ? endOfPass(curve, next) : Infinity;
    addBatch(point, batch, { curve, weightOf, endAt });
    if (isDone()) return true;
    if (performance.now() - reported >= REPORT_MS) report();
    return false;
  }

  try {
    report();
    if (goal.importance && point.frames === 0 && !isDone()) {
      point.importance ??= await runPilot(runner, job, sampler(), signal, neighbour(curve, point));
      reported = counting = performance.now();
    }
    const weighted = { ...job, proposal: point.importance?.proposal };
    for (const range of missing()) {
      if (isDone()) break;
      await runInOrder(runner, weighted, range, { take, framesWanted: framesLeft }, signal);
    }
  } finally {
    report();
  }
}

/** A search puts its points close together, so it can build on the nearest one that was tuned. */
function neighbour(
  { plan, points }: SimulatedCurve,
  { snrDb }: SimulatedPoint,
): Neighbour | undefined {
  if (plan.snrDb.includes(snrDb)) return undefined;
  return points
    .flatMap(({ importance, snrDb: other }) =>
      importance?.pilotFrames
        ? [{ proposal: importance.proposal, awayDb: Math.abs(other - snrDb) }]
        : [],
    )
    .sort((a, b) => a.awayDb - b.awayDb)[0];
}
