import { element, group, type Child } from '../svg/markup.js';
import { pen, RULE } from '../svg/pens.js';
import { circle, line, type Position } from '../svg/shapes.js';
import { finish, type Drawing, type DrawOptions } from './drawing.js';

/** A sparse matrix of checks on `columns` variables. */
export interface SparseChecks {
  readonly name: string;
  readonly columns: number;
  /** The variables in each check. */
  readonly checks: readonly (readonly number[])[];
  /** A cycle to mark, as variables and checks in turn. */
  readonly cycle?: readonly number[];
}

/** With more variables, the edges could not be told apart. */
const MOST_NODES = 160;
const WIDTH = 720;
const HEIGHT = 200;

function drawTannerGraph({ columns, checks, cycle = [] }: SparseChecks): Drawing {
  const width = Math.min(WIDTH, Math.max(300, 24 * columns));
  const radius = Math.min(4, (0.4 * width) / columns);
  const variableAt = (k: number): Position => [((k + 0.5) * width) / columns, 6];
  const checkAt = (k: number): Position => [((k + 0.5) * width) / checks.length, HEIGHT - 6];
  const corners = cycle.map((node, k) => (k % 2 === 0 ? variableAt(node) : checkAt(node)));
  const square = ([x, y]: Position): Child =>
    element('rect', { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
  const marked =
    cycle.length > 0 ? ` One of the shortest cycles, of ${cycle.length} edges, is marked.` : '';
  return {
    width,
    height: HEIGHT,
    content: [
      group(
        { stroke: RULE, 'stroke-width': 0.6 },
        checks.map((own, k) => own.map((column) => line(variableAt(column), checkAt(k)))),
      ),
      group(
        { stroke: pen(1).colour, 'stroke-width': 1.6 },
        corners.map((corner, k) => line(corner, corners.at(k - 1)!)),
      ),
      Array.from({ length: columns }, (_, k) => circle(variableAt(k), radius)),
      checks.map((_, k) => square(checkAt(k))),
    ],
    caption: `The ${columns} circles are the variables, in the order in which they are sent, and the ${checks.length} squares are the checks.${marked}`,
  };
}

function drawMatrix({ columns, checks }: SparseChecks): Drawing {
  const pitch = WIDTH / Math.max(columns, checks.length);
  const side = Math.max(pitch, 0.8).toFixed(2);
  const [width, height] = [columns * pitch, checks.length * pitch];
  const dots = checks.flatMap((own, row) =>
    own.map(
      (k) => `M${(k * pitch).toFixed(2)} ${(row * pitch).toFixed(2)}h${side}v${side}h-${side}z`,
    ),
  );
  return {
    width,
    height,
    content: [
      element('rect', { width, height, fill: 'none', stroke: RULE, 'stroke-width': 0.7 }),
      element('path', { d: dots.join('') }),
    ],
    caption: `Each of the ${checks.length} rows is a check, and each of the ${columns} columns a variable. A dot is an edge.`,
  };
}

/** The Tanner graph of a code, or its matrix if it is large, as the text of an SVG file. */
export function checkGraphToSvg(graph: SparseChecks, options: DrawOptions = {}): string {
  const drawing = graph.columns > MOST_NODES ? drawMatrix(graph) : drawTannerGraph(graph);
  return finish('Check graph', graph, drawing, options);
}
