// The tuned twin of src/decoder/plain.ts. It makes the same sums, four paths at a time, and skips
// the nodes under which the list cannot change.
import { bits, FREE, FROZEN, gather, height, kinds, list, llrs, metrics } from './memory';
import { origins, period, received, row, sums, words } from './memory';
import { addToSums, followParityCheck, freeze, slice, split } from './paths';

export { height, list, row, period, kinds, received, words } from './memory';
export { metrics, flipped, sums, origins, llrs, bits } from './memory';

/** The offsets of the four lanes of the vector that lies `lane` bytes into a row. */
// @inline
function ownLanes(lane: usize): v128 {
  return i32x4.add(i32x4.splat(i32(lane)), i32x4(0, 4, 8, 12));
}

/** Turns the LLRs of the node's level into its bits, which it writes at `out`. */
// @inline
function visit(node: i32, level: i32, out: usize): void {
  const kind = load<u8>(kinds + node);
  const size = row << level;
  const from = llrs + size;
  if (kind == FROZEN) {
    freeze(from, from + size, out);
  } else {
    const isDecided = kind == FREE && slice(from, from + size, out);
    if (level == 0) {
      const place = (node - (1 << height)) % period;
      if (kind != FREE) {
        followParityCheck(out, place);
      } else {
        if (!isDecided) split(out);
        addToSums(out, place);
      }
    } else if (!isDecided) {
      visitChildren(node, level, out);
    }
  }
}

function visitChildren(node: i32, level: i32, out: usize): void {
  const step = row;
  const half = step << (level - 1);
  const child = llrs + half;
  const upper = child + half;
  const lower = upper + half;
  const firstBits = bits + half;
  const from = origins + level * step;

  for (let at: usize = 0; at < half; at += 16) {
    const a = v128.load(upper + at);
    const b = v128.load(lower + at);
    const sign = v128.and(v128.xor(a, b), i32x4.splat(i32.MIN_VALUE));
    v128.store(child + at, v128.or(f32x4.pmin(f32x4.abs(a), f32x4.abs(b)), sign));
  }
  for (let lane: usize = 0; lane < step; lane += 16) v128.store(from + lane, ownLanes(lane));
  visit(2 * node, level - 1, firstBits);

  for (let lane: usize = 0; lane < step; lane += 16) {
    const a = load<usize>(from + lane);
    const b = load<usize>(from + lane, 4);
    const c = load<usize>(from + lane, 8);
    const d = load<usize>(from + lane, 12);
    v128.store(from + lane, ownLanes(lane));
    for (let at: usize = 0; at < half; at += step) {
      const known = v128.xor(gather(upper + at, a, b, c, d), v128.load(firstBits + at + lane));
      v128.store(child + at + lane, f32x4.add(gather(lower + at, a, b, c, d), known));
    }
  }
  visit(2 * node + 1, level - 1, out + half);

  for (let lane: usize = 0; lane < step; lane += 16) {
    const a = load<usize>(from + lane);
    const b = load<usize>(from + lane, 4);
    const c = load<usize>(from + lane, 8);
    const d = load<usize>(from + lane, 12);
    for (let at: usize = 0; at < half; at += step) {
      const second = v128.load(out + half + at + lane);
      v128.store(out + at + lane, v128.xor(gather(firstBits + at, a, b, c, d), second));
    }
  }
}

export function run(): void {
  const step = row;
  const length = 1 << height;
  const root = llrs + (step << height);
  const out = bits + (step << height);
  for (let i = 0; i < length; i++) {
    const llr = v128.load32_splat(received + 4 * i);
    for (let lane: usize = 0; lane < step; lane += 16) v128.store(root + i * step + lane, llr);
  }
  for (let path = 0; 4 * path < i32(step); path++) {
    store<f32>(metrics + 4 * path, path == 0 ? 0 : path < list ? Infinity : NaN);
    store<i32>(sums + 4 * path, 0);
  }
  visitChildren(1, height, out);
  for (let i = 0; i < length; i++) {
    let word = 0;
    for (let lane: usize = 0; lane < step; lane += 16) {
      word |= i32x4.bitmask(v128.load(out + i * step + lane)) << (i32(lane) >> 2);
    }
    store<i32>(words + 4 * i, word);
  }
}
