// The tuned twin of src/graph/sweep/plain.ts.
import {
  capacity,
  costs,
  depth,
  dimension,
  entries,
  fields,
  gathers,
  members,
  moves,
  nodes,
  perWord,
  rules,
  stride,
  tables,
  tree,
  words,
} from './memory';

export * from './memory';

const LEAST_WEIGHT: f64 = 1e-30;
/** Adding this to a small whole number leaves it in the low bits. */
const ROUNDER: f32 = 8388608.0;

// @inline
function rowOf(level: i32): usize {
  return tree + ((level * (dimension + 3)) << 3);
}

/** The parity of each lane, in its lowest bit. */
// @inline
function parities(x: v128): v128 {
  x = v128.xor(x, i32x4.shr_u(x, 16));
  x = v128.xor(x, i32x4.shr_u(x, 8));
  x = v128.xor(x, i32x4.shr_u(x, 4));
  x = v128.xor(x, i32x4.shr_u(x, 2));
  return v128.xor(x, i32x4.shr_u(x, 1));
}

/** `wordCount` is `words`, given apart so that the usual value can be compiled in. */
// @inline
function expand(level: i32, from: usize, to: usize, count: i32, limit: f64, wordCount: i32): i32 {
  const row = rowOf(level);
  const column = <i32>load<f64>(row);
  const plane = stride << 2;
  const ownWord = (1 + column / perWord) * plane;
  const shift = (column % perWord) * depth;
  const weight = f32x4.splat(<f32>max<f64>(load<f64>(row, 8) / limit, LEAST_WEIGHT));
  const one = f32x4.splat(1);
  const inverse = f32x4.div(one, weight);
  const top = f32x4.splat(<f32>((1 << depth) - 1));
  const rounder = f32x4.splat(ROUNDER);
  const rule = rules + ((level * wordCount) << 2);
  let isRuled = false;
  for (let k = 0; k < wordCount; k++) isRuled = isRuled || load<i32>(rule + (k << 2)) != 0;
  const step = f32x4.splat(isRuled ? 2 : 1);
  const shares = moves;
  const lanes = gathers;
  for (let k = 0; k < level; k++) store<f32>(shares + (k << 2), <f32>load<f64>(row + (k << 3), 24));
  const centres = (1 + wordCount) * plane;
  const own = centres + level * plane;
  const last = to + (capacity << 2);
  // The lanes after the last node cost too much to have children.
  v128.store(from + (count << 2), f32x4.splat(2));

  let end = to;
  for (let at = from; at < from + (count << 2) && end <= last; at += 16) {
    const above = v128.load(at);
    const centre = v128.load(at + own);
    // The root of a negative number, and so each bound, is NaN, with which all comparisons fail.
    const half = f32x4.sqrt(f32x4.mul(f32x4.sub(one, above), inverse));
    let index = f32x4.pmax(f32x4.ceil(f32x4.sub(centre, half)), f32x4.splat(0));
    const high = f32x4.pmin(f32x4.floor(f32x4.add(centre, half)), top);
    if (isRuled) {
      let seen = i32x4.splat(0);
      for (let k = 0; k < wordCount; k++) {
        const word = v128.load(at + (1 + k) * plane);
        seen = v128.xor(seen, v128.and(word, v128.load32_splat(rule + (k << 2))));
      }
      const differs = v128.xor(parities(seen), f32x4.add(index, rounder));
      index = f32x4.add(index, v128.and(one, i32x4.shr_s(i32x4.shl(differs, 31), 31)));
    }
    for (let live = i32x4.bitmask(f32x4.le(index, high)); live != 0;) {
      const gather = v128.load(lanes + (live << 4));
      const error = f32x4.sub(centre, index);
      const cost = f32x4.add(above, f32x4.mul(f32x4.mul(weight, error), error));
      v128.store(end, v128.swizzle(cost, gather));
      const placed = i32x4.shl(v128.xor(f32x4.add(index, rounder), rounder), shift);
      for (let k = plane; wordCount > 1 && k < centres; k += plane) {
        v128.store(end + k, v128.swizzle(v128.load(at + k), gather));
      }
      v128.store(end + ownWord, v128.swizzle(v128.or(v128.load(at + ownWord), placed), gather));
      for (let k = centres, share = shares; k < own; k += plane, share += 4) {
        const moved = f32x4.sub(v128.load(at + k), f32x4.mul(v128.load32_splat(share), index));
        v128.store(end + k, v128.swizzle(moved, gather));
      }
      end += popcnt<i32>(live) << 2;
      index = f32x4.add(index, step);
      live = i32x4.bitmask(f32x4.le(index, high));
    }
  }
  return <i32>((end - to) >> 2);
}

// @inline
function entryOf(table: usize, value: i32): i32 {
  return load<i32>(table + ((value & 255) << 2));
}

function writePoints(from: usize, count: i32, limit: f64): void {
  const end = from + (count << 2);
  const scale = f64x2.splat(limit);
  for (let at = from, to = costs; at < end; at += 8, to += 16) {
    v128.store(to, f64x2.mul(f64x2.promote_low_f32x4(v128.load64_zero(at)), scale));
  }
  const step = fields << 2;
  for (let field = 0, table = tables; field < fields; field++) {
    for (let k = 0; k < words; k++, table += 4096) {
      const plane = ((1 + k) * stride) << 2;
      for (let at = from, to = members + (field << 2); at < end; at += 4, to += step) {
        const word = load<i32>(at + plane);
        const low = entryOf(table, word) ^ entryOf(table + 1024, word >> 8);
        const high = entryOf(table + 2048, word >> 16) ^ entryOf(table + 3072, word >> 24);
        store<i32>(to, low ^ high ^ (k > 0 ? load<i32>(to) : 0));
      }
    }
  }
}

export function sweep(limit: f64): i32 {
  const plane = stride << 2;
  let from = nodes;
  let to = nodes + (1 + words + dimension) * plane;
  for (let k = 0; k <= words; k++) store<i32>(from + k * plane, 0);
  const middle = <f64>((1 << depth) - 1) / 2;
  for (let level = 0; level < dimension; level++) {
    let sum: f64 = 1;
    for (let k = level + 1; k < dimension; k++) sum += load<f64>(rowOf(k) + (level << 3), 24);
    store<f32>(
      from + (1 + words + level) * plane,
      <f32>(load<f64>(rowOf(level), 16) + middle * sum),
    );
  }
  let count = 1;
  for (let level = dimension - 1; level >= 0; level--) {
    if (words == 1) count = expand(level, from, to, count, limit, 1);
    else count = expand(level, from, to, count, limit, words);
    if (count > capacity) return -1;
    const done = from;
    from = to;
    to = done;
  }
  if (count > entries) return -1;
  writePoints(from, count, limit);
  return count;
}
