// The tuned twin of src/plain/plain-decoder.ts.
import { lesser } from './arithmetic';
import { factor } from './factor';
import { factorAsReal, factorPairs } from './factor-pairs';
import { clearGoals, cut, listed, nearest } from './goals';
import {
  distances,
  isComplex,
  isPaired,
  isSwept,
  labels,
  limitHits,
  listBound,
  nodes,
  nodesOfVector,
  span,
  vectors,
  work,
} from './memory';
import { repaysSweep } from './nearest';
import { describeColumns } from './records';
import { queryAt, sweep } from './sweep';
import { describeValues, leastPassed } from './sweep-records';
import { bound, Goal, search } from './tree-search';

export * from './memory';
export { findPoints } from './nearest';
export { writeTree } from './write-tree';
export { measure } from './rounding';
export { COLUMN_BYTES, LEVEL_BYTES } from './records';
export { BLOCK, TALLY_BYTES } from './screen';
export { SLICER_BYTES } from './slicers';
export { CHUNK, NODE_BYTES, PAIR_BYTES, PICK_BYTES, QUERY_BYTES } from './sweep-records';

/** Matrices that are factored together. More would not stay in the fastest cache. */
export const GROUP: i32 = 8;

/** Lists of this radius or more hold too many points to sweep, on the present matrices. */
let tooWide: f64 = 0;

export function setUp(): void {
  describeColumns();
  if (isSwept) describeValues();
}

export function prepare(): void {
  const count = (vectors + span - 1) / span;
  for (let first = 0; first < count; first += GROUP) {
    const last = min<i32>(first + GROUP, count);
    if (isPaired) factorPairs(first, last);
    else if (isComplex) factorAsReal(first, last);
    else factor(first, last);
  }
  store<f64>(nodes, 0);
  store<f64>(limitHits, 0);
  if (work) memory.fill(nodesOfVector, 0, vectors << 3);
  tooWide = Infinity;
}

export function findInCoset(vector: i32, syndrome: i32, mask: i32, radius: f64): f64 {
  search(Goal.Nearest, vector, radius, syndrome, mask);
  if (nearest < Infinity) store<f64>(distances + (vector << 3), nearest);
  return nearest;
}

/** Lists labels by a sweep, or returns false. */
function sweepLabels(vector: i32, radius: f64): bool {
  if (!(radius < tooWide) || !repaysSweep(vector)) return false;
  const query = queryAt(0);
  query.vector = vector;
  query.radius = radius;
  clearGoals(vector);
  const isDone = sweep(Goal.Labels, 1);
  if (!isDone) tooWide = radius / 2;
  store<f64>(listBound, leastPassed(query));
  return isDone;
}

export function listLabels(vector: i32, radius: f64): i32 {
  if (!sweepLabels(vector, radius)) {
    search(Goal.Labels, vector, radius);
    store<f64>(listBound, bound);
  }
  if (listed == labels) store<f64>(listBound, Infinity);
  return listed;
}

export function listPoints(vector: i32, radius: f64, syndrome: i32, mask: i32): i32 {
  search(Goal.Points, vector, radius, syndrome, mask);
  store<f64>(listBound, lesser(bound, cut));
  return listed;
}
