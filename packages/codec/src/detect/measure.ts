import type { DetectorSetup } from '@stc/core';
import type { Work } from '../codec-types.js';
import type { Receiver, Search } from './contracts.js';

/**
 * Makes a function that writes the cost of every label, as `[step][label]`, with any detector.
 * @param members Takes each label's member, as `[step][label][field]`, unless the detector has a
 * `measure` of its own.
 */
export function measureLabels(
  detector: Search,
  { signals, steps }: Pick<DetectorSetup, 'signals' | 'steps'>,
  members?: Int32Array,
): (costs: Float64Array) => void {
  if (detector.measure) return (costs) => detector.measure!(costs);
  const { labels, memberFields } = signals;
  const member = new Int32Array(memberFields.length);
  return (costs) => {
    for (let step = 0, cell = 0, at = 0; step < steps; step++) {
      for (let label = 0; label < labels; label++) {
        costs[cell++] = detector.detect(step, label, member);
        for (let field = 0; members && field < member.length; field++)
          members[at++] = member[field];
      }
    }
  };
}

/** Writes the nodes that a detector has counted since `receive`. One that counts none leaves none. */
export function countWork({ nodes }: Pick<Receiver, 'nodes'>, steps: number, counters: Work): void {
  if (!nodes) return;
  let [sum, most] = [0, 0];
  for (let step = 0; step < steps; step++) {
    sum += nodes[step];
    most = Math.max(most, nodes[step]);
  }
  counters.nodes = sum;
  counters.maxNodes = most;
}

/** Gives a part the `nodes` and `limitHits` of the one that does its searching. */
export function withWorkOf<Part extends Receiver>(searcher: Receiver, part: Part): Part {
  return Object.defineProperties(part, {
    nodes: { get: () => searcher.nodes, enumerable: true, configurable: true },
    limitHits: { get: () => searcher.limitHits, enumerable: true, configurable: true },
  });
}
