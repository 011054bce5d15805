import type { TableSignalSet } from '@stc/core';
import { element, group, type Child } from '../svg/markup.js';
import { GREY, INK, pen, RULE } from '../svg/pens.js';
import { arrowhead, circle, line, type Position } from '../svg/shapes.js';
import { counted, subscript, text } from '../svg/text.js';
import type { Row } from './antenna-subsets.js';
import type { Drawing } from './drawing.js';
import { withKey } from './key.js';
import { panelGrid, planeFor, pointsOf, type Plane, type Point } from './plane.js';
import { COSET_NAMES, type RingPlace } from './rings.js';
import { listed, namesOf, type TableView } from './table-view.js';

const MOST = { panels: 64, members: 64, points: 256 };
/** More arrows than this hide each other. */
const LEGIBLE_ARROWS = 8;

/** One way to show a subset in a square. */
interface Style {
  readonly side: number;
  readonly meaning: string;
  draw(rows: readonly Row[]): Child;
}

/** A panel for each subset of each antenna. */
export function drawSubsets({ tx, uses }: TableSignalSet, view: TableView): Drawing {
  const { antennas, placeOf } = view;
  const perAntenna = Math.floor(MOST.panels / antennas.length);
  const shown = antennas.map(({ subsets }) => subsets.slice(0, perAntenna));
  const members = Math.max(...shown.flat().map((rows) => rows.length));
  const style =
    placeOf && members > LEGIBLE_ARROWS ? pairTable(placeOf) : inPlane(view, uses, members);

  const panels = shown.flatMap((subsets, i) =>
    subsets.map((rows, number) => {
      const names = namesOf(view, antennas[i], number);
      const name = view.isNumbered
        ? `S${subscript(number)}`
        : `label${names.length > 1 ? 's' : ''} ${listed(names)}`;
      return {
        heading: antennas.length > 1 ? `tx ${i + 1}: ${name}` : name,
        content: style.draw(rows),
      };
    }),
  );
  const total = Math.max(...antennas.map((one) => one.subsets.length));
  const caption = [
    `${counted(total, 'subset')} of ${counted(members, 'point')}${uses > 1 ? ` in ${2 * uses}-D` : ''}${tx > 1 ? ', for each antenna' : ''}.`,
    total > perAntenna && `The first ${perAntenna} are drawn.`,
    style.meaning,
  ];
  const grid = panelGrid(panels, style.side, panels.length > 16 ? 8 : 4);
  const rings = [0, 1, 2, 3].map((ring) => ({
    sample: line([-5, 0], [5, 0], { stroke: pen(ring).colour, 'stroke-width': 3 }),
    label: `ring ${ring}`,
  }));
  return {
    ...(placeOf ? withKey(grid, rings) : grid),
    caption: caption.filter(Boolean).join(' '),
  };
}

/** A member of one channel use is a dot, and one of several is a chain of arrows. */
function inPlane({ points, placeOf }: TableView, uses: number, members: number): Style {
  const plane = planeFor(points, members > LEGIBLE_ARROWS ? 124 : 100, 10);
  const dot = (point: Point): Child =>
    uses > 1
      ? circle(plane.at(point), 1.6, { fill: '#8c8c8c' })
      : circle(plane.at(point), 2.5, { fill: '#fff', stroke: '#8c8c8c' });
  const colour = (row: Row): string => (placeOf ? pen(placeOf([row[0], row[1]]).ring).colour : INK);
  const meaning = [
    members > MOST.members && `A panel holds the first ${MOST.members} members.`,
    uses > 1 &&
      'An arrow leads from the value in one channel use to that in the next, and a loop marks a value that is sent twice.',
    placeOf && 'The colour tells the ring of the first value.',
  ];
  return {
    side: plane.side,
    meaning: meaning.filter(Boolean).join(' '),
    draw: (rows) => [
      plane.axes,
      points.length <= MOST.points && points.map(dot),
      rows.slice(0, MOST.members).map((row) => member(row, plane, colour(row))),
    ],
  };
}

function member(row: Row, plane: Plane, colour: string): Child {
  const stops = pointsOf(row).map(plane.at);
  if (stops.length === 1) return circle(stops[0], 3.5, { fill: colour });
  return stops.slice(1).map((to, i) => {
    const from = stops[i];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < 0.01) return circle(to, 4.5, { fill: 'none', stroke: colour });
    // Each arrow keeps to its own side, so that one that runs the other way stays in sight.
    const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const beside = ([x, y]: Position, along: number): Position => [
      x + along * dx - 1.4 * dy,
      y + along * dy + 1.4 * dx,
    ];
    return [
      line(beside(from, 2), beside(to, -5), { stroke: colour, 'stroke-width': 1 }),
      arrowhead(beside(from, 0), beside(to, -2), colour, 5),
    ];
  });
}

/** All 256 pairs of 16-QAM points as a table, sorted by coset and then by ring. */
function pairTable(placeOf: (point: Point) => RingPlace): Style {
  const [edge, cell] = [14, 7];
  const side = edge + 16 * cell;
  const letters = [...COSET_NAMES].sort();
  const offset = ({ ring, turn }: RingPlace): number =>
    edge + cell * (4 * letters.indexOf(COSET_NAMES[turn]) + ring);
  const rules = [0, 4, 8, 12, 16].map((i) => edge + i * cell);
  const frame = [
    group(
      { stroke: RULE, 'stroke-width': 0.7 },
      rules.map((at) => [line([edge, at], [side, at]), line([at, edge], [at, side])]),
    ),
    letters.map((letter, i) => {
      const style = { anchor: 'middle', size: 10, fill: GREY } as const;
      return [
        text(rules[i] + 2 * cell, 6, letter, style),
        text(6, rules[i] + 2 * cell, letter, style),
      ];
    }),
  ];
  const square = (row: Row): Child => {
    const [first, second] = pointsOf(row).map(placeOf);
    return element('rect', {
      x: offset(second) + 0.75,
      y: offset(first) + 0.75,
      width: cell - 1.5,
      height: cell - 1.5,
      fill: pen(first.ring).colour,
    });
  };
  return {
    side,
    meaning:
      'A square marks a pair of 16-QAM points: the first gives its row, and the second its column. Within each coset, the rings run from 0 to 3.',
    draw: (rows) => [frame, rows.map(square)],
  };
}
