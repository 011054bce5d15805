// The tuned twin of src/plain/plain-decoder.ts.
import { factor } from './factor';
import { listed, nearest, runnerUp } from './goals';
import {
  checkMask,
  columnCount,
  distances,
  labels,
  margins,
  points,
  span,
  syndromes,
  vectors,
} from './memory';
import { columnAt, report, treeOf } from './records';
import { BLOCK, prepareTaps, screen } from './screen';
import { bound, search } from './tree-search';

export * from './memory';
export { describeColumn } from './records';

/** Matrices that are factored together. More would not stay in the fastest cache. */
const GROUP: i32 = 8;

export function prepare(): void {
  const count = (vectors + span - 1) / span;
  for (let first = 0; first < count; first += GROUP) factor(first, min<i32>(first + GROUP, count));
  report().nodes = 0;
  report().limitHits = 0;
}

function isFarOut(column: i32, vector: i32): bool {
  const index = load<i32>(points + ((column * vectors + vector) << 2));
  return index < columnAt(column).corner || index > columnAt(column).top - columnAt(column).corner;
}

function isInCorner(vector: i32): bool {
  for (let column = 0; column < columnCount; column++) {
    const partner = columnAt(column).partner;
    if (partner > column && isFarOut(column, vector) && isFarOut(partner, vector)) return true;
  }
  return false;
}

export function findNearest(): void {
  let hasCorners = false;
  for (let j = 0; j < columnCount; j++) hasCorners = hasCorners || columnAt(j).partner >= 0;
  for (let matrix = 0, start = 0; start < vectors; matrix++, start += span) {
    const end = min<i32>(start + span, vectors);
    const isScreened = end - start >= BLOCK;
    if (isScreened) {
      const tree = treeOf(matrix);
      prepareTaps(tree);
      // The last block overlaps the one before, so that it stays inside the span.
      for (let vector = start; vector < end; vector += BLOCK)
        screen(tree, min<i32>(vector, end - BLOCK));
    }
    for (let vector = start; vector < end; vector++) {
      const isSettled =
        isScreened &&
        load<f64>(margins + (vector << 3)) > 0 &&
        (load<i32>(syndromes + (vector << 2)) & checkMask) == 0 &&
        !(hasCorners && isInCorner(vector));
      if (isSettled) continue;
      search(vector, 0, 0, 0, Infinity);
      const other = bound < runnerUp ? bound : runnerUp;
      store<f64>(distances + (vector << 3), nearest);
      store<f64>(margins + (vector << 3), other > nearest ? other - nearest : 0);
    }
  }
}

export function findInCoset(vector: i32, syndrome: i32, mask: i32, radius: f64): f64 {
  search(vector, syndrome, mask, 0, radius);
  if (nearest < Infinity) store<f64>(distances + (vector << 3), nearest);
  return nearest;
}

export function listLabels(vector: i32, radius: f64): i32 {
  search(vector, 0, 0, labels, radius);
  report().listBound = listed == labels ? Infinity : bound;
  return listed;
}
