import type { TableSignalSet } from '@stc/core';
import { f64, i32, kernel } from '@stc/core/kernel';
import { code } from '../generated/table.js';
import type { DecoderSetup } from './frame-decoder.js';
import type { TableDetector } from './table-detector.js';

const tableKernel = kernel<{ measure(first: number): void; readMembers(): void }>(code);

/** Steps that the kernel measures side by side. */
const BLOCK = 8;

/**
 * The tuned twin. Codewords share their columns: two antennas on 16 points have 256, however many
 * codewords they make. It measures each distinct column once, and adds those distances up.
 */
export function tunedTableDetector(setup: DecoderSetup<TableSignalSet>): TableDetector {
  const { signals, rx, coherence } = setup;
  const { tx, uses, labels, points } = signals;
  const { steps } = setup.framing;
  const columns = Array.from({ length: uses }, () => new Map<string, number>());
  const columnOf = Int32Array.from({ length: points.length / (2 * tx) }, (_, at) => {
    const seen = columns[at % uses];
    const key = points.subarray(2 * tx * at, 2 * tx * (at + 1)).join();
    if (!seen.has(key)) seen.set(key, seen.size);
    return seen.get(key)!;
  });
  const columnCount = Math.max(...columns.map(({ size }) => size));
  const { calls, arrays } = tableKernel.instantiate({
    steps,
    tx,
    uses,
    rx,
    coherence,
    labels,
    columnCount,
    size: 2 ** signals.memberFields[0],
    columns: f64(uses * columnCount * 2 * tx),
    columnOf: i32(columnOf.length),
    gains: f64(Math.ceil((steps * uses) / coherence) * 2 * rx * tx),
    samples: f64(steps * uses * 2 * rx),
    faded: f64(uses * columnCount * 2 * rx),
    fadedBy: i32(uses),
    parts: f64(uses * columnCount * BLOCK),
    metrics: f64(BLOCK * labels),
    chosen: i32(steps),
    members: i32(steps),
  });
  columnOf.forEach((column, at) => {
    const place = (at % uses) * columnCount + column;
    arrays.columnOf[at] = place;
    arrays.columns.set(points.subarray(2 * tx * at, 2 * tx * (at + 1)), 2 * tx * place);
  });
  const lastBlock = arrays.metrics.subarray(0, (steps % BLOCK) * labels);
  return {
    measure({ samples, gains }, metrics) {
      arrays.samples.set(samples);
      arrays.gains.set(gains);
      for (let first = 0; first < steps; first += BLOCK) {
        calls.measure(first);
        metrics.set(first + BLOCK <= steps ? arrays.metrics : lastBlock, first * labels);
      }
    },
    readMembers(chosen, members) {
      arrays.chosen.set(chosen);
      calls.readMembers();
      members.set(arrays.members);
    },
  };
}
