import { group, type Child, type Markup } from '../svg/markup.js';
import { INK, pen, type Pen } from '../svg/pens.js';
import { arrowhead, line, polyline, type Position } from '../svg/shapes.js';
import { heightOf, type Axes } from './axes.js';
import { clipPolyline, clipSegment, type Segment } from './clip.js';
import type { Series, SeriesPoint } from './series.js';

const THEORY_DASHES = [undefined, '10 4', '2 3', '10 3 2 3'];
const MOST_MARKERS = 40;
const CAP = 3;

/** Measured curves take the pens in turn. Theory is black, without markers. */
export function pensFor(series: readonly Series[]): Pen[] {
  let [measured, theory] = [0, 0];
  return series.map((one) => {
    if (!one.theory) return pen(measured++);
    const width = 1.8 - 0.7 * (Math.floor(theory / THEORY_DASHES.length) % 2);
    const dash = THEORY_DASHES[theory++ % THEORY_DASHES.length];
    const stroke = { stroke: INK, 'stroke-dasharray': dash, 'stroke-width': width };
    return { colour: INK, stroke, marker: () => group({}) };
  });
}

/** The sign of an upper bound: an arrow that hangs from it. */
export function boundArrow([x, y]: Position, colour: string, length = 20): Markup {
  return group(
    { class: 'bound', stroke: colour, 'stroke-width': 1.2 },
    line([x - 7, y], [x + 7, y]),
    line([x, y], [x, y + length - 4]),
    arrowhead([x, y], [x, y + length], colour),
  );
}

export interface Marks {
  readonly markup: Markup;
  /** What the marks cover, so that the legend can keep clear. */
  readonly covered: Segment[];
}

export function drawSeries(series: Series, style: Pen, axes: Axes): Marks {
  const box = { left: -0.01, top: -0.01, right: axes.width + 0.01, bottom: axes.height + 0.01 };
  const place = (point: SeriesPoint): Position => [axes.x(point.snrDb), axes.y(heightOf(point))];
  const pieces = clipPolyline(series.points.filter((point) => point.rate > 0).map(place), box);
  const covered = pieces.flatMap((piece) =>
    piece.slice(1).map((end, i): Segment => [piece[i], end]),
  );
  const visible = series.theory
    ? []
    : series.points.filter(
        (point) => heightOf(point) > 0 && clipSegment([place(point), place(point)], box),
      );
  const stride = Math.ceil(visible.length / MOST_MARKERS);

  const marks = visible.map((point, i): Child => {
    const [x, y] = place(point);
    if (point.rate === 0) {
      covered.push([
        [x, y],
        [x, y + 20],
      ]);
      return [boundArrow([x, y], style.colour), style.marker(x, y, 22)];
    }
    if (i % stride !== 0) return undefined;
    const ends = [point.high ?? point.rate, point.low ?? point.rate].map((end) =>
      end > 0 ? axes.y(end) : Infinity,
    );
    const [top, bottom] = [Math.max(ends[0], 0), Math.min(ends[1], axes.height)];
    covered.push([
      [x, top],
      [x, bottom],
    ]);
    const caps = ends
      .filter((end) => end >= 0 && end <= axes.height)
      .map((end) => line([x - CAP, end], [x + CAP, end]));
    // An interval that the marker hides would only blur its shape.
    const bar =
      bottom - top > 7 &&
      group(
        { class: 'interval', stroke: style.colour, 'stroke-width': 0.9 },
        line([x, top], [x, bottom]),
        caps,
      );
    return [bar, style.marker(x, y)];
  });
  const lines = pieces.map((piece) =>
    polyline(piece, { 'stroke-width': 1.4, 'stroke-linejoin': 'round', ...style.stroke }),
  );
  return { markup: group({ class: 'curve' }, lines, marks), covered };
}
