import { InputError } from './errors.js';

/** The reflected Gray code: neighbouring indices get labels that differ in one bit. */
export function gray(index: number): number {
  return index ^ (index >>> 1);
}

/** Packs 0s and 1s into bytes, the first in the top bit. Spare bits are 0. */
export function packBits(bits: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let i = 0; i < bits.length; i++) {
    if (bits[i] !== 0 && bits[i] !== 1) {
      throw new InputError(`Bits must be 0 or 1, but entry ${i} is ${bits[i]}.`);
    }
    bytes[i >> 3] |= bits[i] << (7 - (i & 7));
  }
  return bytes;
}

/** The first `count` bits of `bytes`, one to an entry. */
export function unpackBits(bytes: Uint8Array, count: number = 8 * bytes.length): Uint8Array {
  const bits = new Uint8Array(count);
  for (let i = 0; i < count; i++) bits[i] = (bytes[i >> 3] >> (7 - (i & 7))) & 1;
  return bits;
}
