/** The path of least total cost. Its arrays are overwritten by the next run. */
export interface ViterbiPath {
  start: number;
  readonly inputs: Int32Array;
  readonly labels: Int32Array;
  /** The total cost. If it is infinite there is no path, and all else is 0. */
  metric: number;
}

/** A Viterbi decoder for frames of one shape. It knows costs, and nothing of channels. */
export interface Viterbi {
  /** `[step][label]` costs, for the caller to fill in place. +Infinity forbids a label. */
  readonly metrics: Float64Array;
  /** Ties go to the lowest end state and, from there backwards, to the lowest branch. */
  run(): ViterbiPath;
}

/** Sets `path.metric` to the least cost of an end state. Returns that state, or −1 without a path. */
export function closePath(
  path: ViterbiPath,
  endStates: readonly number[],
  costOf: (state: number) => number,
): number {
  let best = -1;
  path.metric = Infinity;
  for (const state of endStates) {
    if (!(costOf(state) < path.metric)) continue;
    path.metric = costOf(state);
    best = state;
  }
  if (best < 0) {
    path.start = 0;
    path.inputs.fill(0);
    path.labels.fill(0);
  }
  return best;
}
