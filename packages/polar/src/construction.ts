import type { Crc } from '@stc/core/internal';

/** All that an encoder or a decoder needs to know. Inputs and outputs are those of the transform. */
export interface Construction {
  readonly length: number;
  readonly crc?: Crc;
  /** The input that takes each bit of the message, and then each of its CRC. */
  readonly information: Int32Array;
  /** Inputs that take the sum of the earlier information bits at multiples of `PERIOD` from them. */
  readonly parityChecks: readonly number[];
  /** The output that each code bit is. An output may be sent several times, or never. */
  readonly sent: Int32Array;
  /** Outputs that are always 0. */
  readonly shortened: readonly number[];
}

export const PERIOD = 5;

export const messageBitsOf = ({ information, crc }: Construction): number =>
  information.length - (crc?.length ?? 0);

export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, i) => from + i);
