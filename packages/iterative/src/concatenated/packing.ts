// Bits, one to an entry, to and from bytes whose top bit comes first. Each loop takes a byte a turn.
import { byteAt } from '@stc/core/internal';

export function pack(bits: ArrayLike<number>, bytes: Uint8Array): void {
  let i = 0;
  for (; i + 8 <= bits.length; i += 8) bytes[i >> 3] = byteAt(bits, i);
  for (let byte = 0; i < bits.length; i++) bytes[i >> 3] = byte |= bits[i] << (~i & 7);
}

/** Undoes `pack`. Its multiplier moves each of four bits into a byte of its own. */
export function unpack(bytes: Uint8Array, bits: DataView): void {
  let i = 0;
  for (const end = bits.byteLength - 8; i <= end; i += 8) {
    bits.setInt32(i, ((bytes[i >> 3] >> 4) * 0x204081) & 0x1010101);
    bits.setInt32(i + 4, ((bytes[i >> 3] & 15) * 0x204081) & 0x1010101);
  }
  for (; i < bits.byteLength; i++) bits.setUint8(i, (bytes[i >> 3] >> (~i & 7)) & 1);
}

/** Packs `bits`, taken in `order`. */
export function packInOrder(bits: ArrayLike<number>, order: Int32Array, bytes: Uint8Array): void {
  let i = 0;
  for (; i + 8 <= order.length; i += 8) {
    const high =
      (bits[order[i]] << 3) |
      (bits[order[i + 1]] << 2) |
      (bits[order[i + 2]] << 1) |
      bits[order[i + 3]];
    const low =
      (bits[order[i + 4]] << 3) |
      (bits[order[i + 5]] << 2) |
      (bits[order[i + 6]] << 1) |
      bits[order[i + 7]];
    bytes[i >> 3] = (high << 4) | low;
  }
  for (let byte = 0; i < order.length; i++) bytes[i >> 3] = byte |= bits[order[i]] << (~i & 7);
}

/** Undoes `packInOrder`. */
export function unpackInOrder(bytes: Uint8Array, order: Int32Array, bits: Uint8Array): void {
  for (let i = 0; i < order.length; i++) bits[order[i]] = (bytes[i >> 3] >> (~i & 7)) & 1;
}
