// The nearest point of every vector, by the cheapest means that proves it: rounding, then sweeps
// within growing radii, and at last the depth-first search.
import { lesser } from './arithmetic';
import { nearest, runnerUp } from './goals';
import {
  columnCount,
  distances,
  isSwept,
  margins,
  mayReorder,
  points,
  rows,
  span,
  syndromes,
  unsettled,
  vectors,
} from './memory';
import { levelAt, treeOf } from './records';
import { settleByRounding, settledSum, unsettledCount } from './rounding';
import { NEAR_TIE, queryAt, sweep } from './sweep';
import { CHUNK, indexIn, leastPassed, Query } from './sweep-records';
import { bound, Goal, search } from './tree-search';

// These set the speed, and cannot change a result.
/** The first radius lies this many standard deviations above the mean distance of a nearest point. */
const FIRST_DEVIATIONS: f64 = 2.5;
const GROWTH: f64 = 1.5;
const ROUNDS: i32 = 6;

/** The nearest points found so far, and the sum of their distances, which show the noise. */
let known: i32 = 0;
let sum: f64 = 0;

// @inline
function settle(vector: i32, distance: f64, other: f64): void {
  store<f64>(distances + (vector << 3), distance);
  store<f64>(margins + (vector << 3), other > distance ? other - distance : 0);
  known++;
  sum += distance;
}

function searchAlone(vector: i32): void {
  search(Goal.Nearest, vector);
  settle(vector, nearest, lesser(runnerUp, bound));
}

// @inline
function accept(query: Query): void {
  const vector = query.vector;
  const indices = query.indices;
  const other = leastPassed(query);
  if (other <= query.nearest * NEAR_TIE) {
    searchAlone(vector);
  } else {
    const step = vectors << 2;
    for (let j = 0, n = columnCount, at = points + (vector << 2); j < n; j++, at += step) {
      store<i32>(at, indexIn(indices, j));
    }
    store<i32>(syndromes + (vector << 2), query.syndrome);
    settle(vector, query.nearest, other);
  }
}

/** Settles the vectors of the first `count` queries. False if sweeping did not suit them. */
function sweepGroup(count: i32): bool {
  const deviation = sqrt<f64>(2.0 / <f64>min<i32>(rows, columnCount));
  let radius = (sum / <f64>known) * (1 + FIRST_DEVIATIONS * deviation);
  let isSuited = true;
  for (let round = 0; round < ROUNDS && count > 0; round++, radius *= GROWTH) {
    for (let i = 0; i < count; i++) {
      const ceiling = load<f64>(distances + (queryAt(i).vector << 3)) * NEAR_TIE;
      queryAt(i).radius = lesser(radius, ceiling);
    }
    isSuited = sweep(Goal.Nearest, count);
    if (!isSuited) break;
    let left = 0;
    for (let i = 0; i < count; i++) {
      if (queryAt(i).nearest < Infinity) accept(queryAt(i));
      else queryAt(left++).vector = queryAt(i).vector;
    }
    count = left;
  }
  for (let i = 0; i < count; i++) searchAlone(queryAt(i).vector);
  return isSuited;
}

/** Where even the top level is sliced, a depth-first search has next to nothing to do. */
// @inline
export function repaysSweep(vector: i32): bool {
  return isSwept && !levelAt(treeOf(vector / span), columnCount - 1).isSliced;
}

export function findPoints(): void {
  if (!mayReorder) {
    for (let vector = 0; vector < vectors; vector++) searchAlone(vector);
    return;
  }
  settleByRounding();
  const count = unsettledCount;
  known = vectors - count;
  sum = settledSum;
  let isSuited = true;
  for (let done = 0; done < count;) {
    const vector = load<i32>(unsettled + (done << 2));
    if (known < 2 || !isSuited || !repaysSweep(vector)) {
      searchAlone(vector);
      done++;
      continue;
    }
    // Few vectors give a poor measure of the noise, so that the first groups are small.
    const size = min<i32>(min<i32>(count - done, 8 * known), CHUNK);
    for (let i = 0; i < size; i++) queryAt(i).vector = load<i32>(unsettled + (done++ << 2));
    isSuited = sweepGroup(size);
  }
}
