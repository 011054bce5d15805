import { defensiveShare } from '../importance/proposal.js';
import type { Failure } from '../run/runner.js';
import { binomialInterval, meanInterval } from '../statistics/intervals.js';
import { unite } from './frame-ranges.js';
import type { ImportanceRecord, Measure, SimulatedPoint } from './types.js';

const FAILED_FRAMES_KEPT = 10;

const MEASURES: readonly Measure[] = ['fer', 'cer', 'ber'];

const SUMS = [
  'frames',
  'frameErrors',
  'bits',
  'bitErrors',
  'bitErrorSquares',
  'codewords',
  'codewordErrors',
  'codewordErrorSquares',
  'searchLimitHits',
] as const;

export function emptyPoint(snrDb: number): SimulatedPoint {
  // prettier-ignore
  return {
    snrDb, stop: 'interrupted', seconds: 0, searchLimitHits: 0,
    frames: 0, frameErrors: 0, fer: 0, ferLow: 0, ferHigh: 1,
    codewords: 0, codewordErrors: 0, codewordErrorSquares: 0, cer: 0, cerLow: 0, cerHigh: 1,
    bits: 0, bitErrors: 0, bitErrorSquares: 0, ber: 0, berLow: 0, berHigh: 1,
    frameRanges: [], failedFrames: [],
  };
}

/** Counts one failed frame. `weight` matters only under importance sampling. */
export function addFailure(point: SimulatedPoint, failure: Failure, weight: number): void {
  const [frame, codewordErrors, bitErrors] = failure;
  point.frameErrors++;
  point.codewordErrors += codewordErrors;
  point.codewordErrorSquares += codewordErrors ** 2;
  point.bitErrors += bitErrors;
  point.bitErrorSquares += bitErrors ** 2;
  if (frame < (point.failedFrames[FAILED_FRAMES_KEPT - 1] ?? Infinity)) {
    point.failedFrames = firstFrames([...point.failedFrames, frame]);
  }
  if (!point.importance) return;
  const term = (errors: number): [number, number] => [weight * errors, (weight * errors) ** 2];
  const sums = { fer: term(1), cer: term(codewordErrors), ber: term(bitErrors) };
  addWeighted(point.importance, { sums, largestWeight: weight });
}

/** Adds the counts of other frames at the same SNR. */
export function addPoint(point: SimulatedPoint, other: SimulatedPoint): void {
  for (const field of SUMS) point[field] += other[field];
  point.seconds += other.seconds;
  point.frameRanges = unite([...point.frameRanges, ...other.frameRanges]);
  point.failedFrames = firstFrames([...point.failedFrames, ...other.failedFrames]);
  if (point.importance && other.importance) addWeighted(point.importance, other.importance);
}

export function sameCounts(a: SimulatedPoint, b: SimulatedPoint): boolean {
  return SUMS.every((field) => a[field] === b[field]);
}

function firstFrames(frames: number[]): number[] {
  return frames.sort((a, b) => a - b).slice(0, FAILED_FRAMES_KEPT);
}

function addWeighted(
  record: ImportanceRecord,
  other: Pick<ImportanceRecord, 'sums' | 'largestWeight'>,
): void {
  for (const measure of MEASURES) {
    record.sums[measure][0] += other.sums[measure][0];
    record.sums[measure][1] += other.sums[measure][1];
  }
  record.largestWeight = Math.max(record.largestWeight, other.largestWeight);
  const [sum, squares] = record.sums.fer;
  record.effectiveSampleSize = squares > 0 ? (sum * sum) / squares : 0;
}

/** What the stop rule counts. With equal weights, the two are the same. */
export function effectiveErrors(point: SimulatedPoint): number {
  return point.importance?.effectiveSampleSize ?? point.frameErrors;
}

/** A copy of the point, with the rates and intervals that its counts give. */
export function withRates(counts: SimulatedPoint): SimulatedPoint {
  const point = structuredClone(counts);
  const { frames, frameErrors, importance } = point;
  if (frames === 0) return point;
  const sums = importance?.sums ?? {
    fer: [frameErrors, frameErrors],
    cer: [point.codewordErrors, point.codewordErrorSquares],
    ber: [point.bitErrors, point.bitErrorSquares],
  };
  const trials = { fer: frames, cer: point.codewords, ber: point.bits };
  const exact = binomialInterval(frameErrors, frames);
  // Without errors, all that is known of the other rates is that they do not exceed the frame
  // error rate. No weight exceeds one over the share of ordinary channels.
  const bound = Math.min(1, exact.high / (importance ? defensiveShare(importance.proposal) : 1));
  for (const measure of MEASURES) {
    const [sum, squares] = sums[measure];
    const size = trials[measure] / frames;
    point[measure] = Math.min(1, sum / trials[measure]);
    let interval = exact;
    if (frameErrors === 0) interval = { low: 0, high: bound };
    else if (measure !== 'fer' || importance) {
      interval = meanInterval(sum / size, squares / size ** 2, frames);
    }
    point[`${measure}Low`] = interval.low;
    point[`${measure}High`] = interval.high;
  }
  return point;
}
