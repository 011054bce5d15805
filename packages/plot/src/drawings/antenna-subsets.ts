import type { TableSignalSet } from '@stc/core';

/** What one antenna sends in one step: `[use][re, im]`. */
export type Row = readonly number[];

/** The subsets of a signal set as one antenna sees them, numbered as the labels first meet them. */
export interface AntennaSubsets {
  readonly subsets: readonly (readonly Row[])[];
  /** The subset of each label. */
  readonly ofLabel: readonly number[];
}

/** Equal for rows that differ by rounding errors alone. */
export function rowKey(row: Row): string {
  return String(row.map((value) => Math.round(value * 1e9)));
}

export function subsetKey(rows: readonly Row[]): string {
  return rows.map(rowKey).sort().join(';');
}

export function membersOf({ memberFields }: { memberFields: readonly number[] }): number {
  return 2 ** memberFields.reduce((sum, bits) => sum + bits, 0);
}

export function antennaSubsets(signals: TableSignalSet): AntennaSubsets[] {
  const { tx, uses, labels, points } = signals;
  const members = membersOf(signals);
  return Array.from({ length: tx }, (_, antenna) => {
    const numbers = new Map<string, number>();
    const subsets: Row[][] = [];
    const ofLabel = Array.from({ length: labels }, (_, label) => {
      const distinct = new Map<string, Row>();
      for (let codeword = label * members; codeword < (label + 1) * members; codeword++) {
        const row = Array.from(
          { length: 2 * uses },
          (_, i) => points[2 * ((codeword * uses + (i >> 1)) * tx + antenna) + (i & 1)],
        );
        distinct.set(rowKey(row), row);
      }
      const key = [...distinct.keys()].sort().join(';');
      if (!numbers.has(key)) numbers.set(key, subsets.push([...distinct.values()]) - 1);
      return numbers.get(key) ?? 0;
    });
    return { subsets, ofLabel };
  });
}

/** True when the antennas' subsets say more than a label does, and tell all labels apart. */
export function subsetsNameLabels(antennas: readonly AntennaSubsets[]): boolean {
  const labels = antennas[0].ofLabel.length;
  const tuples = antennas[0].ofLabel.map((_, label) =>
    String(antennas.map((one) => one.ofLabel[label])),
  );
  return (
    antennas.every(({ subsets }) => subsets.length < labels) && new Set(tuples).size === labels
  );
}

/** The antenna's subsets under the numbers that they have in `order`, if it holds just those. */
export function renumbered(
  antenna: AntennaSubsets,
  order: AntennaSubsets['subsets'],
): AntennaSubsets | undefined {
  const numbers = new Map(order.map((rows, number) => [subsetKey(rows), number]));
  const moved = antenna.subsets.map((rows) => numbers.get(subsetKey(rows)) ?? -1);
  if (moved.length !== order.length || moved.includes(-1)) return undefined;
  return { subsets: order, ofLabel: antenna.ofLabel.map((number) => moved[number]) };
}
