// States are stored in slots, an order that puts those with the same predecessors side by side.
// An "offset" is a slot or a label times 8: its place in a row of costs or of metrics.

export let states: i32 = 0;
export let inputs: i32 = 0;
export let labels: i32 = 0;
export let steps: i32 = 0;

export let metrics: usize = 0; // f64[step][label]
export let costs: usize = 0; // f64[step + 1][slot], the least cost of getting there
export let maskOf: usize = 0; // i32[step], an index into masks, or −1
export let masks: usize = 0; // u8[mask][branch]

export let first: usize = 0; // i32[slot + 1], where each slot's part of entering begins
export let entering: usize = 0; // i32[branch][source offset, label offset, branch, input]
export let bundles: usize = 0; // i32[], laid out as the step function in use describes

export let pathInputs: usize = 0; // i32[step]
export let pathLabels: usize = 0; // i32[step]

/** The address of a step's branch flags, or 0 if it allows every branch. */
export function flagsOf(step: i32): usize {
  const mask = load<i32>(maskOf + (step << 2));
  return mask < 0 ? 0 : masks + mask * states * inputs;
}
