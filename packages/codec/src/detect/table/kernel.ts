import type { TableSignalSet } from '@stc/core';
import { f64, i32, kernel, type Arrays, type Layout } from '@stc/core/kernel';
import type { Search, SearchSetup } from '../contracts.js';
import { code } from '../../generated/table.js';

export type TableSetup = SearchSetup & { readonly signals: TableSignalSet };

/** What assembly/table exports. */
interface Calls {
  measure(step: number): void;
  detect(step: number, label: number): number;
  nearestMember(): number;
  findNearest(width: number): number;
  prunedPass(beam: number, slack: number, width: number): number;
  floorTotal(): number;
  droppedExcess(): number;
}

/** The distinct columns of each use. */
export interface Columns {
  /** Groups of columns at one use. */
  readonly groups: number;
  readonly columns: Float64Array;
  /** `[label][member][use]`: the place of that column among those of all uses. */
  readonly places: Int32Array;
}

const tableKernel = kernel<Calls>(code);

/** Columns that the kernel stores side by side. */
export const GROUP = 8;
/** Distances to columns that are kept for a second look. Past that, they are measured again. */
const KEPT_PARTS = 2 ** 19;

/**
 * The tuned twin. Codewords share their columns: two antennas on 16 points have 256, however many
 * codewords they make. It measures each distinct column once, and adds those distances up.
 * `more` is the layout of a search that builds on it.
 */
export function openTable<More extends Layout>(
  { signals, steps, rx, coherence }: TableSetup,
  more: More,
  { groups, columns, places }: Columns = shareColumns(signals),
): {
  detector: Required<Pick<Search, 'receive' | 'detect' | 'measure'>>;
  calls: Calls;
  arrays: Arrays<More> & { readonly metrics: Float64Array };
} {
  const { tx, uses, labels } = signals;
  const partsInStep = uses * groups * GROUP;
  const slots = Math.max(1, Math.min(steps, Math.floor(KEPT_PARTS / partsInStep)));
  const layout = {
    ...{ steps, tx, uses, rx, coherence, labels, groups, slots },
    size: 2 ** signals.memberFields[0],
    columns: f64(columns),
    partOf: i32(places.map((place) => 8 * place)),
    gains: f64(Math.ceil((steps * uses) / coherence) * 2 * rx * tx),
    samples: f64(steps * uses * 2 * rx),
    faded: f64(partsInStep * 2 * rx),
    fadedBy: i32(uses),
    parts: f64(slots * partsInStep),
    floors: f64(slots),
    stepIn: i32(slots),
    metrics: f64(labels),
  };
  const instance = tableKernel.instantiate({ ...layout, ...more });
  const { calls } = instance;
  const arrays = instance.arrays as Arrays<typeof layout> & Arrays<More>;
  return {
    calls,
    arrays,
    detector: {
      receive({ samples, gains }) {
        arrays.samples.set(samples);
        arrays.gains.set(gains);
        arrays.fadedBy.fill(-1);
        arrays.stepIn.fill(-1);
      },
      measure(metrics) {
        for (let step = 0; step < steps; step++) {
          calls.measure(step);
          metrics.set(arrays.metrics, step * labels);
        }
      },
      detect(step, label, member) {
        const cost = calls.detect(step, label);
        member[0] = calls.nearestMember();
        return cost;
      },
    },
  };
}

/** Finds the distinct columns, and lays them out as assembly/table reads them. */
export function shareColumns({ tx, uses, points }: TableSignalSet): Columns {
  const columnAt = (at: number): Float64Array => points.subarray(2 * tx * at, 2 * tx * (at + 1));
  const seen = Array.from({ length: uses }, () => new Map<string, number>());
  const firstAt = seen.map((): number[] => []);
  const indices = Int32Array.from({ length: points.length / (2 * tx) }, (_, at) => {
    const [use, key] = [at % uses, columnAt(at).join()];
    if (!seen[use].has(key)) seen[use].set(key, firstAt[use].push(at) - 1);
    return seen[use].get(key)!;
  });
  const groups = Math.ceil(firstAt.reduce((most, { length }) => Math.max(most, length), 0) / GROUP);
  const count = groups * GROUP;
  const columns = new Float64Array(uses * count * 2 * tx);
  for (let place = 0; place < uses * count; place++) {
    // Spare places repeat a true column, so that the least distance stays true.
    const list = firstAt[Math.floor(place / count)];
    const lane = place % GROUP;
    columnAt(list[place % count] ?? list[0]).forEach((value, k) => {
      columns[(place - lane) * 2 * tx + k * GROUP + lane] = value;
    });
  }
  return { groups, columns, places: indices.map((index, at) => (at % uses) * count + index) };
}
