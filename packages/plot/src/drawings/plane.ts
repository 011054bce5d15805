import { element, group, moved, type Child } from '../svg/markup.js';
import type { Picture } from '../svg/page.js';
import { RULE } from '../svg/pens.js';
import { line, type Position } from '../svg/shapes.js';
import { text } from '../svg/text.js';

export type Point = readonly [re: number, im: number];

/** A square of the complex plane, centred on 0. */
export interface Plane {
  readonly side: number;
  /** Pixels for each unit. */
  readonly scale: number;
  at(point: Point): Position;
  readonly axes: Child;
}

/** The pairs in a flat list of numbers. */
export function pointsOf(values: ArrayLike<number>): Point[] {
  return Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
}

/** A plane of `side` pixels that holds `points` at least `margin` from its edge. */
export function planeFor(points: readonly Point[], side: number, margin: number): Plane {
  const reach = points.reduce((most, [re, im]) => Math.max(most, Math.abs(re), Math.abs(im)), 0);
  const [middle, scale] = [side / 2, (side / 2 - margin) / (reach || 1)];
  return {
    side,
    scale,
    at: ([re, im]) => [middle + re * scale, middle - im * scale],
    axes: group(
      { stroke: RULE, 'stroke-width': 0.7, fill: 'none' },
      element('rect', { width: side, height: side }),
      line([0, middle], [side, middle]),
      line([middle, 0], [middle, side]),
    ),
  };
}

export interface Panel {
  readonly heading: Child;
  readonly content: Child;
}

/** Square panels in rows, each under its heading. */
export function panelGrid(panels: readonly Panel[], side: number, columns: number): Picture {
  const [gap, heading] = [side > 150 ? 16 : 8, side > 150 ? 22 : 17];
  const across = Math.min(columns, panels.length);
  return {
    width: across * (side + gap) - gap,
    height: Math.ceil(panels.length / across) * (side + heading + gap) - gap,
    content: panels.map((panel, i) =>
      moved(
        (i % across) * (side + gap),
        Math.floor(i / across) * (side + heading + gap) + heading,
        text(side / 2, -heading / 2, panel.heading, {
          anchor: 'middle',
          size: side > 150 ? 12 : 10.5,
        }),
        panel.content,
      ),
    ),
  };
}
