import type { DecoderName } from '@stc/codec';
import type { OuterCode, Scheme } from '@stc/core';
import type { Interleaver } from '@stc/trellis';

/** The parts of a concatenation, with every default filled in. */
export interface Concatenation {
  /** Its word must fill one frame of `inner`, or fall a few bits short. */
  readonly outer: OuterCode;
  readonly inner: Scheme;
  readonly interleaver: Interleaver;
  /** The most times that the inner scheme is demodulated, each with the last priors. Default 1. */
  readonly passes: number;
  /** The inner scheme's extrinsic values are clipped to ± this. Default 20. */
  readonly extrinsicClip: number;
  /** The detector, unless `open` is given another as its `decoder`. Default `ml`. */
  readonly detector: DecoderName;
  /** Transmit antennas. With more than the inner scheme's, each codeword takes another choice. */
  readonly tx: number;
}
