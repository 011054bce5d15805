import type { Trellis } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

export interface Branch {
  readonly input: number;
  readonly next: number;
  readonly label: number;
}

/** The part of a trellis that one picture can show. */
export interface Excerpt {
  /** The states on the left, each with its branches in the order of the states that they enter. */
  readonly sources: readonly { readonly state: number; readonly branches: readonly Branch[] }[];
  /** The states on the right, rising. */
  readonly targets: readonly number[];
  /** Branches drawn from each state. */
  readonly inputs: number;
}

/** More than this is a black smear in print. */
const LEGIBLE = { branches: 256, states: 64 };
const MOST = { states: 256, inputs: 64 };

/** `count` states from `from` on; by default, as many as stay legible. */
export function excerpt(trellis: Trellis, from = 0, count?: number): Excerpt {
  requireInteger('The first state', from, 0, trellis.states - 1);
  if (count !== undefined) requireInteger('The number of states to draw', count, 1, MOST.states);
  const inputs = Math.min(trellis.inputs, MOST.inputs);
  const sources = [];
  let targets = new Set<number>();
  for (
    let state = from;
    state < Math.min(trellis.states, from + (count ?? LEGIBLE.states));
    state++
  ) {
    const branches = Array.from({ length: inputs }, (_, input) => {
      const branch = state * trellis.inputs + input;
      return { input, next: trellis.next[branch], label: trellis.label[branch] };
    });
    const reached = new Set([...targets, ...branches.map((branch) => branch.next)]);
    const isCrowded =
      reached.size > LEGIBLE.states || (sources.length + 1) * inputs > LEGIBLE.branches;
    if (count === undefined && isCrowded) break;
    sources.push({ state, branches: branches.sort((a, b) => a.next - b.next) });
    targets = reached;
  }
  // In a whole trellis, a state stands at the same height on both sides.
  if (sources.length === trellis.states) for (const { state } of sources) targets.add(state);
  return { sources, targets: [...targets].sort((a, b) => a - b), inputs };
}
