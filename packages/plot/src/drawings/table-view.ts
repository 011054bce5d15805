import type { TableSignalSet } from '@stc/core';
import {
  antennaSubsets,
  areAlike,
  rowKey,
  subsetKey,
  type AntennaSubsets,
  type Row,
} from './antenna-subsets.js';
import { pointsOf, type Point } from './plane.js';
import { ringsOf, type RingPlace } from './rings.js';

/** A table of codewords, taken apart for drawing. */
export interface TableView {
  /** One entry when all antennas have the same subsets. */
  readonly antennas: readonly AntennaSubsets[];
  /** Every complex value that is ever sent. */
  readonly points: readonly Point[];
  readonly placeOf?: (point: Point) => RingPlace;
}

const turned = (row: Row): Row => pointsOf(row).flatMap(([re, im]) => [im, -re]);

export function tableView(signals: TableSignalSet): TableView {
  const antennas = antennaSubsets(signals);
  const sent = antennas.flatMap(({ subsets }) => subsets.flat().flatMap(pointsOf));
  const isTurnable = antennas.every(({ subsets }) => {
    const keys = new Set(subsets.map(subsetKey));
    return subsets.every((rows) => rows.length > 1 && keys.has(subsetKey(rows.map(turned))));
  });
  return {
    antennas: areAlike(antennas) ? antennas.slice(0, 1) : antennas,
    points: [...new Map(sent.map((point) => [rowKey(point), point])).values()],
    placeOf: ringsOf(signals, isTurnable),
  };
}
