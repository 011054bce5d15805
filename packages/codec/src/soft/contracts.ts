import type { Reception, SoftInSoftOut } from '@stc/core';
import type { SoftLimits } from '@stc/sphere-decoder';
import type { CodecOptions, Work } from '../codec-types.js';
import type { GainsLike, ReceptionOptions } from '../reception.js';

/** Options of `createSoftDecoder`. */
export interface SoftDecoderOptions
  extends SoftLimits, Pick<CodecOptions, 'decoder' | 'engine' | 'rx' | 'work'> {
  /** Channel uses in a frame. The default is the scheme's. */
  readonly frameLength?: number;
  /** Extrinsic values are clipped to ± this, which shortens the search. The default is `clip`. */
  readonly extrinsicClip?: number;
}

/** What soft output needs beside the samples and the gains. */
export interface SoftReceptionOptions extends ReceptionOptions {
  /** Variance of one complex noise sample. */
  readonly n0: number;
  /** An LLR for each payload bit, such as an outer decoder's. ±Infinity marks a known bit. */
  readonly priors?: ArrayLike<number>;
}

/** The soft output of one frame. */
export interface SoftDecoded {
  /** ln(P(0) / P(1)) of each payload bit, priors included. Never NaN. */
  readonly llrs: Float64Array;
  /** True when a search ran out of nodes. Some LLRs are then not exact. */
  readonly searchLimitHit: boolean;
}

/** The LLRs of one frame, with and without their priors. */
export interface Demodulated extends SoftDecoded {
  /**
   * Each LLR less its own prior, taken before any clipping and then clipped to ±`extrinsicClip`.
   * Without priors, and at one clipping level, this is the array `llrs` itself.
   */
  readonly extrinsic: Float64Array;
}

/** Exact max-log LLRs of the payload that `Codec.encode` takes. */
export interface SoftDecoder {
  readonly payloadBits: number;
  /** Takes samples and gains as `Codec.decode` does. */
  decode(samples: ArrayLike<number>, gains: GainsLike, options: SoftReceptionOptions): SoftDecoded;
}

/**
 * A soft decoder that also serves loops: `receive` a frame, then `update` as often as the priors
 * change. Neither allocates arrays after the first frame.
 */
export interface Demodulator extends SoftDecoder, SoftInSoftOut {
  /** Takes what a channel's `transmit` returns. The options overrule what that states. */
  decode(reception: Reception, options?: Partial<SoftReceptionOptions>): Demodulated;
  decode(samples: ArrayLike<number>, gains: GainsLike, options: SoftReceptionOptions): Demodulated;
  /** Starts on a frame. It checks sizes but not samples, which must stay as they are meanwhile. */
  receive(reception: Reception): void;
  /** What the searches have cost since `receive`. The next call overwrites the result. */
  work(): Work & { searchLimitHit: boolean };
}
