import { InputError, type TableSignalSet } from '@stc/core';
import type { Child } from '../svg/markup.js';
import { pen, RULE } from '../svg/pens.js';
import { circle } from '../svg/shapes.js';
import { counted, subscript, text } from '../svg/text.js';
import { membersOf, rowKey, type AntennaSubsets } from './antenna-subsets.js';
import type { Drawing } from './drawing.js';
import { withKey } from './key.js';
import { panelGrid, planeFor, pointsOf, type Plane, type Point } from './plane.js';
import { COSET_NAMES, type RingPlace } from './rings.js';
import { listed, namesOf, type TableView } from './table-view.js';

const MOST_POINTS = 4096;
const MOST_LABELLED = 256;

/** The values that the antennas send: in rings for a 4-D code, and numbered where labels name them. */
export function drawTablePoints(signals: TableSignalSet, view: TableView): Drawing {
  const { antennas, points, placeOf } = view;
  if (points.length > MOST_POINTS) {
    throw new InputError(
      `The antennas send ${points.length} different values, and a drawing holds ${MOST_POINTS}.`,
    );
  }
  if (placeOf) return drawRings(points, placeOf);
  const plane = planeFor(points, Math.min(640, Math.max(260, 46 * Math.sqrt(points.length))), 30);
  const isNamed = signals.uses === 1 && points.length <= MOST_LABELLED;
  const panels = antennas.map((antenna, i) => ({
    heading: antennas.length > 1 ? `antenna ${i + 1}` : signals.tx > 1 ? 'each antenna' : '',
    content: [plane.axes, pointMarks(view, antenna, plane, isNamed)],
  }));
  const meaning = membersOf(signals) === 1 ? 'its number' : 'the number of its subset';
  const caption = isNamed
    ? `Each point stands over ${meaning}.`
    : `The ${counted(points.length, 'value')} that an antenna can send in one channel use.`;
  return { ...panelGrid(panels, plane.side, 2), caption };
}

function pointMarks(
  view: TableView,
  antenna: AntennaSubsets,
  plane: Plane,
  isNamed: boolean,
): Child {
  const holders = new Map<string, { point: Point; numbers: number[] }>();
  antenna.subsets.forEach((rows, number) => {
    for (const point of rows.flatMap(pointsOf)) {
      if (!holders.has(rowKey(point))) holders.set(rowKey(point), { point, numbers: [] });
      holders
        .get(rowKey(point))
        ?.numbers.push(...(isNamed ? namesOf(view, antenna, number).slice(0, 4) : []));
    }
  });
  return [...holders.values()].map(({ point, numbers }) => {
    const [x, y] = plane.at(point);
    const name = listed(numbers);
    return [
      circle([x, y], holders.size > MOST_LABELLED ? 1.5 : 3.5),
      isNamed &&
        text(x + (Math.abs(point[0]) < 1e-9 ? 7 : 0), y + 14, name, { anchor: 'middle', size: 11 }),
    ];
  });
}

function drawRings(points: readonly Point[], placeOf: (point: Point) => RingPlace): Drawing {
  const plane = planeFor(points, 330, 56);
  const radii = new Set(
    points.map((point) => Number((plane.scale * Math.hypot(...point)).toFixed(2))),
  );
  const marks = points.map((point) => {
    const { ring, turn } = placeOf(point);
    const [x, y] = plane.at(point);
    // Names stand outside their circle, where no line crosses them.
    const [dx, dy] = point.map((value) => (17 * value) / Math.hypot(...point));
    return [
      pen(ring).marker(x, y, 64),
      text(x + dx, y - dy, `${COSET_NAMES[turn]}${subscript(ring)}`, { anchor: 'middle' }),
    ];
  });
  const content = [
    plane.axes,
    [...radii].map((r) => circle(plane.at([0, 0]), r, { fill: 'none', stroke: RULE })),
    marks,
  ];
  const key = [0, 1, 2, 3].map((ring) => ({
    sample: pen(ring).marker(0, 0),
    label: `ring ${ring}`,
  }));
  return {
    ...withKey({ width: plane.side, height: plane.side, content }, key),
    caption:
      'A 4-D point is two of these 16-QAM points in a row. A name gives the coset and the ring. A clockwise quarter turn keeps the ring, and takes A to C to B to D.',
  };
}
