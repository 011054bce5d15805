import type { TableSignalSet } from '@stc/core';
import {
  rowKey,
  subsetKey,
  subsetsNameLabels,
  type AntennaSubsets,
  type Row,
} from './antenna-subsets.js';
import { numberedSubsets } from './numbering.js';
import { pointsOf, type Point } from './plane.js';
import { ringsOf, type RingPlace } from './rings.js';

/** A table of codewords, taken apart for drawing. */
export interface TableView {
  /** One entry when all antennas have the same subsets. */
  readonly antennas: readonly AntennaSubsets[];
  /** Every complex value that is ever sent. */
  readonly points: readonly Point[];
  /** Whether the trellis names each antenna's subset by number, or else shows plain labels. */
  readonly isNumbered: boolean;
  readonly placeOf?: (point: Point) => RingPlace;
}

const turned = (row: Row): Row => pointsOf(row).flatMap(([re, im]) => [im, -re]);

export function tableView(signals: TableSignalSet): TableView {
  const antennas = numberedSubsets(signals);
  const sent = antennas.flatMap(({ subsets }) => subsets.flat().flatMap(pointsOf));
  const isTurnable = antennas.every(({ subsets }) => {
    const keys = new Set(subsets.map(subsetKey));
    return subsets.every((rows) => rows.length > 1 && keys.has(subsetKey(rows.map(turned))));
  });
  return {
    antennas: antennas.every(({ subsets }) => subsets === antennas[0].subsets)
      ? antennas.slice(0, 1)
      : antennas,
    points: [...new Map(sent.map((point) => [rowKey(point), point])).values()],
    isNumbered: subsetsNameLabels(antennas),
    placeOf: ringsOf(signals, isTurnable),
  };
}

/** The numbers that stand for a subset in the drawing of the trellis. */
export function namesOf(view: TableView, { ofLabel }: AntennaSubsets, subset: number): number[] {
  return view.isNumbered
    ? [subset]
    : ofLabel.flatMap((one, label) => (one === subset ? label : []));
}

/** The first few of some numbers. */
export function listed(numbers: readonly number[]): string {
  return numbers.slice(0, 3).join(',') + (numbers.length > 3 ? '…' : '');
}
