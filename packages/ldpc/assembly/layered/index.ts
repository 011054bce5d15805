// The tuned twin of src/decoder/plain.ts. It makes the same sums, four checks at a time.
import { degrees, gather, posteriors, quads, taps } from './memory';

export { quads, layers, columns, layerQuads, degrees, taps, constants } from './memory';
export { priors, posteriors, extrinsics, messages, scratch } from './memory';
export { codeBits, messageBits, sent, messageColumns, llrs, message } from './memory';
export { decide, hear } from './bits';
export { minSumFinish, minSumRound, minSumStart } from './min-sum';
export { sumProductFinish, sumProductRound, sumProductStart } from './sum-product';

export function holds(even: f32): bool {
  const values = posteriors;
  const threshold = f32x4.splat(even);
  for (let quad = 0, tap = taps; quad < quads; quad++) {
    let isOdd = f32x4.splat(0);
    for (const end = tap + (load<i32>(degrees + (quad << 2)) << 4); tap < end; tap += 16) {
      isOdd = v128.xor(isOdd, f32x4.lt(gather(values, tap), threshold));
    }
    if (v128.any_true(isOdd)) return false;
  }
  return true;
}
