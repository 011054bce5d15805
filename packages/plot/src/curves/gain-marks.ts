import { element, group } from '../svg/markup.js';
import { INK } from '../svg/pens.js';
import { arrowhead, line, type Position } from '../svg/shapes.js';
import { text, textWidth } from '../svg/text.js';
import type { Axes } from './axes.js';
import { clipSegment, type Segment } from './clip.js';
import type { Crossing } from './compare.js';
import type { Marks } from './marks.js';

/** `+2.8 dB`, with a true minus sign. */
export function signedDb(value: number): string {
  const size = Math.abs(value).toFixed(1);
  return `${Number(size) === 0 ? '' : value < 0 ? '−' : '+'}${size} dB`;
}

/** An arrow from the baseline to the measured curve that lies farthest from it, at `rate`. */
export function drawGain(
  crossings: readonly Crossing[],
  rate: number,
  axes: Axes,
  covered: readonly Segment[],
): Marks {
  const y = axes.y(rate);
  const [farthest] = crossings
    .filter((one) => one.gainDb)
    .sort((a, b) => Math.abs(b.gainDb ?? 0) - Math.abs(a.gainDb ?? 0));
  const { snrDb = NaN, gainDb = NaN } = farthest ?? {};
  const [left, right] = [axes.x(snrDb), axes.x(snrDb + gainDb)].sort((a, b) => a - b);
  if (!(left >= 0 && right <= axes.width && y >= 0 && y <= axes.height))
    return { markup: group({}), covered: [] };

  const ends: [Position, Position] = [
    [left, y],
    [right, y],
  ];
  const label = `${Math.abs(gainDb).toFixed(1)} dB`;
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
  const [x, height] = places.find(isFree) ?? places[0];
  const markup = group(
    { class: 'gain' },
    element('rect', { x: x - half, y: height - 7, width: 2 * half, height: 14, fill: '#fff' }),
    line(...ends, { stroke: INK }),
    right - left > 12 && [arrowhead(ends[0], ends[1], INK), arrowhead(ends[1], ends[0], INK)],
    text(x, height, label, { anchor: 'middle', size: 11 }),
  );
  return {
    markup,
    covered: [
      ends,
      [
        [x - half, height],
        [x + half, height],
      ],
    ],
  };
}
