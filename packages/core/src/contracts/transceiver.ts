import type { FrameShape, Reception } from './channel.js';
import type { Detector } from './detector.js';
import type { Engine } from './engine.js';
import type { Scheme } from './scheme.js';

/**
 * A transmitter with its receiver: payloads become samples, and samples become payloads again.
 * This is all that the simulator, the cluster and the file link know of a system.
 */
export interface Transceiver {
  readonly name: string;
  /** Transmit antennas. */
  readonly tx: number;
  /** The receive antennas that it was chosen for, which are the simulator's default. */
  readonly rx?: number;
  /** Nominal bits per channel use. */
  readonly bpcu: number;
  /** Mean energy per channel use, summed over the antennas. */
  readonly energy: number;
  /** Channel uses in a frame, unless the caller chooses otherwise. */
  readonly frameLength: number;
  /**
   * The decoders that `open` knows by name, the default first. Without this list the receiver is
   * fixed, and a request for another is refused.
   */
  readonly decoders?: readonly string[];
  /** Present when the transceiver is one trellis on one signal set, and nothing more. */
  readonly scheme?: Scheme;
  /**
   * Present where the parts are chosen to suit the frame: the transceiver that `open` stands for at
   * this length, with every choice made.
   */
  atFrameLength?(frameLength: number): Transceiver;
  /** Checks the options and allocates all that the frames need. */
  open(options: TransceiverOptions): OpenTransceiver;
}

export interface TransceiverOptions {
  /** Channel uses in a frame. */
  readonly frameLength: number;
  /** Receive antennas. */
  readonly rx: number;
  /** One of the transceiver's `decoders`, or a detector of your own. */
  readonly decoder?: string | Detector;
  readonly engine?: Engine;
  /** Tree nodes that one search may visit. */
  readonly nodeBudget?: number;
  /** Asks for the counters `nodes` and `maxNodes` in each decision. It changes no payload, but may cost time. */
  readonly work?: boolean;
}

/** A transceiver ready for frames of one length. Each result is valid until the next call. */
export interface OpenTransceiver {
  readonly shape: FrameShape;
  readonly payloadBits: number;
  /** Codeword t carries payload bits `bitOffsets[t]` up to `bitOffsets[t + 1]`. */
  readonly bitOffsets: Int32Array;
  /** Turns a payload, the top bit of byte 0 first, into samples: `[use][antenna][re, im]`. */
  encodePacked(payload: Uint8Array): Float64Array;
  /** The decision depends on this reception alone, and never on earlier frames. */
  decodePacked(reception: Reception): Decision;
  /** Whether every decision has a `status`. Where this is left out, HARQ tries one to see. */
  readonly hasStatus?: boolean;
  /** Present when a repeated frame sends other bits than the first. HARQ otherwise repeats it. */
  readonly incremental?: IncrementalRedundancy;
  /** Present when an outer code decodes from the LLRs of its bits. */
  readonly outerCode?: OuterCodeBits;
}

/** The word of an outer code, in the code's own order. Each result is valid until the next call. */
export interface OuterCodeBits {
  readonly length: number;
  /** The bits that a payload becomes, one to an entry. */
  encode(payload: Uint8Array): Uint8Array;
  /** What the detector tells the outer decoder of them in the first pass: ln(P(0) / P(1)). */
  llrs(reception: Reception): Float64Array;
}

/** Transmissions of one payload, counted from 0, which the receiver adds up. */
export interface IncrementalRedundancy {
  encodePacked(payload: Uint8Array, transmission: number): Float64Array;
  /** Decides from this reception and those before it. Transmission 0 forgets the last payload. */
  decodePacked(reception: Reception, transmission: number): Decision;
}

/**
 * What a decision cost, by name, such as `rounds` or `nodes`. Results add each up over the frames,
 * or keep the largest value if the name begins with `max`.
 */
export type Counters = Record<string, number>;

/** What a receiver made of one frame, and what that cost. */
export interface Decision {
  /** Packed as `encodePacked` takes it. */
  payload: Uint8Array;
  /** Whether the decoder's own checks hold for the payload. Absent when it has none. */
  status?: 'verified' | 'failed';
  counters?: Counters;
  /** True when a search ran out of nodes. */
  searchLimitHit: boolean;
}
