import { byteAt } from './bit-arrays.js';

/** A cyclic redundancy check on bits, one to an entry, of which the first is the highest power. */
export interface Crc {
  /** The number of parity bits. */
  readonly length: number;
  /**
   * The parity of the first `count` bits, as a number whose top bit is sent first. It is 0 for bits
   * that end in their own parity. `earlier` is the parity of any bits that come before these.
   */
  parity(bits: ArrayLike<number>, count?: number, earlier?: number): number;
  /** Writes the parity of the first `count` bits behind them. */
  attach(bits: Uint8Array, count: number, earlier?: number): void;
}

/** `polynomial` includes its highest power. */
function crc(polynomial: number): Crc {
  const length = 31 - Math.clz32(polynomial);
  const taps = polynomial << (32 - length);
  const shift = (register: number): number => (register << 1) ^ ((register >> 31) & taps);
  const afterByte = new Int32Array(256).map((_, byte) => {
    let register = byte << 24;
    for (let i = 0; i < 8; i++) register = shift(register);
    return register;
  });

  function parity(bits: ArrayLike<number>, count = bits.length, earlier = 0): number {
    let register = earlier << (32 - length);
    let i = 0;
    for (; i + 8 <= count; i += 8)
      register = (register << 8) ^ afterByte[(register >>> 24) ^ byteAt(bits, i)];
    for (; i < count; i++) register = shift(register ^ (bits[i] << 31));
    return register >>> (32 - length);
  }

  return {
    length,
    parity,
    attach(bits, count, earlier) {
      const word = parity(bits, count, earlier);
      for (let i = 0; i < length; i++) bits[count + i] = (word >> (length - 1 - i)) & 1;
    },
  };
}

/** The checks of 3GPP TS 38.212, 5.1. They start from zero, and reflect and invert nothing. */
export const NR_CRCS = {
  CRC6: crc(0x61),
  CRC11: crc(0xe21),
  CRC16: crc(0x11021),
  CRC24A: crc(0x1864cfb),
  CRC24B: crc(0x1800063),
  CRC24C: crc(0x1b2b117),
} as const;
