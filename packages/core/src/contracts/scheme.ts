import type { SignalSet } from './signal-set.js';
import type { Trellis, TrellisFrame } from './trellis.js';

/** One frame's way through a trellis, and the point chosen on each branch. */
export interface Path {
  start: number;
  /** The trellis input of each step. */
  readonly inputs: Int32Array;
  /** `[step][field]`, with the signal set's `memberFields`. */
  readonly members: Int32Array;
}

/** The map between a payload and a path. Payloads are packed: the top bit of byte 0 comes first. */
export interface Framing extends TrellisFrame {
  /** Step t carries payload bits `bitOffsets[t]` up to `bitOffsets[t + 1]`; the last is the total. */
  readonly bitOffsets: Int32Array;
  toPath(payload: Uint8Array, path: Path): void;
  /** Accepts every path that the frame allows, and clears the spare bits of the last byte. */
  toPayload(path: Path, payload: Uint8Array): void;
}

/** Makes a framing for frames of any length. */
export interface FramingRule {
  /** Descriptions refer to a rule by this name. The default rule is `terminated`. */
  readonly name: string;
  open(trellis: Trellis, signals: SignalSet, steps: number): Framing;
}

/** A trellis whose branches name subsets of a signal set. */
export interface Scheme {
  readonly name: string;
  readonly trellis: Trellis;
  readonly signals: SignalSet;
  readonly framing: FramingRule;
  /** Nominal bits per channel use, which ignores the tail. */
  readonly bpcu: number;
  /** Mean energy per channel use, summed over the antennas. */
  readonly energy: number;
  /** Channel uses in a frame, unless the caller chooses otherwise. */
  readonly frameLength: number;
}
