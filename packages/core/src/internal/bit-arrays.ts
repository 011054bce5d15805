/** The first entry that is neither 0 nor 1, or −1. A `Uint8Array` is read eight entries at a time. */
export function firstNonBit(bits: ArrayLike<number>): number {
  let i = 0;
  if (bits instanceof Uint8Array) {
    for (const last = bits.length - 8; i <= last; i += 8) {
      const low = bits[i] | bits[i + 1] | bits[i + 2] | bits[i + 3];
      if ((low | bits[i + 4] | bits[i + 5] | bits[i + 6] | bits[i + 7]) > 1) break;
    }
  }
  for (; i < bits.length; i++) if (bits[i] !== 0 && bits[i] !== 1) return i;
  return -1;
}

/** The eight bits from entry `at` on, as a byte whose top bit is the first. */
export function byteAt(bits: ArrayLike<number>, at: number): number {
  const high = (bits[at] << 3) | (bits[at + 1] << 2) | (bits[at + 2] << 1) | bits[at + 3];
  return (
    (high << 4) | (bits[at + 4] << 3) | (bits[at + 5] << 2) | (bits[at + 6] << 1) | bits[at + 7]
  );
}
