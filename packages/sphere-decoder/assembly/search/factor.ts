// The tuned twin of src/plain/factor.ts.
import { columnCount, coupling, matrices, order, rows, stride } from './memory';
import { Column, columnAt, Level, levelAt, treeOf } from './records';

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
export function dot(a: usize, b: usize, bytes: i32): f64 {
  let sum = product(a, b);
  if (bytes == 64) {
    sum = f64x2.add(sum, product(a + 16, b + 16));
    sum = f64x2.add(sum, product(a + 32, b + 32));
    sum = f64x2.add(sum, product(a + 48, b + 48));
  } else {
    for (let at = 16; at < bytes; at += 16) {
      sum = f64x2.add(sum, product(a + at, b + at));
    }
  }
  return sumLanes(sum);
}

/** target −= share · source on two rows. Returns the squares of what is left. */
// @inline
function reduce(target: usize, source: usize, share: v128): v128 {
  const rest = f64x2.sub(v128.load(target), f64x2.mul(share, v128.load(source)));
  v128.store(target, rest);
  return f64x2.mul(rest, rest);
}

// @inline
function subtract(target: usize, source: usize, share: v128, bytes: i32): f64 {
  let sum = reduce(target, source, share);
  if (bytes == 64) {
    sum = f64x2.add(sum, reduce(target + 16, source + 16, share));
    sum = f64x2.add(sum, reduce(target + 32, source + 32, share));
    sum = f64x2.add(sum, reduce(target + 48, source + 48, share));
  } else {
    for (let at = 16; at < bytes; at += 16) {
      sum = f64x2.add(sum, reduce(target + at, source + at, share));
    }
  }
  return sumLanes(sum);
}

// @inline
function takeWeakest(level: i32): Column {
  const list = order;
  let best = level;
  let tier = i32.MAX_VALUE;
  let least: i64 = 0;
  for (let at = level, n = columnCount; at < n; at++) {
    const column = load<Column>(list + (at << 2));
    // Lengths are never negative, so their bits order as they do, and integers select without a jump.
    const rest = reinterpret<i64>(column.rest);
    const isBetter =
      (<i32>(column.tier < tier)) | ((<i32>(column.tier == tier)) & (<i32>(rest < least)));
    best = select<i32>(at, best, isBetter);
    tier = select<i32>(column.tier, tier, isBetter);
    least = select<i64>(rest, least, isBetter);
  }
  const weakest = load<Column>(list + (best << 2));
  store<usize>(list + (best << 2), load<usize>(list + (level << 2)));
  // The sign of its length marks a column as placed.
  weakest.length = -weakest.length;
  return weakest;
}

// @inline
function describeLevel(tree: usize, level: i32, column: Column): Level {
  const length = -column.length;
  const record = levelAt(tree, level);
  const isStrong = column.rest > NEGLIGIBLE * length;
  record.weight = isStrong ? column.rest : 0;
  record.inverseWeight = isStrong ? 1 / column.rest : 0;
  record.first = column.first;
  record.column = column.index;
  record.top = column.top;
  record.syndrome = column.syndrome;
  record.corner = column.corner;
  record.rule = 0;
  record.ruleMask = 0;
  record.basis = column.basis;
  record.coupling = column.coupling;
  const isPartnerBelow =
    column.partner >= 0 && reinterpret<i64>(columnAt(column.partner).length) < 0;
  record.narrowedBy = isPartnerBelow ? -1 : column.partner;
  let isSliced = !isPartnerBelow;
  for (let below = 0; below < level && isSliced; below++) {
    const share = load<f64>(column.coupling + (below << 3));
    isSliced = share * share * levelAt(tree, below).weight <= NEGLIGIBLE * length;
  }
  record.isSliced = <i32>isSliced;
  return record;
}

export function factor(matrix: i32): void {
  const n = columnCount;
  const bytes = rows << 3;
  const list = order;
  for (let j = 0; j < n; j++) {
    const column = columnAt(j);
    const basis = matrices + (matrix * n + j) * bytes;
    if (column.spacing != 1) {
      for (let at = basis; at < basis + bytes; at += 8)
        store<f64>(at, load<f64>(at) * column.spacing);
    }
    column.basis = basis;
    column.coupling = coupling + (((matrix * n + j) * stride) << 3);
    column.length = column.rest = dot(basis, basis, bytes);
    store<Column>(list + (j << 2), column);
  }
  const tree = treeOf(matrix);
  for (let level = 0; level < n; level++) {
    const record = describeLevel(tree, level, takeWeakest(level));
    const basis = record.basis;
    const inverseWeight = record.inverseWeight;
    for (let above = level + 1; above < n; above++) {
      const other = load<Column>(list + (above << 2));
      const share = dot(basis, other.basis, bytes) * inverseWeight;
      store<f64>(other.coupling + (level << 3), share);
      other.rest = subtract(other.basis, basis, f64x2.splat(share), bytes);
    }
  }
}
