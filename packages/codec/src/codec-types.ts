import type { Decision, Detector, Engine, FrameShape, Reception, Scheme } from '@stc/core';
import type { DecoderName } from './detect/choose.js';
import type { GainsLike, ReceptionOptions } from './reception.js';

export interface CodecOptions {
  /** Channel uses in a frame. The default is the scheme's. */
  readonly frameLength?: number;
  /** A decoder's name, or a detector of your own. Default `ml`. */
  readonly decoder?: DecoderName | Detector;
  /** Default `wasm`. */
  readonly engine?: Engine;
  /** Tree nodes that one search may visit. Default five million. */
  readonly nodeBudget?: number;
  /** Receive antennas, if known. A set-up that cannot be decoded is then refused at once. */
  readonly rx?: number;
  /** Asks for `nodes` and `maxNodes` in each result. It changes no decision, but may cost time. */
  readonly work?: boolean;
}

/** The effort of the tree searches, where `work` asks for it and the detector has a tree. */
export interface Work {
  /** Nodes, summed over the frame. */
  nodes?: number;
  /** The most nodes that one codeword took. */
  maxNodes?: number;
}

export interface Decoded extends Readonly<Work> {
  /** The payload, one bit to an entry. */
  readonly bits: Uint8Array;
  /** Σ |Y − H X|² over the frame, for the codewords X that were decided. */
  readonly residual: number;
  /** True when a search ran out of nodes. The result may then not be the most likely one. */
  readonly searchLimitHit: boolean;
  /** For an inner code, its symbols: `[codeword][symbol][re, im]`. */
  readonly symbols?: Float64Array;
}

/** The encoder and decoder of one scheme, for frames of one length. */
export interface Codec {
  readonly scheme: Scheme;
  /** The options that it was made with. */
  readonly options?: CodecOptions;
  readonly shape: FrameShape;
  /** Channel uses in a frame. */
  readonly frameLength: number;
  /** Codewords in a frame. */
  readonly steps: number;
  readonly payloadBits: number;
  /** Payload bits per channel use, the tail counted. */
  readonly rate: number;
  /** Codeword t carries payload bits `bitOffsets[t]` up to `bitOffsets[t + 1]`. */
  readonly bitOffsets: Int32Array;

  /** Turns `payloadBits` 0s and 1s into samples: `[use][antenna][re, im]`. */
  encode(bits: ArrayLike<number>): Float64Array;
  /**
   * Decodes one frame: either what a channel's `transmit` returns, or samples with their gains.
   * Samples are `[use][receive antenna][re, im]`, in any numeric array.
   */
  decode(
    samples: ArrayLike<number> | Reception,
    gains?: GainsLike,
    options?: ReceptionOptions,
  ): Decoded;

  /** For loops: takes packed bits, and returns a buffer that the next call overwrites. */
  encodePacked(payload: Uint8Array): Float64Array;
  /** For loops: checks sizes but not values, and returns an object that the next call overwrites. */
  decodePacked(reception: Reception): Decision;
}
