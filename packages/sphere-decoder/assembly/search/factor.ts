// The tuned twin of src/plain/factor.ts.
import { columnCount, coupling, levels, matrices, rows, stride } from './memory';
import { Column, columnAt, Level, levelAt, RECORD, treeOf } from './records';

const NEGLIGIBLE: f64 = 1e-26;

// @inline
function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

// @inline
function product(a: usize, b: usize): v128 {
  return f64x2.mul(v128.load(a), v128.load(b));
}

// @inline
function addFour(a: v128, b: v128, c: v128, d: v128): f64 {
  return sumLanes(f64x2.add(f64x2.add(f64x2.add(a, b), c), d));
}

// @inline
export function dot(a: usize, b: usize, bytes: i32): f64 {
  let sum = product(a, b);
  if (bytes == 64) {
    return addFour(sum, product(a + 16, b + 16), product(a + 32, b + 32), product(a + 48, b + 48));
  }
  for (let at = 16; at < bytes; at += 16) sum = f64x2.add(sum, product(a + at, b + at));
  return sumLanes(sum);
}

/** Stores two rows of `column − share · source` at `target`, and returns their squares. */
// @inline
function reduce(target: usize, column: v128, source: v128, share: v128): v128 {
  const rest = f64x2.sub(column, f64x2.mul(share, source));
  v128.store(target, rest);
  return f64x2.mul(rest, rest);
}

/** Takes a level's direction out of the columns that follow it, up to `end`. */
function projectOut(record: Level, level: i32, end: usize): void {
  const bytes = rows << 3;
  const basis = record.basis;
  for (let at = changetype<usize>(record) + RECORD; at < end; at += RECORD) {
    const other = changetype<Column>(at);
    const share = dot(basis, other.basis, bytes) * record.inverseWeight;
    store<f64>(other.coupling + (level << 3), share);
    let sum = f64x2.splat(0);
    for (let row = 0; row < bytes; row += 16) {
      const target = other.basis + row;
      sum = f64x2.add(
        sum,
        reduce(target, v128.load(target), v128.load(basis + row), f64x2.splat(share)),
      );
    }
    other.rest = sumLanes(sum);
  }
}

/** The same for eight rows, which fit in registers. */
// @inline
function projectOutOfEight(record: Level, level: i32, end: usize): void {
  const basis = record.basis;
  const inverseWeight = record.inverseWeight;
  const a = v128.load(basis);
  const b = v128.load(basis, 16);
  const c = v128.load(basis, 32);
  const d = v128.load(basis, 48);
  for (let at = changetype<usize>(record) + RECORD; at < end; at += RECORD) {
    const other = changetype<Column>(at);
    const target = other.basis;
    const p = v128.load(target);
    const q = v128.load(target, 16);
    const r = v128.load(target, 32);
    const s = v128.load(target, 48);
    const overlap = addFour(f64x2.mul(a, p), f64x2.mul(b, q), f64x2.mul(c, r), f64x2.mul(d, s));
    const share = overlap * inverseWeight;
    store<f64>(other.coupling + (level << 3), share);
    const shares = f64x2.splat(share);
    other.rest = addFour(
      reduce(target, p, a, shares),
      reduce(target + 16, q, b, shares),
      reduce(target + 32, r, c, shares),
      reduce(target + 48, s, d, shares),
    );
  }
}

// @inline
function swapWords(a: usize, b: usize): void {
  const kept = v128.load(a);
  v128.store(a, v128.load(b));
  v128.store(b, kept);
}

/** Brings the weakest column of the lowest tier to `start`. */
// @inline
function takeWeakest(start: usize, end: usize): void {
  let best = start;
  let tier = i32.MAX_VALUE;
  let least: i64 = 0;
  for (let at = start; at < end; at += RECORD) {
    const column = changetype<Column>(at);
    // Lengths are never negative, so their bits order as they do, and integers select without a jump.
    const rest = reinterpret<i64>(column.rest);
    const isBetter =
      (<i32>(column.tier < tier)) | ((<i32>(column.tier == tier)) & (<i32>(rest < least)));
    best = select<usize>(at, best, isBetter);
    tier = select<i32>(column.tier, tier, isBetter);
    least = select<i64>(rest, least, isBetter);
  }
  swapWords(start, best);
  swapWords(start + 16, best + 16);
  swapWords(start + 32, best + 32);
  swapWords(start + 48, best + 48);
}

/** Turns the `Column` at a level into its `Level`. */
// @inline
function describeLevel(tree: usize, level: i32): void {
  const record = levelAt(tree, level);
  const column = changetype<Column>(record);
  const noise = NEGLIGIBLE * column.length;
  let isSliced = true;
  for (let below = 0; column.partner >= 0 && below < level; below++) {
    if (levelAt(tree, below).column != column.partner) continue;
    record.narrowedBy = -1;
    isSliced = false;
  }
  for (let below = 0; below < level && isSliced; below++) {
    const share = load<f64>(column.coupling + (below << 3));
    isSliced = share * share * levelAt(tree, below).weight <= noise;
  }
  const rest = column.rest;
  record.weight = rest > noise ? rest : 0;
  record.inverseWeight = rest > noise ? 1 / rest : 0;
  record.isSliced = <i32>isSliced;
  record.rule = 0;
  record.ruleMask = 0;
}

// @inline
function loadColumns(matrix: i32): void {
  const bytes = rows << 3;
  for (let j = 0, place = matrix * columnCount; j < columnCount; j++, place++) {
    const from = changetype<usize>(columnAt(j));
    const to = levels + place * RECORD;
    v128.store(to, v128.load(from, 16), 16);
    v128.store(to, v128.load(from, 32), 32);
    const column = changetype<Column>(to);
    const basis = matrices + place * bytes;
    const spacing = columnAt(j).spacing;
    for (let at = basis; spacing != 1 && at < basis + bytes; at += 8) {
      store<f64>(at, load<f64>(at) * spacing);
    }
    column.basis = basis;
    column.coupling = coupling + ((place * stride) << 3);
    column.length = column.rest = dot(basis, basis, bytes);
  }
}

/**
 * Factors the matrices from `first` up to `last`. Each step of one matrix waits for the step
 * before, so they take turns, and the processor overlaps their work.
 */
export function factor(first: i32, last: i32): void {
  const size = columnCount * RECORD;
  const start = treeOf(first);
  const end = treeOf(last);
  for (let matrix = first; matrix < last; matrix++) loadColumns(matrix);
  for (let level = 0; level < columnCount; level++) {
    for (let tree = start; tree < end; tree += size)
      takeWeakest(tree + level * RECORD, tree + size);
    for (let tree = start; tree < end; tree += size) describeLevel(tree, level);
    for (let tree = start; tree < end; tree += size) {
      if (rows == 8) projectOutOfEight(levelAt(tree, level), level, tree + size);
      else projectOut(levelAt(tree, level), level, tree + size);
    }
  }
}
