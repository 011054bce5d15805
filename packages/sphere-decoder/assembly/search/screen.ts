// Rounds eight vectors at once, level by level, and proves most of the results nearest.
//
// Any other point first leaves the rounded one at some level, and there takes a value at least
// 1 − |error| from the centre. So its distance is at least the distance above that level plus
// weight · (1 − |error|)². If that beats the rounded point at no level, no search can either.
import {
  columnCount,
  distances,
  lanes,
  margins,
  points,
  received,
  rows,
  syndromes,
  taps,
  vectors,
} from './memory';
import { Level, levelAt } from './records';
import { ROUNDER } from './tree-search';

export const BLOCK: i32 = 8;

/** Margins shrink by this share, so that a near tie goes to the search and its rule for ties. */
const CAUTION: f64 = 1 - 1e-9;

/** Writes each level's centre as one weighted sum of the received rows and the values above it. */
export function prepareTaps(tree: usize): void {
  let tap = taps;
  for (let level = columnCount - 1; level >= 0; level--) {
    const record = levelAt(tree, level);
    for (let r = 0; r < rows; r++, tap += 16) {
      v128.store(tap, f64x2.splat(load<f64>(record.basis + (r << 3)) * record.inverseWeight));
    }
    for (let above = columnCount - 1; above > level; above--, tap += 16) {
      v128.store(tap, f64x2.splat(-load<f64>(levelAt(tree, above).coupling + (level << 3))));
    }
  }
}

// @inline
function transpose(vector: i32): void {
  const bytes = rows << 3;
  const target = lanes;
  let y = received + vector * bytes;
  for (let pair = 0; pair < 64; pair += 16, y += 2 * bytes) {
    for (let at = 0; at < bytes; at += 16) {
      const a = v128.load(y + at);
      const b = v128.load(y + bytes + at);
      v128.store(target + (at << 3) + pair, v128.shuffle<f64>(a, b, 0, 2));
      v128.store(target + (at << 3) + pair, v128.shuffle<f64>(a, b, 1, 3), 64);
    }
  }
}

/** Rounds two centres, and updates their distances and bounds. Returns indices in the low words. */
// @inline
function slice(centre: v128, level: Level, value: usize, distance: usize, bound: usize): v128 {
  const first = f64x2.splat(level.first);
  const weight = f64x2.splat(level.weight);
  const place = f64x2.sub(centre, first);
  const inRange = f64x2.pmin(f64x2.pmax(place, f64x2.splat(0)), f64x2.splat(<f64>level.top));
  const shifted = f64x2.add(inRange, f64x2.splat(ROUNDER));
  const index = f64x2.sub(shifted, f64x2.splat(ROUNDER));
  v128.store(value, f64x2.add(index, first));
  const error = f64x2.sub(place, index);
  const above = v128.load(distance);
  v128.store(distance, f64x2.add(above, f64x2.mul(weight, f64x2.mul(error, error))));
  const gap = f64x2.sub(f64x2.splat(1), f64x2.abs(error));
  const other = f64x2.add(above, f64x2.mul(weight, f64x2.mul(gap, gap)));
  if (level.top > 0) v128.store(bound, f64x2.pmin(v128.load(bound), other));
  return shifted;
}

/** Stores four indices, and returns what they add to their syndromes. */
// @inline
function keep(a: v128, b: v128, target: usize, syndrome: v128): v128 {
  const indices = v128.shuffle<i32>(a, b, 0, 2, 4, 6);
  v128.store(target, indices);
  return v128.and(i32x4.shr_s(i32x4.shl(indices, 31), 31), syndrome);
}

/** Fills the results of one block. A margin above 0 proves the point nearest in its box. */
export function screen(tree: usize, vector: i32): void {
  transpose(vector);
  const distance = distances + (vector << 3);
  const bound = margins + (vector << 3);
  for (let at = 0; at < 64; at += 16) {
    v128.store(distance + at, f64x2.splat(0));
    v128.store(bound + at, f64x2.splat(Infinity));
  }
  const start = lanes;
  let end = start + (rows << 6);
  let tap = taps;
  let low = i32x4.splat(0);
  let high = low;
  for (let l = columnCount - 1; l >= 0; l--, end += 64) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let lane = start; lane < end; lane += 64, tap += 16) {
      const share = v128.load(tap);
      a = f64x2.add(a, f64x2.mul(share, v128.load(lane)));
      b = f64x2.add(b, f64x2.mul(share, v128.load(lane, 16)));
      c = f64x2.add(c, f64x2.mul(share, v128.load(lane, 32)));
      d = f64x2.add(d, f64x2.mul(share, v128.load(lane, 48)));
    }
    const level = levelAt(tree, l);
    a = slice(a, level, end, distance, bound);
    b = slice(b, level, end + 16, distance + 16, bound + 16);
    c = slice(c, level, end + 32, distance + 32, bound + 32);
    d = slice(d, level, end + 48, distance + 48, bound + 48);
    const target = points + ((level.column * vectors + vector) << 2);
    const syndrome = i32x4.splat(level.syndrome);
    low = v128.xor(low, keep(a, b, target, syndrome));
    high = v128.xor(high, keep(c, d, target + 16, syndrome));
  }
  v128.store(syndromes + (vector << 2), low);
  v128.store(syndromes + (vector << 2), high, 16);
  for (let at = 0; at < 64; at += 16) {
    const safe = f64x2.mul(v128.load(bound + at), f64x2.splat(CAUTION));
    v128.store(bound + at, f64x2.sub(safe, v128.load(distance + at)));
  }
}
