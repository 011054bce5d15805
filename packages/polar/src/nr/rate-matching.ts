// 3GPP TS 38.212, 5.3.1 and 5.4.1. `bits` is its K, the message with its CRC, and `codeBits` its E.
import { range } from '../construction.js';
import { subBlockInterleaver } from './interleavers.js';

const LEAST_LENGTH = 32;
/** No mother code is made longer to bring its rate below this. */
const LEAST_RATE = 1 / 8;

const powerOfTwoFrom = (value: number): number => 2 ** (32 - Math.clz32(value - 1));

/** The length of the transform. */
export function motherLength(bits: number, codeBits: number, most: number): number {
  const above = powerOfTwoFrom(codeBits);
  const repeatsFew = codeBits <= (9 / 8) * (above / 2) && bits / codeBits < 9 / 16;
  const length = Math.min(repeatsFew ? above / 2 : above, powerOfTwoFrom(bits / LEAST_RATE), most);
  return Math.max(length, LEAST_LENGTH);
}

export interface RateMatching {
  /** The output of the transform that each code bit is. */
  readonly sent: number[];
  readonly shortened: number[];
  /** Inputs that the missing outputs make useless, however reliable they would be. */
  readonly frozen: number[];
}

/** Repeats, punctures or shortens a mother code of `length` bits. */
export function matchRate(bits: number, codeBits: number, length: number): RateMatching {
  const order = subBlockInterleaver(length);
  if (codeBits >= length) {
    return { sent: range(0, codeBits).map((i) => order[i % length]), shortened: [], frozen: [] };
  }
  if (bits / codeBits > 7 / 16) {
    const shortened = order.slice(codeBits);
    return { sent: order.slice(0, codeBits), shortened, frozen: shortened };
  }
  const weakened =
    codeBits >= (3 / 4) * length
      ? (3 / 4) * length - codeBits / 2
      : (9 / 16) * length - codeBits / 4;
  const frozen = [...order.slice(0, -codeBits), ...range(0, Math.ceil(weakened))];
  return { sent: order.slice(-codeBits), shortened: [], frozen };
}
