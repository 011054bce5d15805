import type { FrameRange, SimulatedPoint } from '@stc/results';
import { effectiveErrors, withRates, type ImportanceRecord } from '@stc/results/internal';
import { countFrames, endOfPass, subtract } from '@stc/results/internal';
import { runPilot, unweighted } from '../importance/index.js';
import type { SimulatedCurve } from '../results.js';
import { addBatch } from './add-batch.js';
import type { FrameLoop } from './frame-loop.js';
import { runInOrder } from './run-in-order.js';
import type { Batch, Job, Runner } from './runner.js';

const REPORT_MS = 100;

/** A proposal serves for SNRs this near to its own. The more paths, the steeper the curve. */
const NEAR_DB = { most: 1.25, forOnePath: 5 };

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
  /** On this thread, for pilot runs and weights. */
  loop(): FrameLoop;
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
  const { runner, job, signal, curve, loop } = context;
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
    return point.importance ? loop().sampler().weight(point.importance.proposal, job, frame) : 1;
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
    const isTuned = point.importance ?? point.hasNoProposal;
    if (goal.importance && !isTuned && point.frames === 0 && !isDone()) {
      const record =
        borrowed(curve, point) ?? (await runPilot({ runner, job, signal, loop: loop() }));
      if (signal.aborted) return;
      Object.assign(point, record ? { importance: record } : { hasNoProposal: true });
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

/** A search puts its points close together, so one can take the proposal of another. */
function borrowed(
  { plan, points, tx, rx }: SimulatedCurve,
  { snrDb }: SimulatedPoint,
): ImportanceRecord | undefined {
  if (plan.snrDb.includes(snrDb)) return undefined;
  const near = Math.min(NEAR_DB.most, NEAR_DB.forOnePath / (tx * rx));
  const record = points.find(
    ({ importance, snrDb: other }) =>
      importance?.pilotFrames && !importance.samplerOf && Math.abs(other - snrDb) <= near,
  )?.importance;
  return record && unweighted({ ...record, pilotFrames: 0 });
}
