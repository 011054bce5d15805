import type { Trellis, TrellisFrame } from '@stc/core';
import { f32, f64, i32 } from '@stc/core/kernel';
import type { Search } from '../contracts.js';
import { repairDecoder } from '../../decode/path-repair.js';
import { GROUP, openTable, shareColumns, type Columns, type TableSetup } from './kernel.js';

// These two say when a frame is so noisy that the full Viterbi decoder is quicker.
/** The share of all codewords that the search may measure in a step. */
const WIDTH = 1 / 8;
/** The share of steps in which another codeword may be nearly as near as the nearest. */
const DOUBTFUL = 1 / 4;

/**
 * Finds each step's nearest codeword without measuring most of the others, and repairs the path
 * where their labels spell none. A noisy frame, or one with a tie, is left to the full decoder.
 */
export function nearestFirstDetector(
  setup: TableSetup,
  trellis: Trellis,
  frame: TrellisFrame,
): Search {
  const { signals, steps, rx, engine } = setup;
  const { labels, memberFields } = signals;
  const shared = shareColumns(signals);
  const { starts, sorted } = sortByFirstColumn(shared, setup);
  const roughColumns = 2 * GROUP * Math.ceil(shared.groups / 2);
  const { detector, calls, arrays } = openTable(
    setup,
    {
      peak: peakEnergy(signals),
      roughColumns,
      rough: f32((1 + 2 * rx) * roughColumns),
      roughY: f32(2 * rx),
      scores: f32(roughColumns),
      starts: i32(starts),
      sorted: i32(sorted),
      nearestLabels: i32(steps),
      nearestMembers: i32(steps),
      nearestCosts: f64(steps),
      margins: f64(steps),
    },
    shared,
  );
  arrays.rough.fill(Infinity, 0, roughColumns);
  const { nearestLabels, nearestMembers, nearestCosts: costs, margins, metrics } = arrays;
  const nearest = { labels: nearestLabels, costs, margins };
  const everyLabel = Int32Array.from({ length: labels }, (_, label) => label);
  const list = { count: labels, labels: everyLabel, costs: metrics, bound: Infinity };
  const repair = repairDecoder(
    { scheme: { trellis, signals }, framing: frame, engine },
    {
      ...detector,
      findNearest: (members) => (members.set(nearestMembers), nearest),
      listLabels: (step) => (calls.measure(step), list),
    },
  );
  const width = 2 + WIDTH * (labels << memberFields[0]);

  function isClear(): boolean {
    let doubtful = 0;
    for (let step = 0; step < steps; step++) if (margins[step] < costs[step] / 2) doubtful++;
    return labels === 1 || doubtful <= DOUBTFUL * steps;
  }

  return {
    ...detector,
    findPath: (path) => calls.findNearest(width) !== 0 && isClear() && !repair(path),
  };
}

/** The greatest energy that a codeword has in its first channel use. */
function peakEnergy({ points, tx, uses }: TableSetup['signals']): number {
  let peak = 0;
  for (let at = 0; at < points.length; at += 2 * tx * uses) {
    peak = Math.max(
      peak,
      points.subarray(at, at + 2 * tx).reduce((sum, x) => sum + x * x, 0),
    );
  }
  return peak;
}

/** The codewords in the order of their first columns, as assembly/table/memory.ts states it. */
function sortByFirstColumn(
  { groups, places }: Columns,
  { signals: { uses }, rx }: TableSetup,
): { starts: Int32Array; sorted: Int32Array } {
  const starts = new Int32Array(groups * GROUP + 1);
  for (let at = 0; at < places.length; at += uses) starts[places[at] + 1]++;
  for (let column = 1; column < starts.length; column++) starts[column] += starts[column - 1];
  const next = starts.slice();
  const sorted = new Int32Array(places.length);
  for (let at = 0; at < places.length; at += uses) {
    const to = uses * next[places[at]]++;
    sorted[to] = at / uses;
    for (let use = 1; use < uses; use++) {
      const lane = places[at + use] % GROUP;
      sorted[to + use] = 8 * (2 * rx * (places[at + use] - lane) + lane);
    }
  }
  return { starts, sorted };
}
