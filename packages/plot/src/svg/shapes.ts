import { element, round, type Attributes, type Markup } from './markup.js';

export type Position = readonly [x: number, y: number];

export function line([x1, y1]: Position, [x2, y2]: Position, attributes: Attributes = {}): Markup {
  return element('line', { x1, y1, x2, y2, ...attributes });
}

export function polyline(points: readonly Position[], attributes: Attributes = {}): Markup {
  const list = points.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');
  return element('polyline', { points: list, fill: 'none', ...attributes });
}

export function circle([cx, cy]: Position, r: number, attributes: Attributes = {}): Markup {
  return element('circle', { cx, cy, r, ...attributes });
}

/** The head of an arrow that comes from `from` and has its tip at `to`. */
export function arrowhead(from: Position, to: Position, fill: string, length = 6): Markup {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Position => [
    to[0] - length * Math.cos(angle + turn),
    to[1] - length * Math.sin(angle + turn),
  ];
  return polyline([barb(0.42), to, barb(-0.42)], { fill, stroke: 'none' });
}
