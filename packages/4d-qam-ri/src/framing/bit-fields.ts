/** Where each step's bits begin, and last their total. */
export function offsetsOf(steps: number, bitsOf: (step: number) => number): Int32Array {
  const offsets = new Int32Array(steps + 1);
  for (let t = 0; t < steps; t++) offsets[t + 1] = offsets[t] + bitsOf(t);
  return offsets;
}

/** Step t's payload bits, 8 at most, as a number whose top bit is the first. */
export function readStep(payload: Uint8Array, offsets: Int32Array, t: number): number {
  const from = offsets[t];
  const to = offsets[t + 1];
  if (from === to) return 0;
  // The field ends in one byte, and begins in that byte or the one before.
  const window = (payload[from >> 3] << 8) | payload[(to - 1) >> 3];
  return (window >> (-to & 7)) & ((1 << (to - from)) - 1);
}

/** Puts the low bits of `word` in step t's place, in a payload that began as zeros. */
export function writeStep(payload: Uint8Array, offsets: Int32Array, t: number, word: number): void {
  const from = offsets[t];
  const to = offsets[t + 1];
  if (from === to) return;
  const window = (word & ((1 << (to - from)) - 1)) << (-to & 7);
  payload[from >> 3] |= window >> 8;
  payload[(to - 1) >> 3] |= window;
}
