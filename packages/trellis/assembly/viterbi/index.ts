// The tuned twin of src/viterbi/plain.ts. It makes the same sums in double precision, so it meets
// the same ties.
import { costs, entering, first, flagsOf, labels, metrics } from './memory';
import { pathInputs, pathLabels, states, steps } from './memory';
import { stepBranches, stepFans, stepRuns } from './steps';

export { states, inputs, labels, steps, metrics, costs, maskOf, masks } from './memory';
export { first, entering, bundles, pathInputs, pathLabels } from './memory';

/** Fills `costs` from its first row. `width` is the number of slots in a bundle: 1, 4 or 8. */
export function forward(width: i32): void {
  for (let step = 0; step < steps; step++) {
    const before = costs + ((step * states) << 3);
    const after = before + (states << 3);
    const row = metrics + ((step * labels) << 3);
    const flags = inline.always(flagsOf(step));
    if (flags || width == 1) stepBranches(before, row, after, flags);
    else if (width == 4) stepFans(before, row, after);
    else stepRuns(before, row, after);
  }
}

/** Writes the best path that ends in `slot`, and returns the slot where it starts. */
export function traceBack(slot: i32): i32 {
  for (let step = steps - 1; step >= 0; step--) {
    const before = costs + ((step * states) << 3);
    const row = metrics + ((step * labels) << 3);
    const flags = inline.always(flagsOf(step));
    const cost = load<f64>(before + ((states + slot) << 3));
    // The survivor is the lowest branch whose sum is the stored cost: going down, the last such.
    const lowest = entering + (load<i32>(first + (slot << 2)) << 4);
    let winner = lowest;
    let at = entering + (load<i32>(first + (slot << 2), 4) << 4);
    while (at > lowest) {
      at -= 16;
      if (flags && !load<u8>(flags + load<i32>(at, 8))) continue;
      const total = load<f64>(before + load<i32>(at)) + load<f64>(row + load<i32>(at, 4));
      winner += (at - winner) & (<usize>-(<i32>(total == cost)));
    }
    store<i32>(pathInputs + (step << 2), load<i32>(winner, 12));
    store<i32>(pathLabels + (step << 2), load<i32>(winner, 4) >> 3);
    slot = load<i32>(winner) >> 3;
  }
  return slot;
}
