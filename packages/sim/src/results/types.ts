import type { SnrConvention } from '@stc/channel';
import type { Setup } from '../run/runner.js';
import type { Proposal } from '../importance/proposal.js';

/** Frame, codeword or bit error rate. */
export type Measure = 'fer' | 'cer' | 'ber';

/** Frames `from` up to, but not including, `to`. */
export type FrameRange = readonly [from: number, to: number];

/** What every results file says of one SNR. Without errors, only `ferHigh` is informative. */
export interface PointSummary {
  snrDb: number;
  frames: number;
  frameErrors: number;
  bits: number;
  bitErrors: number;
  fer: number;
  ferLow: number;
  ferHigh: number;
  ber: number;
  /** Frames whose search ran out of nodes, so that the decision may not be the exact one. */
  searchLimitHits: number;
  stop: 'errors' | 'max-frames' | 'interrupted';
  /** Wall time, without start-up. */
  seconds: number;
}

/** Sums over the failed frames of weight × errors, and of the squares of those products. */
export type WeightedSums = Record<Measure, [sum: number, squares: number]>;

/** How a point was importance sampled. */
export interface ImportanceRecord {
  proposal: Proposal;
  /** Frames spent on tuning the proposal. They count towards nothing else. */
  pilotFrames: number;
  sums: WeightedSums;
  largestWeight: number;
  /** The number of plain frame errors that would give the same precision. */
  effectiveSampleSize: number;
}

/** One SNR as the simulator reports it. `…Low` and `…High` bound 95% intervals. */
export interface SimulatedPoint extends PointSummary {
  berLow: number;
  berHigh: number;
  /** Sum over the frames of the squared number of bit errors. */
  bitErrorSquares: number;
  /** Codewords that carry payload. */
  codewords: number;
  codewordErrors: number;
  codewordErrorSquares: number;
  cer: number;
  cerLow: number;
  cerHigh: number;
  frameRanges: FrameRange[];
  /** The numbers of the first few frames that failed, for replay. */
  failedFrames: number[];
  importance?: ImportanceRecord;
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Which SNRs to measure, and when to stop. */
export interface Plan {
  snrDb: number[];
  /** Absent when every frame up to `maxFrames` is to be run. */
  errors?: number;
  maxFrames: number;
  shard?: Shard;
}

/** A curve as the simulator reports it, with all that is needed to run it again. */
export interface SimulatedCurve {
  scheme: string;
  channel: string;
  tx: number;
  rx: number;
  /** Nominal bits per channel use. */
  bpcu: number;
  /** True bits per channel use, after tail, pilots and prefixes. */
  rate: number;
  /** Channel uses, payload bits, and codewords that carry payload, in one frame. */
  frameLength: number;
  frameBits: number;
  frameCodewords: number;
  snrAs: SnrConvention;
  importance: boolean;
  setup: Setup;
  plan: Plan;
  /** In order of SNR. */
  points: SimulatedPoint[];
  /** SNRs that were left out because a lower one showed no errors. */
  skippedSnrDb: number[];
}

/** A point of any results file. Files from other programs may hold the summary alone. */
export type Point = PointSummary & Partial<SimulatedPoint>;

/** A curve of any results file. Files from other programs may hold only a name and points. */
export interface Curve extends Partial<Omit<SimulatedCurve, 'points'>> {
  scheme: string;
  points: Point[];
}

/** The content of a results file. */
export interface Results<C extends Curve = Curve> {
  format: 'stc-results';
  version: 1;
  /** The command line that made the file, without passwords. */
  command?: string[];
  /** Versions of the programs that made the file, by name. */
  versions?: Record<string, string>;
  curves: C[];
}
