import type { Trellis, TrellisFrame } from '@stc/core';
import { traceBack } from '@stc/core/internal';
import { f64, i32, u8 } from '@stc/core/kernel';
import type { Search } from '../contracts.js';
import { openTable, type TableSetup } from './kernel.js';

/** The first pass keeps the paths within this many mean floors of the best. */
const BEAM = 2;
/** Far above the rounding error of a path's cost, relative to that cost. */
const MARGIN = 1e-9;

/**
 * An exact search that visits few states when the noise is low. No codeword is nearer than a step's
 * "floor", the sum of each use's nearest column, so a path's excess over the floors never falls.
 * A narrow first pass finds a good path. Only paths of no greater excess can beat it or tie with
 * it, and a second pass follows all of those, unless the first dropped none. A pass that grows too
 * wide gives up, and leaves the frame to the full Viterbi decoder.
 */
export function prunedDetector(setup: TableSetup, trellis: Trellis, frame: TrellisFrame): Search {
  const { states, inputs, labels, next, label } = trellis;
  const { steps, startStates } = frame;
  const endStates = [...frame.endStates].sort((a, b) => a - b);
  // It pays only while it extends too few states to need every label.
  const width = (0.75 * labels) / inputs;
  const masks = Array.from({ length: steps }, (_, step) => frame.allowedBranches(step));
  const offsets = new Map([...new Set(masks)].filter(Boolean).map((m, i) => [m!, i * next.length]));
  const { detector, calls, arrays } = openTable(setup, {
    states,
    inputs,
    edges: i32(2 * next.length),
    flagsAt: i32(masks.map((mask) => (mask ? offsets.get(mask)! : -1))),
    flags: u8(offsets.size * next.length),
    costs: f64(2 * states),
    measuredAt: i32(labels),
    survivors: i32(steps * states),
  });
  const { edges, costs, survivors } = arrays;
  next.forEach((to, branch) => edges.set([to, label[branch]], 2 * branch));
  for (const [mask, offset] of offsets) arrays.flags.set(mask, offset);
  const finalCosts = costs.subarray((steps & 1) * states);
  const best = { start: 0, inputs: new Int32Array(steps), labels: new Int32Array(steps) };

  /** The end state of the best path that a pass finds, or −1. */
  function pass(beam: number, slack: number, most: number): number {
    costs.fill(Infinity, 0, states);
    for (const state of startStates) costs[state] = 0;
    if (!calls.prunedPass(beam, slack, most)) return -1;
    let end = endStates[0];
    for (const state of endStates) if (finalCosts[state] < finalCosts[end]) end = state;
    return finalCosts[end] < Infinity ? end : -1;
  }

  return {
    ...detector,
    findPath(path) {
      let state = pass(BEAM, Infinity, width / 6);
      if (state < 0) return false;
      const slack = finalCosts[state] * (1 + MARGIN) - calls.floorTotal();
      if (calls.droppedExcess() <= slack) state = pass(Infinity, slack, width);
      if (state < 0) return false;
      traceBack(trellis, survivors, state, best);
      path.start = best.start;
      path.inputs.set(best.inputs);
      for (let step = 0; step < steps; step++) {
        calls.detect(step, best.labels[step]);
        path.members[step] = calls.nearestMember();
      }
      return true;
    },
  };
}
