import type { Engine } from './engine.js';
import type { SoftInSoftOut } from './soft.js';

/** A binary code of one length, to put around a scheme. */
export interface OuterCode {
  readonly name: string;
  readonly messageBits: number;
  readonly codeBits: number;
  /** Gives the bits that are sent, one to an entry, in `codeword` if that is given. */
  encode(message: ArrayLike<number>, codeword?: Uint8Array): Uint8Array;
  /** Allocates a decoder. */
  open(options?: { readonly engine?: Engine }): OuterDecoder;
  /**
   * Incremental redundancy: the code whose word is this one's, followed by the bits of one more
   * transmission. After a code that has no `extend`, the transmissions begin again.
   */
  extend?(): OuterCode;
}

/** `update` takes and gives values of the code bits. Later calls may build on earlier ones. */
export interface OuterDecoder extends SoftInSoftOut {
  /** The message that the last `update` decided, one bit to an entry. */
  readonly message: Uint8Array;
  /**
   * A shortcut, tried before any soft value is computed. If these code bits, one to an entry, are
   * a word of the code, sets `message` and returns true. It may return false whenever in doubt.
   */
  accept?(bits: Uint8Array): boolean;
  /** A shortcut for the last pass: as `update`, but no extrinsic values are wanted. */
  decide?(priors: Float64Array): void;
  /** Forgets the last frame. A decoder that keeps nothing between updates does without it. */
  reset?(): void;
  /** True when the last `update` has come to rest, so that no more passes are needed. */
  readonly isSettled?: boolean;
  /**
   * Whether the code's own checks hold for `message`. A decoder with such checks has a status from
   * the start. One that gives a word of the code whatever it receives has none.
   */
  readonly status?: 'verified' | 'failed';
  /** The rounds that the last `update` ran, if the decoder iterates. */
  readonly rounds?: number;
}
