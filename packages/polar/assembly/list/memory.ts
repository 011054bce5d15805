// Each path has a lane. A row holds one value for every lane, in as many vectors as that takes.
// A node of n outputs keeps its LLRs in rows n to 2n − 1 of `llrs`, and the bits of its first child
// in rows n/2 to n − 1 of `bits`. A bit is the sign bit of its lane.

export let height: i32 = 0; // log2 of the code's length
export let list: i32 = 0;
export let row: usize = 0; // bytes
export let period: i32 = 0;

export let kinds: usize = 0; // u8[node]
export let received: usize = 0; // f32[output]
export let words: usize = 0; // i32[output]
export let metrics: usize = 0; // f32[lane]. A spare lane has NaN, which wins no comparison
export let flipped: usize = 0; // f32[lane], the metric if the path took the less likely bit
export let sums: usize = 0; // i32[lane], for the parity checks
export let origins: usize = 0; // i32[level][lane], lanes times 4
export let llrs: usize = 0; // f32[row][lane]
export let bits: usize = 0; // i32[row][lane]

// As in src/decoder/tree.ts.
export const FROZEN = 0;
export const FREE = 1;

/** The lanes of the row at `at` that lie the four given numbers of bytes into it. */
// @inline
export function gather(at: usize, a: usize, b: usize, c: usize, d: usize): v128 {
  const two = v128.load32_lane(at + b, v128.load32_zero(at + a), 1);
  return v128.load32_lane(at + d, v128.load32_lane(at + c, two, 2), 3);
}

/** The sign bit, in the lanes that are below 0. */
// @inline
export function hardDecision(values: v128): v128 {
  return i32x4.shl(f32x4.lt(values, f32x4.splat(0)), 31);
}
