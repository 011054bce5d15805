/** 1 when `word` has an odd number of set bits. */
export function parity(word: number): number {
  for (let shift = 16; shift > 0; shift >>= 1) word ^= word >>> shift;
  return word & 1;
}

/** The lowest `count` bits of `value`, in the opposite order. */
export function reverseBits(value: number, count: number): number {
  let reversed = 0;
  for (let k = 0; k < count; k++) reversed = (reversed << 1) | ((value >> k) & 1);
  return reversed;
}
