import type { Trellis } from '@stc/core';
import { incoming } from '../graph.js';

/** A trellis laid out for assembly/viterbi, whose memory.ts and steps.ts describe the tables. */
export interface Bundled {
  readonly stateOf: Int32Array;
  readonly slotOf: Int32Array;
  readonly first: Int32Array;
  readonly entering: Int32Array;
  /** Slots that one pass of the inner loop serves. */
  readonly width: 1 | 4 | 8;
  readonly bundles: Int32Array;
}

const [SOURCE, LABEL, RECORD] = [0, 1, 4];

/**
 * In a convolutional code, and in most others, whole groups of states have the same predecessors.
 * Side by side, such states can share each load of a predecessor's cost.
 */
export function bundle(trellis: Trellis): Bundled {
  const { states, inputs, label } = trellis;
  const into = incoming(trellis);
  const sourceOf = (branch: number): number => Math.floor(branch / inputs);
  const stateOf = Int32Array.from({ length: states }, (_, state) => state);
  const isRegular = into.first.every((at, state) => at === state * inputs);
  if (isRegular) {
    stateOf.sort((a, b) => {
      const [intoA, intoB] = [into.branches[a * inputs], into.branches[b * inputs]];
      return sourceOf(intoA) - sourceOf(intoB) || label[intoA] - label[intoB];
    });
  }
  const slotOf = new Int32Array(states);
  stateOf.forEach((state, slot) => (slotOf[state] = slot));

  const entering = new Int32Array(RECORD * states * inputs);
  let at = 0;
  for (const state of stateOf) {
    for (let i = into.first[state]; i < into.first[state + 1]; i++) {
      const branch = into.branches[i];
      entering[at++] = 8 * slotOf[sourceOf(branch)];
      entering[at++] = 8 * label[branch];
      entering[at++] = branch;
      entering[at++] = branch % inputs;
    }
  }
  const tables = { stateOf, slotOf, first: into.first, entering };
  for (const width of isRegular ? ([8, 4] as const) : []) {
    const bundles = bundlesOf(trellis, entering, width);
    if (bundles) return { ...tables, width, bundles };
  }
  return { ...tables, width: 1, bundles: new Int32Array(0) };
}

/** The table for runs (width 8) or fans (width 4), if the trellis has that form. */
function bundlesOf(
  { states, inputs }: Trellis,
  entering: Int32Array,
  width: 4 | 8,
): Int32Array | undefined {
  if (states % width !== 0) return undefined;
  const table: number[] = [];
  for (let slot = 0; slot < states; slot += width) {
    for (let k = 0; k < inputs; k++) {
      const lead = RECORD * (slot * inputs + k);
      table.push(entering[lead + SOURCE], entering[lead + LABEL]);
      for (let lane = 1; lane < width; lane++) {
        const record = lead + RECORD * lane * inputs;
        if (entering[record + SOURCE] !== entering[lead + SOURCE]) return undefined;
        if (width === 4) table.push(entering[record + LABEL]);
        else if (entering[record + LABEL] !== entering[lead + LABEL] + 8 * lane) return undefined;
      }
    }
  }
  return Int32Array.from(table);
}
