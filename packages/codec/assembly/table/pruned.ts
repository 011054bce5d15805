// Viterbi on the states that are worth extending, which measures only the labels that they need.
// A path's "excess" is its cost less the floors of the steps that it has taken. It never falls.
import { costs, edges, flags, flagsAt, inputs, labels, measuredAt, metrics } from './memory';
import { states, steps, survivors } from './memory';
import { floorOf, partsOf } from './parts';
import { metricOf } from './subsets';

/** Of the last pass: the sum of all floors, and the least excess of a path that it dropped. */
let floorSum: f64 = 0;
let leastDropped: f64 = 0;

export function floorTotal(): f64 {
  return floorSum;
}

export function droppedExcess(): f64 {
  return leastDropped;
}

/** Extends the path into `state` along each branch, and returns the least of the new costs. */
function extend(step: i32, state: i32, cost: f64, base: usize, after: usize): f64 {
  const offset = load<i32>(flagsAt + (step << 2));
  const winners = survivors + ((step * states) << 2);
  let least = f64x2.splat(Infinity);
  for (let branch = state * inputs, end = branch + inputs; branch < end; branch++) {
    if (offset >= 0 && !load<u8>(flags + offset + branch)) continue;
    const next = load<i32>(edges + (branch << 3));
    const label = load<i32>(edges + (branch << 3), 4);
    if (load<i32>(measuredAt + (label << 2)) != step) {
      store<i32>(measuredAt + (label << 2), step);
      store<f64>(metrics + (label << 3), metricOf(label, base));
    }
    const total = f64x2.splat(cost + load<f64>(metrics + (label << 3)));
    const rival = v128.load64_splat(after + (next << 3));
    const holder = load<i32>(winners + (next << 2));
    // A mask in place of a jump, which the processor could not foresee.
    const wins = i32x4.extract_lane(f64x2.lt(total, rival), 0);
    store<i32>(winners + (next << 2), holder ^ ((holder ^ branch) & wins));
    v128.store64_lane(after + (next << 3), f64x2.pmin(rival, total), 0);
    least = f64x2.pmin(least, total);
  }
  return f64x2.extract_lane(least, 0);
}

/**
 * Fills `costs` and `survivors` from the first row of `costs`. It drops a path whose excess is above
 * `slack`, or which trails the best by more than `beam` times the mean floor. It gives up, and
 * returns false, when it has extended more than `width` states in a step on average.
 */
export function prunedPass(beam: f64, slack: f64, width: f64): bool {
  memory.fill(measuredAt, 255, labels << 2);
  floorSum = 0;
  leastDropped = Infinity;
  let limit: f64 = 0;
  for (let step = 0, extended = 0; step < steps; step++) {
    const before = costs + (((step & 1) * states) << 3);
    const after = costs + (((~step & 1) * states) << 3);
    const base = partsOf(step);
    for (let state = 0; state < states; state++) store<f64>(after + (state << 3), Infinity);
    let best = Infinity;
    let dropped = f64x2.splat(Infinity);
    for (let state = 0; state < states; state++) {
      const cost = load<f64>(before + (state << 3));
      if (cost <= limit) {
        best = min(best, extend(step, state, cost, base, after));
        extended++;
      } else dropped = f64x2.pmin(dropped, f64x2.splat(cost));
    }
    if (extended > width * (step + 1) + states) return false;
    leastDropped = min(leastDropped, f64x2.extract_lane(dropped, 0) - floorSum);
    floorSum += floorOf(step);
    limit = floorSum + slack;
    if (beam < Infinity) limit = min(limit, best + (beam * floorSum) / (step + 1));
  }
  return true;
}
