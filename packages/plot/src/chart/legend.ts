import { element, moved, type Child, type Markup } from '../svg/markup.js';
import type { Pen } from '../svg/pens.js';
import { line } from '../svg/shapes.js';
import { text, textWidth, wrap } from '../svg/text.js';
import type { Axes } from './axes.js';
import { clipSegment, type Segment } from '../figure/clip.js';

export interface LegendRow {
  /** Drawn around the origin. */
  readonly sample: Child;
  readonly label: string;
  /** Stands in a column at the right. */
  readonly figure?: string;
}

export type LegendPlace = 'south west' | 'north east' | 'below';

const [ROW, LEADING, PAD, SAMPLE, SIZE, INSET] = [17, 13, 6, 32, 11, 8];

export function penSample(pen: Pen): Child {
  return [
    line([-SAMPLE / 2, 0], [SAMPLE / 2, 0], { 'stroke-width': pen.width, ...pen.stroke }),
    pen.marker(0, 0),
  ];
}

/**
 * Puts the legend in a corner where it hides nothing, or else under the axes.
 * `outside` is the room there: it starts `top` below the origin and reaches `left` before it.
 */
export function drawLegend(
  rows: readonly LegendRow[],
  axes: Axes,
  covered: readonly Segment[],
  outside: { top: number; left: number },
): { markup: Markup; extraHeight: number; place: LegendPlace; labels: string[][] } {
  const { paper, rule, grey } = axes.palette;
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((one) => textWidth(one, SIZE)));
  const figures = widest(rows.map((row) => (row.figure ? `   ${row.figure}` : '')));
  const room = axes.width + outside.left - 3 * PAD - SAMPLE - figures;
  const labels = rows.map((row) => wrap(row.label, room, SIZE));
  const widths = rows.map((row, i) => widest(labels[i]) + (row.figure ? figures : 0));
  const heightOf = (from: number, to: number): number =>
    labels.slice(from, to).reduce((sum, lines) => sum + ROW + (lines.length - 1) * LEADING, 0);
  const [width, height] = [
    3 * PAD + SAMPLE + Math.max(0, ...widths),
    heightOf(0, rows.length) + PAD,
  ];

  const corners = [
    [INSET, axes.height - height - INSET],
    [axes.width - width - INSET, INSET],
  ];
  const corner = corners.find(([left, top]) => {
    const box = { left: left - 6, top: top - 6, right: left + width + 6, bottom: top + height + 6 };
    const fits = width + 2 * INSET <= axes.width && height + 2 * INSET <= axes.height;
    return fits && !covered.some((segment) => clipSegment(segment, box));
  });
  const columns = corner
    ? 1
    : Math.min(
        Math.ceil(rows.length / 2),
        Math.max(1, Math.floor((axes.width + outside.left) / width)),
      );
  const perColumn = Math.ceil(rows.length / columns);
  const total = width * Math.ceil(rows.length / perColumn);
  const [x, y] = corner ?? [Math.min((axes.width - total) / 2, axes.width - total), outside.top];
  const markup = moved(
    x,
    y,
    corner && element('rect', { width, height, fill: paper, stroke: rule, 'stroke-width': 0.8 }),
    rows.map((row, i) =>
      moved(
        width * Math.floor(i / perColumn),
        PAD / 2 + ROW / 2 + heightOf(i - (i % perColumn), i),
        moved(PAD + SAMPLE / 2, 0, row.sample),
        labels[i].map((words, k) => text(2 * PAD + SAMPLE, k * LEADING, words, { size: SIZE })),
        row.figure && text(width - PAD, 0, row.figure, { size: SIZE, anchor: 'end', fill: grey }),
      ),
    ),
  );
  const place = !corner ? 'below' : corner === corners[0] ? 'south west' : 'north east';
  const below = rows.map((_, i) => PAD + heightOf(i - (i % perColumn), i + 1));
  return { markup, place, labels, extraHeight: corner ? 0 : Math.max(0, ...below) };
}
