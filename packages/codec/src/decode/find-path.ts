import type { Engine, Path, Scheme, TrellisFrame } from '@stc/core';
import { createViterbi } from '@stc/trellis';
import type { Search } from '../detect/contracts.js';
import { measureLabels } from '../detect/measure.js';
import { repairDecoder } from './path-repair.js';

interface PathSetup {
  readonly scheme: Scheme;
  readonly framing: TrellisFrame;
  readonly engine: Engine;
}

/** Writes a path, and returns true if a list was cut short on the way to it. */
type PathFinder = (path: Path) => boolean;

/** Finds the cheapest path for the frame that a detector holds, by the shortest way that it offers. */
export function pathFinder(setup: PathSetup, detector: Search): PathFinder {
  const { trellis } = setup.scheme;
  const isUncoded = trellis.next.length === 1 && trellis.labels === 1;
  const shortCut = isUncoded ? nearestAlone : detector.listLabels && repairDecoder;
  const find = ((detector.findNearest && shortCut) ?? everyLabel)(setup, detector);
  return (path) => !detector.findPath?.(path) && find(path);
}

function nearestAlone(_: PathSetup, detector: Search): PathFinder {
  return ({ members }) => {
    detector.findNearest!(members);
    return false;
  };
}

/** Viterbi on the cost of every label. */
function everyLabel({ scheme, framing, engine }: PathSetup, detector: Search): PathFinder {
  const { signals } = scheme;
  const { labels, memberFields } = signals;
  const { steps } = framing;
  const fields = memberFields.length;
  const viterbi = createViterbi(scheme.trellis, framing, { engine });
  // A detector that measures all labels at once gives no members, so it is asked again for those.
  const kept = detector.measure ? undefined : new Int32Array(steps * labels * fields);
  const measure = measureLabels(detector, { signals, steps }, kept);
  const member = new Int32Array(fields);
  const hasMembers = memberFields.some((bits) => bits > 0);
  return (path) => {
    measure(viterbi.metrics);
    const best = viterbi.run();
    path.start = best.start;
    path.inputs.set(best.inputs);
    for (let step = 0; hasMembers && step < steps; step++) {
      const label = best.labels[step];
      if (!kept) detector.detect(step, label, member);
      for (let field = 0, at = (step * labels + label) * fields; field < fields; field++) {
        path.members[step * fields + field] = kept ? kept[at + field] : member[field];
      }
    }
    return false;
  };
}
