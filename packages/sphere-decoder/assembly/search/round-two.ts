// Rounds two vectors at once, each on its own tree and in its own lane, and proves them nearest as
// screen.ts does. It serves those that fill no block, and gives distances in double precision.
import { products, ROUNDER, sumBoth } from './arithmetic';
import {
  columnCount,
  distances,
  margins,
  received,
  rows,
  span,
  syndromes,
  twoCentres,
} from './memory';
import { Column, Level, LEVEL_BYTES, levelBelow, treeOf } from './records';

/** Margins shrink by this share, so that a near tie goes to the search and its rule for ties. */
const CAUTION: f64 = 1 - 1e-9;

/** Writes the centre of every level before any has a value. */
function startCentres(a: usize, b: usize, yOfA: usize, yOfB: usize): void {
  const bytes = rows << 3;
  let at = twoCentres;
  const end = at + (columnCount << 4);
  do {
    const ofA = products(changetype<Level>(a).basis, yOfA, bytes);
    const ofB = products(changetype<Level>(b).basis, yOfB, bytes);
    const scale = f64x2(changetype<Level>(a).inverseWeight, changetype<Level>(b).inverseWeight);
    v128.store(at, f64x2.mul(sumBoth(ofA, ofB), scale));
    a += LEVEL_BYTES;
    b += LEVEL_BYTES;
  } while ((at += 16) < end);
}

/** Moves the centres from `at` up to `end`, two levels at a time. The one at `end` may move too. */
// @inline
function moveBoth(at: usize, end: usize, ofA: usize, ofB: usize, values: v128): void {
  do {
    const a = v128.load(ofA);
    const b = v128.load(ofB);
    v128.store(at, f64x2.sub(v128.load(at), f64x2.mul(v128.shuffle<f64>(a, b, 0, 2), values)));
    v128.store(
      at,
      f64x2.sub(v128.load(at, 16), f64x2.mul(v128.shuffle<f64>(a, b, 1, 3), values)),
      16,
    );
    ofA += 16;
    ofB += 16;
  } while ((at += 32) < end);
}

/** Stores the index of a vector in a column, and returns what it adds to the syndrome. */
// @inline
function keep(column: Column, vector: i32, index: i32): i32 {
  store<i32>(column.points + (vector << 2), index);
  return column.syndrome & -(index & 1);
}

/** Fills the results of two vectors, which may be the same. Margins that are known may stay. */
export function roundTwo(one: i32, other: i32, keepsMargins: bool): void {
  const treeOfOne = treeOf(one / span);
  const treeOfOther = treeOf(other / span);
  startCentres(
    treeOfOne,
    treeOfOther,
    received + ((one * rows) << 3),
    received + ((other * rows) << 3),
  );
  const foot = twoCentres;
  let a = changetype<Level>(treeOfOne + (columnCount - 1) * LEVEL_BYTES);
  let b = changetype<Level>(treeOfOther + (columnCount - 1) * LEVEL_BYTES);
  let own = foot + ((columnCount - 1) << 4);
  let distance = f64x2.splat(0);
  let bound = f64x2.splat(Infinity);
  let syndromeOfOne = 0;
  let syndromeOfOther = 0;
  do {
    const p = a.column;
    const q = b.column;
    const first = f64x2(p.first, q.first);
    const weight = f64x2(a.weight, b.weight);
    const centre = f64x2.sub(v128.load(own), first);
    const lastIndex = f64x2(p.lastIndex, q.lastIndex);
    const inRange = f64x2.pmin(f64x2.pmax(f64x2.splat(0), centre), lastIndex);
    const shifted = f64x2.add(inRange, f64x2.splat(ROUNDER));
    const index = f64x2.sub(shifted, f64x2.splat(ROUNDER));
    const error = f64x2.sub(centre, index);
    distance = f64x2.add(distance, f64x2.mul(weight, f64x2.mul(error, error)));
    const off = f64x2.abs(f64x2.sub(inRange, index));
    const extra = f64x2.sub(weight, f64x2.mul(weight, f64x2.add(off, off)));
    // A column with one value has no other, and its lane becomes NaN, which bounds nothing.
    const isConstant = f64x2.eq(lastIndex, f64x2.splat(0));
    bound = f64x2.pmin(bound, v128.or(f64x2.add(distance, extra), isConstant));
    syndromeOfOne ^= keep(p, one, i32x4.extract_lane(shifted, 0));
    syndromeOfOther ^= keep(q, other, i32x4.extract_lane(shifted, 2));
    moveBoth(foot, own, a.coupling, b.coupling, f64x2.add(index, first));
    a = levelBelow(a);
    b = levelBelow(b);
  } while ((own -= 16) >= foot);
  const margin = f64x2.sub(f64x2.mul(bound, f64x2.splat(CAUTION)), distance);
  store<i32>(syndromes + (one << 2), syndromeOfOne);
  store<i32>(syndromes + (other << 2), syndromeOfOther);
  v128.store64_lane(distances + (one << 3), distance, 0);
  v128.store64_lane(distances + (other << 3), distance, 1);
  if (keepsMargins) return;
  v128.store64_lane(margins + (one << 3), margin, 0);
  v128.store64_lane(margins + (other << 3), margin, 1);
}
