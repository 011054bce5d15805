import type { TableSignalSet } from '@stc/core';
import type { Child } from '../svg/markup.js';
import { INK, pen } from '../svg/pens.js';
import { arrowhead, circle, line, type Position } from '../svg/shapes.js';
import { counted, subscript } from '../svg/text.js';
import type { Row } from './antenna-subsets.js';
import type { Drawing } from './drawing.js';
import { panelGrid, planeFor, pointsOf, type Plane } from './plane.js';
import type { TableView } from './table-view.js';

const MOST = { panels: 64, members: 64, points: 256 };

/** A panel for each subset of each antenna. A member of several channel uses is a chain of arrows. */
export function drawSubsets(
  signals: TableSignalSet,
  { antennas, points, placeOf }: TableView,
): Drawing {
  const perAntenna = Math.floor(MOST.panels / antennas.length);
  const shown = antennas.map(({ subsets }) => subsets.slice(0, perAntenna));
  const members = Math.max(...shown.flat().map((rows) => rows.length));
  const plane = planeFor(points, signals.uses > 1 && members > 8 ? 124 : 96, 10);
  const dots =
    points.length > MOST.points
      ? []
      : points.map((point) =>
          circle(
            plane.at(point),
            signals.uses > 1 ? 1.6 : 2.5,
            signals.uses > 1 ? { fill: '#8c8c8c' } : { fill: '#fff', stroke: '#8c8c8c' },
          ),
        );

  const panels = shown.flatMap((subsets, antenna) =>
    subsets.map((rows, number) => ({
      heading: `${antennas.length > 1 ? `antenna ${antenna + 1}, ` : ''}S${subscript(number)}`,
      content: [
        plane.axes,
        dots,
        rows
          .slice(0, MOST.members)
          .map((row) =>
            member(row, plane, placeOf ? pen(placeOf([row[0], row[1]]).ring).colour : INK),
          ),
      ],
    })),
  );
  const total = Math.max(...antennas.map((one) => one.subsets.length));
  const caption = [
    `${counted(total, 'subset')} of ${counted(members, signals.uses > 1 ? `${2 * signals.uses}-D point` : 'point')}${signals.tx > 1 ? ' for each antenna' : ''}.`,
    total > perAntenna && `The first ${perAntenna} are drawn.`,
    members > MOST.members && `A panel holds the first ${MOST.members} members.`,
    signals.uses > 1 &&
      'An arrow leads from the value in one channel use to that in the next, and a loop marks a value that is sent twice.',
    placeOf && 'Its colour tells the ring on which it starts.',
  ]
    .filter(Boolean)
    .join(' ');
  return { ...panelGrid(panels, plane.side, panels.length > 16 ? 8 : 4), caption };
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
      line(beside(from, 2), beside(to, -5), { stroke: colour, 'stroke-width': 0.8 }),
      arrowhead(beside(from, 0), beside(to, -2), colour, 5),
    ];
  });
}
