import { createCodec } from '@stc/codec';
import { InputError, LIMITS, requireInteger, type Scheme } from '@stc/core';
import { headerBytes, MAX_FILE_BYTES } from './packet.js';

/** The choices on which a transmitter and its receiver must agree, beside the scheme. */
export interface LayoutOptions {
  /** Channel uses of data in a frame. Default: the scheme's, doubled until it holds 48 bytes. */
  readonly frameLength?: number;
  /** Channel uses of pilots before them. Default: 8 per transmit antenna, in whole codewords. */
  readonly pilots?: number;
}

/** A link frame: `pilots` channel uses, then one frame of the scheme. */
export interface Layout {
  readonly tx: number;
  readonly pilots: number;
  readonly frameLength: number;
  /** Channel uses in a codeword. */
  readonly codewordLength: number;
  /** Mean energy per channel use, summed over the antennas, of pilots and data alike. */
  readonly energy: number;
  /** The scheme's nominal bits per channel use. */
  readonly bpcu: number;
}

const LEAST_DEFAULT_BYTES = 48;

/** Estimation adds tx / pilots of the noise again, so this costs 10 log10(1 + 1/8) = 0.5 dB. */
const PILOTS_PER_ANTENNA = 8;

export function chooseLayout(scheme: Scheme, options: LayoutOptions): Layout {
  if (!scheme?.signals) {
    throw new InputError(
      'A link needs a scheme. buildScheme of @stc/catalog makes one from a name.',
    );
  }
  const { tx, uses } = scheme.signals;
  const payloadBytes = (frameLength: number): number =>
    createCodec(scheme, { frameLength }).payloadBits >> 3;

  let frameLength = options.frameLength ?? scheme.frameLength;
  if (options.frameLength === undefined) {
    while (payloadBytes(frameLength) < LEAST_DEFAULT_BYTES) frameLength *= 2;
  } else if (payloadBytes(frameLength) <= headerBytes(MAX_FILE_BYTES)) {
    throw new InputError(
      `A frame of ${frameLength} channel uses holds ${payloadBytes(frameLength)} bytes, and a link needs more than ${headerBytes(MAX_FILE_BYTES)}. Choose a longer frame.`,
    );
  }

  const pilots = options.pilots ?? uses * Math.ceil((PILOTS_PER_ANTENNA * tx) / uses);
  // One use more than the antennas need leaves a residual, from which the noise is measured.
  requireInteger('The number of pilots', pilots, tx + 1, LIMITS.frameLength - frameLength);
  if (pilots % uses !== 0) {
    throw new InputError(
      `The pilots must fill whole codewords of ${uses} channel uses, and ${pilots} do not.`,
    );
  }
  return {
    tx,
    pilots,
    frameLength,
    codewordLength: uses,
    energy: scheme.energy,
    bpcu: scheme.bpcu,
  };
}

/** Channel uses in a link frame, pilots included. */
export function totalUses({ pilots, frameLength }: Layout): number {
  return pilots + frameLength;
}

/** How a file of `length` bytes is cut into payloads of `size` bytes. An empty file takes one. */
export function cutFile(length: number, size: number): { capacity: number; frames: number } {
  const capacity = size - headerBytes(length);
  return { capacity, frames: Math.max(1, Math.ceil(length / capacity)) };
}
