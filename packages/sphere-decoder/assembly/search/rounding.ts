// The first stage of nearest.ts: which vectors go to the screen and which to `roundTwo`, and what
// those two leave unsettled.
import {
  checkMask,
  columnCount,
  distances,
  hasOutlines,
  margins,
  span,
  syndromes,
  unsettled,
  vectors,
} from './memory';
import { allows, columnAt, treeOf } from './records';
import { roundTwo } from './round-two';
import { BLOCK, screen } from './screen';

export let unsettledCount: i32 = 0;
/** The sum of the distances of all other vectors. */
export let settledSum: f64 = 0;
/** True while some distances are those of the screen. */
let isRough = false;

function isInSpace(vector: i32): bool {
  if ((load<i32>(syndromes + (vector << 2)) & checkMask) != 0) return false;
  for (let j = 0; hasOutlines && j < columnCount; j++) {
    const column = columnAt(j);
    if (column.partner < j) continue;
    const index = load<i32>(column.points + (vector << 2));
    const other = load<i32>(columnAt(column.partner).points + (vector << 2));
    if (!allows(column, index, other)) return false;
  }
  return true;
}

function roundAll(vector: i32, end: i32): void {
  for (; vector < end; vector += 2) roundTwo(vector, min<i32>(vector + 1, end - 1), false);
}

/** Rounds every vector, in blocks where enough of them share a matrix. */
function screenAll(): void {
  const run = span < BLOCK ? vectors : span;
  for (let start = 0; start < vectors; start += run) {
    const end = min<i32>(start + run, vectors);
    let vector = start;
    if (min<i32>(span, end - start) >= BLOCK) {
      // A few vectors beyond the last whole block do not repay another.
      const rest = (end - start) % BLOCK;
      vector = rest <= BLOCK / 4 ? end - rest : end;
      screen(treeOf(start / span), start, vector);
      isRough = true;
    }
    roundAll(vector, end);
  }
}

/** Rounds the vectors, and lists the `unsettled`. Their `distances` are some point's, or Infinity. */
export function settleByRounding(): void {
  screenAll();
  const isBox = checkMask == 0 && !hasOutlines;
  let count = 0;
  let sum: f64 = 0;
  for (let at = 0, end = vectors << 3, margin = margins, distance = distances; at < end; at += 8) {
    if (!isBox && !isInSpace(at >> 3)) {
      store<f64>(distance + at, Infinity);
    } else if (load<f64>(margin + at) > 0) {
      sum += load<f64>(distance + at);
      continue;
    }
    store<i32>(unsettled + (count++ << 2), at >> 3);
  }
  unsettledCount = count;
  settledSum = sum;
}

/** Gives the vectors that needed no search their exact distances. */
export function measure(): void {
  if (!isRough) return;
  isRough = false;
  let waiting = -1;
  for (let vector = 0, passed = 0; vector < vectors; vector++) {
    if (passed < unsettledCount && load<i32>(unsettled + (passed << 2)) == vector) passed++;
    else if (waiting < 0) waiting = vector;
    else {
      roundTwo(waiting, vector, true);
      waiting = -1;
    }
  }
  if (waiting >= 0) roundTwo(waiting, waiting, true);
}
