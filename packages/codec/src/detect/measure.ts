import type { DetectorSetup, OpenDetector } from '@stc/core';
import type { Work } from '../codec-types.js';

/**
 * Makes a function that writes the cost of every label, as `[step][label]`, with any detector.
 * @param members Takes each label's member, as `[step][label][field]`, unless the detector has a
 * `measure` of its own.
 */
export function measureLabels(
  detector: OpenDetector,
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
export function countWork(
  { nodes }: Pick<OpenDetector, 'nodes'>,
  steps: number,
  counters: Work,
): void {
  if (!nodes) return;
  let [sum, most] = [0, 0];
  for (let step = 0; step < steps; step++) {
    sum += nodes[step];
    most = Math.max(most, nodes[step]);
  }
  counters.nodes = sum;
  counters.maxNodes = most;
}
