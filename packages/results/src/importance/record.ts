import { binomialInterval, meanInterval, type Interval } from '../statistics/intervals.js';
import type { Measure } from '../measure.js';

/**
 * One way to make a frame worse. It picks a codeword at random, and fades the block that holds it.
 * docs/questions.md gives the method.
 */
export interface ProposalPart {
  /** The share of the frames that are drawn in this way. */
  share: number;
  /** Factors on the gaps between the channel's squared singular values, and from the least to 0. */
  scales: number[];
  /** A factor on the line of sight, before the scales; 1 by default. */
  mean?: number;
  /** The chance that each other block fades likewise; 0 by default. */
  others?: number;
  /** In place of the scales: makes the channel blind to one of the `differences`, this strongly. */
  aim?: number;
  /** Differences of frames, as vectors `[vector][tx][re, im]`. One part lists them for all. */
  differences?: number[][];
  /** Multiplies the variance of the noise that can mislead, in so many codewords from that one on. */
  noise?: { codewords: number; variance: number };
}

/** The mixture from which frames are drawn. */
export type Proposal = ProposalPart[];

/** Sums over the failed frames of weight × errors, and of the squares of those products. */
export type WeightedSums = Record<Measure, Moments> & { undetected?: Moments };

type Moments = [sum: number, squares: number];

/** How a point was importance sampled. */
export interface ImportanceRecord {
  proposal: Proposal;
  /** Frames spent on tuning the proposal. They count towards nothing else. */
  pilotFrames: number;
  /** The failed frames that are worth one plain error, as the pilot run foresees. The run stops by it. */
  errorsPerEffective: number;
  /** The release that drew the first frames, if today's draws others from the same proposal. */
  samplerOf?: string;
  sums: WeightedSums;
  largestWeight: number;
  /** The number of plain frame errors that would give the same precision. */
  effectiveSampleSize: number;
  /** Where there are counters: the weight of all the frames, by which their sums are divided. */
  totalWeight?: number;
}

export function addWeighted(
  record: ImportanceRecord,
  name: keyof WeightedSums,
  term: number,
): void {
  const moments = (record.sums[name] ??= [0, 0]);
  moments[0] += term;
  moments[1] += term * term;
}

/** Counts one failed frame, with its wrong frames (one), codewords and bits. */
export function addWeightedFailure(
  record: ImportanceRecord,
  weight: number,
  { fer, cer, ber }: Record<Measure, number>,
): void {
  const term = (errors: number): [number, number] => [
    weight * errors,
    weight * errors * (weight * errors),
  ];
  const sums = { fer: term(fer), cer: term(cer), ber: term(ber) };
  addWeights(record, { sums, largestWeight: weight });
}

/** Adds the failures of other frames that were drawn from the same proposal. */
export function addWeights(
  record: ImportanceRecord,
  other: Pick<ImportanceRecord, 'sums' | 'largestWeight' | 'totalWeight'>,
): void {
  for (const [name, [sum, squares]] of Object.entries(other.sums)) {
    const moments = (record.sums[name as keyof WeightedSums] ??= [0, 0]);
    moments[0] += sum;
    moments[1] += squares;
  }
  if (other.totalWeight) record.totalWeight = (record.totalWeight ?? 0) + other.totalWeight;
  record.largestWeight = Math.max(record.largestWeight, other.largestWeight);
  const [sum, squares] = record.sums.fer;
  record.effectiveSampleSize = squares > 0 ? (sum * sum) / squares : 0;
}

/**
 * The interval of a rate, where a frame holds `size` of the things that the rate counts. Large
 * weights are rare, so the ones that were seen tend to understate the mean and the variance together.
 * As in Fay and Feuer, "Confidence intervals for directly standardized rates" (1997), the failures
 * count as Poisson events, and the upper end allows for a weight that has not come yet:
 * here, half of the largest.
 */
export function weightedInterval(
  { sums, proposal, largestWeight }: ImportanceRecord,
  measure: keyof WeightedSums,
  frames: number,
  size: number,
): Interval {
  const moments = sums[measure] ?? [0, 0];
  const [sum, squares] = [moments[0] / size, moments[1] / (size * size)];
  if (!(sum > 0)) {
    return {
      low: 0,
      high: Math.min(1, binomialInterval(0, frames).high / ordinaryShare(proposal)),
    };
  }
  const poisson = squares + (sum * sum) / frames;
  const unseen = (sum * largestWeight) / (2 * sums.fer[0]);
  return {
    low: meanInterval(sum, poisson, frames).low,
    high: meanInterval(sum + unseen, poisson + unseen * unseen, frames).high,
  };
}

/** The share of the frames that are drawn as nature draws them. No weight exceeds its inverse. */
export function ordinaryShare(proposal: Proposal): number {
  return proposal
    .filter(
      ({ scales, mean = 1, noise, aim }) =>
        !noise && !aim && [mean, ...scales].every((x) => x === 1),
    )
    .reduce((total, { share }) => total + share, 0);
}
