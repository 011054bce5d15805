import type { SnrConvention } from '@stc/channel';
import type { Counters } from '@stc/core';
import type { ImportanceRecord } from './importance/record.js';
import type { Measure } from './measure.js';

export type { Measure };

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

/** Under HARQ, the frames that ended right and wrong after 1, 2, … transmissions. */
export type Transmissions = Record<'right' | 'wrong', number[]>;

/** What those give. `throughput` is the payload that arrives right, in bits per channel use spent. */
export type HarqRates = Record<
  `${'throughput' | 'meanTransmissions'}${'' | 'Low' | 'High'}`,
  number
>;

/** One SNR as the simulator reports it. `…Low` and `…High` bound 95% intervals. */
export interface SimulatedPoint extends PointSummary, Partial<HarqRates> {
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
  /** True if the frames are plain because the pilot run found no proposal that can be trusted. */
  hasNoProposal?: boolean;
  /** Where decisions have a status: the frames that were wrong and `verified`, and their rate. */
  undetectedErrors?: number;
  undetectedRate?: number;
  undetectedLow?: number;
  undetectedHigh?: number;
  transmissions?: Transmissions;
  /** The decisions' counters, added up over the frames. Each gives a field such as the next three. */
  counters?: Counters;
  /** Nodes of the tree search for one codeword: the mean, and the most. `work` asks for them. */
  meanNodes?: number;
  maxNodes?: number;
  /** Rounds for one frame, where the decoder iterates. */
  meanRounds?: number;
  /**
   * The weighted errors of the frames whose number, modulo the length of these lists, is 0, 1, and
   * so on. They show how far two curves with one seed err together.
   */
  groups?: Record<Measure, number[]>;
}

/** The rates that a point has only with a status, or under HARQ. */
// prettier-ignore
export const OPTIONAL_RATES = [
  'undetectedRate', 'undetectedLow', 'undetectedHigh', 'throughput', 'throughputLow',
  'throughputHigh', 'meanTransmissions', 'meanTransmissionsLow', 'meanTransmissionsHigh',
] as const;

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
  /** Present when the simulator chose the SNRs, to find where the curve meets this target. */
  target?: Target;
  /** The errors end a point only at the end of a pass through the channel's matrices. */
  wholePasses?: boolean;
}

/** An error rate whose SNR is to be found. */
export interface Target {
  measure: Measure;
  rate: number;
  /** The half-width that the SNR's interval may have. */
  precisionDb: number;
}

/** The SNR at which a curve meets its target, with a 95% interval. */
export interface Crossing {
  snrDb: number;
  low: number;
  high: number;
}

/** One step of the search for a target: a point, and how far to take it. */
export interface SearchStep {
  snrDb: number;
  errors: number;
  maxFrames: number;
  importance: boolean;
}

/** A file of code, known by its name without the folder and by the hash of its content. */
export interface ModuleRecord {
  readonly name: string;
  readonly sha256: string;
}

/** How a scheme or a channel is built again: from plain data, or from a user's module. */
export type Source = { readonly description: object } | { readonly module: ModuleRecord };

/** All that decides the fate of a numbered frame, apart from the noise level. */
export interface Setup {
  /** Absent for an object that has neither a description nor a module. */
  scheme?: Source;
  channel?: Source;
  frameLength: number;
  /** The name of the decoder, or of the user's detector. A receiver without a name is `own`. */
  decoder: string;
  /** Present for a user's detector. An object that no module exported has no `module`. */
  detector?: { readonly module?: ModuleRecord };
  /** For parts that are objects, a hash of what they do. It stands in for their description. */
  fingerprints?: { scheme?: string; channel?: string };
  nodeBudget?: number;
  /** True when the nodes are counted. */
  work?: boolean;
  /** The most transmissions of one payload. */
  harq?: number;
  seed: number;
  streamVersion: number;
  /** The earlier release whose receiver made the counts. Today's must not add to them. */
  receiverOf?: string;
  /** True when the record tells the user's own parts by their names alone, as release 0.1 did. */
  isKnownByName?: boolean;
}

/** A curve as the simulator reports it, with all that is needed to run it again. */
export interface SimulatedCurve<S extends Setup = Setup> {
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
  /** Channel uses in a codeword. */
  codewordLength?: number;
  snrAs: SnrConvention;
  importance: boolean;
  setup: S;
  plan: Plan;
  /** In order of SNR. */
  points: SimulatedPoint[];
  /** SNRs that were left out because a lower one showed no errors. */
  skippedSnrDb: number[];
  /** The frames that meet each matrix of a measured channel once. It need not be whole. */
  framesPerPass?: number;
  /** The setting that a sweep varied, as the command line spells it, and its value on this curve. */
  sweep?: { name: string; value: number | string };
  /** The answer to `plan.target`. */
  crossing?: Crossing;
  /** In place of `crossing`: the rate at which the curve levels off, above the target. */
  errorFloor?: { rate: number; low: number; high: number };
  /** In place of `crossing`: the step at which the search was interrupted. */
  searchStep?: SearchStep;
}

/** A point of any results file. Files from other programs may hold the summary alone. */
export type Point = PointSummary & Partial<SimulatedPoint>;

/** A curve of any results file. Files from other programs may hold only a name and points. */
export interface Curve<S extends Setup = Setup> extends Partial<Omit<SimulatedCurve<S>, 'points'>> {
  scheme: string;
  points: Point[];
}

/** The content of a results file. */
export interface Results<C extends Curve = Curve> {
  format: 'stc-results';
  version: 2;
  /** The command line that made the file, without passwords. */
  command?: string[];
  /** Versions of the programs that made the file, by name. */
  versions?: Record<string, string>;
  curves: C[];
}
