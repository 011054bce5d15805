import type { Figure } from '../figure/figure.js';
import { extent } from '../figure/ranges.js';
import { moved } from '../svg/markup.js';
import { page } from '../svg/page.js';
import type { Position } from '../svg/shapes.js';
import { layOut } from './layout.js';

/** A small chart of lines on linear axes, whose titles are `x` and `y`. */
export interface Panel {
  readonly x: string;
  readonly y: string;
  /** The least range of the y axis. Default 1. */
  readonly leastSpan?: number;
  readonly lines: readonly { readonly label: string; readonly points: readonly Position[] }[];
}

const SIZE = { width: 440, height: 300 };
const COLUMNS = 2;
/** A line of few points has markers, since one point alone would not show. */
const MOST_MARKERS = 24;

function figureOf({ x, y, leastSpan = 1, lines }: Panel): Figure {
  const all = lines.flatMap(({ points }) => points);
  const [across, up] = [0, 1].map((axis) => {
    const values = all.length > 0 ? all.map((point) => point[axis]) : [0];
    const [least, most] = extent(values);
    const span = 1.08 * Math.max(most - least, axis * leastSpan) || 1;
    return [(least + most - span) / 2, (least + most + span) / 2] as const;
  });
  return {
    x: { title: x, range: across },
    y: { title: y, range: up },
    lines: lines.map(({ label, points }) => ({
      label,
      dots: points.length > MOST_MARKERS ? [] : points.map(([x, y]) => ({ x, y })),
      firm: [points],
      pale: [],
    })),
  };
}

/** A page of charts, two in each row, as the text of an SVG file. */
export function panelsToSvg(panels: readonly Panel[], title?: string): string {
  const pictures = panels.map((panel) => layOut(figureOf(panel), SIZE).picture);
  let [top, height] = [0, 0];
  const content = pictures.map((picture, i) => {
    if (i % COLUMNS === 0) top = height;
    height = Math.max(height, top + picture.height + 10);
    return moved((i % COLUMNS) * SIZE.width, top, picture.content);
  });
  const width = Math.min(COLUMNS, panels.length) * SIZE.width;
  const description = panels.map(({ x, y }) => `${y} against ${x}`).join('; ');
  return page({ width, height, content, title, description });
}
