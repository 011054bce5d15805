import { addCount, perFrame } from './counters.js';
import { unite } from './frame-ranges.js';
import {
  addWeighted,
  addWeightedFailure,
  addWeights,
  weightedInterval,
} from './importance/record.js';
import { binomialInterval, meanInterval } from './statistics/intervals.js';
import { harqRates } from './throughput.js';
import type { Measure, SimulatedCurve, SimulatedPoint } from './types.js';

export type Failure = readonly [frame: number, codewordErrors: number, bitErrors: number];

const FAILED_FRAMES_KEPT = 10;

/** With this many groups of frames, a correlation is known to within about 0.12. */
const GROUPS = 64;

export const MEASURES: readonly Measure[] = ['fer', 'cer', 'ber'];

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

export function emptyGroups(): NonNullable<SimulatedPoint['groups']> {
  const zeros = (): number[] => new Array<number>(GROUPS).fill(0);
  return { fer: zeros(), cer: zeros(), ber: zeros() };
}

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
  const errors = { fer: 1, cer: codewordErrors, ber: bitErrors };
  if (point.importance) addWeightedFailure(point.importance, weight, errors);
  if (!point.groups) return;
  for (const measure of MEASURES) {
    const groups = point.groups[measure];
    groups[frame % groups.length] += weight * errors[measure];
  }
}

/** Counts a failed frame whose decoder took it to be right. */
export function addUndetected(point: SimulatedPoint, weight: number): void {
  point.undetectedErrors = (point.undetectedErrors ?? 0) + 1;
  if (point.importance) addWeighted(point.importance, 'undetected', weight);
}

/** Adds the counts of other frames at the same SNR. */
export function addPoint(point: SimulatedPoint, other: SimulatedPoint): void {
  for (const field of SUMS) point[field] += other[field];
  point.seconds += other.seconds;
  point.frameRanges = unite([...point.frameRanges, ...other.frameRanges]);
  point.failedFrames = firstFrames([...point.failedFrames, ...other.failedFrames]);
  if (point.importance && other.importance) addWeights(point.importance, other.importance);
  for (const [name, count] of Object.entries(other.counters ?? {})) {
    addCount((point.counters ??= {}), name, count);
  }
  if (point.undetectedErrors !== undefined) point.undetectedErrors += other.undetectedErrors ?? 0;
  for (const fate of ['right', 'wrong'] as const) {
    other.transmissions?.[fate].forEach((frames, i) => (point.transmissions![fate][i] += frames));
  }
  for (const measure of MEASURES) {
    const [own, added] = [point.groups?.[measure], other.groups?.[measure]];
    if (own && own.length === added?.length) added.forEach((errors, i) => (own[i] += errors));
    else delete point.groups;
  }
}

export function sameCounts(a: SimulatedPoint, b: SimulatedPoint): boolean {
  return SUMS.every((field) => a[field] === b[field]);
}

function firstFrames(frames: number[]): number[] {
  return frames.sort((a, b) => a - b).slice(0, FAILED_FRAMES_KEPT);
}

/**
 * What the stop rule counts. It never looks at the weights: a run that stopped once they looked
 * even would stop before its heavy ones, and come out low.
 */
export function effectiveErrors({ frameErrors, importance }: SimulatedPoint): number {
  return frameErrors / (importance?.errorsPerEffective ?? 1);
}

/** A copy of the point, with the rates and intervals that its counts give. */
export function withRates(counts: SimulatedPoint, curve: SimulatedCurve): SimulatedPoint {
  const point = structuredClone(counts);
  const { frames, frameErrors, importance, undetectedErrors, counters, transmissions } = point;
  if (frames === 0) return point;
  const sums = importance?.sums ?? {
    fer: [frameErrors, frameErrors],
    cer: [point.codewordErrors, point.codewordErrorSquares],
    ber: [point.bitErrors, point.bitErrorSquares],
  };
  const trials = { fer: frames, cer: point.codewords, ber: point.bits };
  for (const measure of MEASURES) {
    const [sum, squares] = sums[measure];
    const size = trials[measure] / frames;
    point[measure] = Math.min(1, sum / trials[measure]);
    // Without errors, all that is known of the other rates is that they do not exceed the frame's.
    const { low, high } = importance
      ? weightedInterval(importance, measure, frames, size)
      : measure === 'fer' || frameErrors === 0
        ? binomialInterval(frameErrors, frames)
        : meanInterval(sum / size, squares / size ** 2, frames);
    point[`${measure}Low`] = low;
    point[`${measure}High`] = high;
  }
  if (undetectedErrors !== undefined) {
    const { low, high } = importance
      ? weightedInterval(importance, 'undetected', frames, 1)
      : binomialInterval(undetectedErrors, frames);
    const errors = importance ? (importance.sums.undetected?.[0] ?? 0) : undetectedErrors;
    point.undetectedRate = Math.min(1, errors / frames);
    point.undetectedLow = low;
    point.undetectedHigh = Math.min(high, point.ferHigh);
  }
  if (transmissions) Object.assign(point, harqRates(transmissions, curve.rate));
  if (counters) Object.assign(point, perFrame(counters, importance?.totalWeight ?? frames));
  // A tree search is judged by the codeword, whatever the length of the frame.
  if (counters?.nodes) {
    const { frameLength, codewordLength = frameLength / curve.frameCodewords } = curve;
    point.meanNodes! /= ((point.meanTransmissions ?? 1) * frameLength) / codewordLength;
  }
  return point;
}
