import type { Trellis } from '@stc/core';

/** The branches that enter state s are `branches[first[s]…first[s + 1])`, in rising order. */
export interface Incoming {
  readonly first: Int32Array;
  readonly branches: Int32Array;
}

export function incoming({ states, next }: Trellis): Incoming {
  const first = new Int32Array(states + 1);
  for (const state of next) first[state + 1]++;
  for (let state = 0; state < states; state++) first[state + 1] += first[state];
  const free = first.slice();
  const branches = new Int32Array(next.length);
  next.forEach((state, branch) => (branches[free[state]++] = branch));
  return { first, branches };
}

/** The states that some path from state 0 visits. */
export function reachableStates({ states, inputs, next }: Trellis): number[] {
  const seen = new Uint8Array(states).fill(1, 0, 1);
  const found = [0];
  for (const state of found) {
    for (let branch = state * inputs; branch < (state + 1) * inputs; branch++) {
      if (!seen[next[branch]]) found.push(next[branch]);
      seen[next[branch]] = 1;
    }
  }
  return found;
}
