import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3-shape';
import { element, round, type Attributes, type Markup } from './markup.js';

export const INK = '#1a1a1a';
export const GREY = '#5f5f5f';
export const RULE = '#c9c9c9';
export const FAINT = '#ebebeb';

/** After Okabe and Ito's palette for colour-blind readers, without the tints that print pale. */
const COLOURS = ['#0072b2', '#d55e00', '#008762', '#a8478a', '#b07800', '#3b3b3b'];
const DASHES = [undefined, '7 3', '1.5 2.5', '8 3 1.5 3', '3.5 3.5'];
const SHAPES = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolStar,
  symbolCross,
  symbolWye,
];

/** Shapes, fills and dashes repeat with coprime periods, so this many pens differ in grey print. */
export const PEN_COUNT = 2 * SHAPES.length * DASHES.length;

export interface Pen {
  readonly colour: string;
  /** Attributes for a line. */
  readonly stroke: Attributes;
  marker(x: number, y: number, area?: number): Markup;
}

export function pen(index: number): Pen {
  const colour = COLOURS[index % COLOURS.length];
  const fill = index % 2 === 0 ? colour : '#fff';
  return {
    colour,
    stroke: { stroke: colour, 'stroke-dasharray': DASHES[index % DASHES.length], fill: 'none' },
    marker: (x, y, area = 38) =>
      element('path', {
        d: symbol(SHAPES[index % SHAPES.length], area).digits(2)() ?? '',
        transform: `translate(${round(x)} ${round(y)})`,
        fill,
        stroke: colour,
        'stroke-width': 1.2,
      }),
  };
}
