import { clipSegment, type Segment } from '../figure/clip.js';
import type { Arrow } from '../figure/figure.js';
import { element, group } from '../svg/markup.js';
import { arrowhead, line, type Position } from '../svg/shapes.js';
import { text, textWidth } from '../svg/text.js';
import type { Axes } from './axes.js';
import type { Marks } from './marks.js';

/** The arrow of a gain, with its label where that hides no curve. `place` is the label's middle. */
export function drawGain(
  { label, ...arrow }: Arrow,
  axes: Axes,
  covered: readonly Segment[],
): Marks & { place: Position } {
  const { ink, paper } = axes.palette;
  const [left, right, y] = [axes.x(arrow.left), axes.x(arrow.right), axes.y(arrow.y)];
  const ends: [Position, Position] = [
    [left, y],
    [right, y],
  ];
  const half = textWidth(label, 11) / 2 + 2;
  const middle = (left + right) / 2;
  const places: Position[] = [
    [middle, y - 10],
    [middle, y + 10],
    [right + half + 8, y - 8],
    [left - half - 8, y + 8],
    [right + half + 20, y - 8],
    [left - half - 20, y + 8],
  ];
  const isFree = ([x, height]: Position): boolean => {
    const box = { left: x - half - 2, right: x + half + 2, top: height - 8, bottom: height + 8 };
    const isInside =
      box.left > 0 && box.right < axes.width && box.top > 0 && box.bottom < axes.height;
    return isInside && !covered.some((segment) => clipSegment(segment, box));
  };
  const free = places.find(isFree);
  const [x, height] = free ?? places[0];
  const markup = group(
    { class: 'gain' },
    // Where there is no room, the curves show through the label.
    free &&
      element('rect', { x: x - half, y: height - 7, width: 2 * half, height: 14, fill: paper }),
    line(...ends, { stroke: ink }),
    right - left > 12 && [arrowhead(ends[0], ends[1], ink), arrowhead(ends[1], ends[0], ink)],
    text(x, height, label, { anchor: 'middle', size: 11 }),
  );
  return {
    markup,
    place: [x, height],
    covered: [
      ends,
      [
        [x - half, height],
        [x + half, height],
      ],
    ],
  };
}
