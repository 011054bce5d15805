import { buildTwin } from '@stc/core/kernel';
import type { Search } from '../contracts.js';
import { openTable, type TableSetup } from './kernel.js';
import { nearestFirstDetector } from './nearest-first.js';
import { plainTableDetector } from './plain.js';
import { prunedDetector } from './pruned.js';

/** The exact detector of a signal set that lists its codewords. */
export function tableDetector(setup: TableSetup): Search {
  return buildTwin(
    setup.engine,
    () => tunedTableDetector(setup),
    () => plainTableDetector(setup),
  );
}

/** Where a label has many members, a search can find the path without measuring them all. */
function tunedTableDetector(setup: TableSetup): Search {
  const { signals, paths } = setup;
  if (!paths || signals.memberFields[0] === 0) return openTable(setup, {}).detector;
  const { trellis, frame } = paths;
  const stateNeedsFewLabels = trellis.labels >= 8 * trellis.inputs;
  return (stateNeedsFewLabels ? prunedDetector : nearestFirstDetector)(setup, trellis, frame);
}
