import { f32, i32, kernel, u8 } from '@stc/core/kernel';
import { PERIOD } from '../construction.js';
import { code } from '../generated/list.js';
import type { ListSearch } from './tree.js';

const listKernel = kernel<{ run(): void }>(code);

/** The twin of `plainSearch`. assembly/list/memory.ts describes the arrays. */
export function tunedSearch(kinds: Uint8Array, list: number): ListSearch {
  const length = kinds.length / 2;
  const height = 31 - Math.clz32(length);
  const lanes = 4 * Math.ceil(list / 4);
  const { calls, arrays } = listKernel.instantiate({
    height,
    list,
    row: 4 * lanes,
    period: PERIOD,
    kinds: u8(kinds),
    received: f32(length),
    words: i32(length),
    metrics: f32(lanes),
    flipped: f32(lanes),
    sums: i32(lanes),
    origins: i32((height + 1) * lanes),
    llrs: f32(2 * length * lanes),
    bits: i32(2 * length * lanes),
  });
  const { received, words, metrics } = arrays;
  return { received, words, metrics: metrics.subarray(0, list), run: calls.run };
}
