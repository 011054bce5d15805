// What the decoders ask of a detector. A user's gives less, and derive.ts makes up the rest.
import type { DetectorSetup, OpenDetector, Path, Trellis, TrellisFrame } from '@stc/core';

/** A detector, with a way to open it for each kind of decoder. */
export interface Method {
  readonly name: string;
  /** As users see it, to build on. */
  open(setup: DetectorSetup): OpenDetector;
  /** For the most likely path through a trellis. */
  search(setup: SearchSetup): Search;
  /** For a graph code. */
  lister(setup: DetectorSetup): PointLister;
  /** For LLRs. */
  demapper(setup: DetectorSetup): Demapper;
}

export type Receiver = Pick<OpenDetector, 'receive' | 'nodes' | 'limitHits'>;

export interface SearchSetup extends DetectorSetup {
  /** The paths that the labels must spell. Only `findPath` needs them. */
  readonly paths?: { readonly trellis: Trellis; readonly frame: TrellisFrame };
}

/** `detect`, and the short cuts of an exact search. What they return lasts until their next call. */
export interface Search extends Receiver, Required<Pick<OpenDetector, 'detect'>> {
  /** Writes the cost of every label, as `[step][label]`. */
  measure?(costs: Float64Array): void;
  findNearest?: PointLister['findNearest'];
  /** After `findNearest`: the labels that have a point of cost `limit` or less, with the least. */
  listLabels?(step: number, limit: number): LabelList;
  /** Writes the cheapest of the set-up's `paths`, or returns false to leave that to the caller. */
  findPath?(path: Path): boolean;
}

export interface PointLister extends Receiver {
  /** Finds the cheapest point of every step, whatever its label. Writes `[step][field]`. */
  findNearest(members: Int32Array): NearestPoints;
  /** After `findNearest`: the points of cost `limit` or less. */
  listPoints(step: number, limit: number): PointList;
  /** Where the costs come from a sphere decoder: its `treeOf`, for a caller that lists by itself. */
  treeOf?(step: number): Float64Array;
}

/** The cheapest point of each step. */
export interface NearestPoints {
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  /** Every other point costs at least this much more. 0 is always true. */
  readonly margins: Float64Array;
}

/** The first `count` entries of each array, in no particular order. */
export interface LabelList {
  readonly count: number;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  /** Nothing that the list leaves out costs less. It is below the limit if the list was cut short. */
  readonly bound: number;
}

/** A list of points, in which a label may stand many times. */
export interface PointList extends LabelList {
  /** `[entry][field]`. */
  readonly members: Int32Array;
}

/** What is asked about the bits of a frame's members. */
export interface Question {
  /** The variance of all that disturbs a sample. */
  readonly n0: number;
  /** Finite LLRs, as `[step][bit]`, the top bit first. Absent where all are 0. */
  readonly priors?: Float64Array;
  /** LLRs must be exact within ±`clip` of 0, and within ±`extrinsicClip` of their priors. */
  readonly clip: number;
  readonly extrinsicClip: number;
  /** So no frame matters whose metric is more than this above the best. */
  readonly reach: number;
}

/** For each step and label: what `measure` wrote, and the least metric of a whole frame through it. */
export interface LabelMetrics {
  readonly own: Float64Array;
  readonly whole: Float64Array;
}

/**
 * Max-log soft output. A point's metric is its cost over `n0`, plus the size of each prior that it
 * goes against.
 */
export interface Demapper extends Receiver {
  /** Writes the least metric of each label over that of its step, or a lower bound, as `[step][label]`. */
  measure(question: Question, metrics: Float64Array): void;
  /** Makes the bounds exact that lie within reach of the best frame. Says whether there were any. */
  refine?(question: Question, labels: LabelMetrics): boolean;
  /**
   * Writes the LLRs of the members' bits, priors included, as `[step][bit]`.
   * @param labels What a trellis has made of `measure`. Without one, there is a single label.
   */
  demap(question: Question, llrs: Float64Array, labels?: LabelMetrics): void;
}

/** What is asked about the bits of one member, and where the answer goes. */
export interface MemberBits {
  readonly priors: Float64Array;
  /** Any value beyond one of these bounds will do for an LLR beyond it. The range always holds 0. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly llrs: Float64Array;
}

/** Soft output for one step and one label at a time. */
export interface Weigher extends Receiver {
  readonly bits: MemberBits;
  /** Fills `bits.llrs` from the points with `label`, and returns their least metric. */
  weigh(step: number, label: number, n0: number): number;
  /** The hard side of the same detector, which knows no priors, but is quicker. */
  readonly search?: Search;
}
