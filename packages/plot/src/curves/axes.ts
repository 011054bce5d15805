import { InputError } from '@stc/core';
import { scaleLinear, scaleLog } from 'd3-scale';
import { element, group, type Child, type Markup } from '../svg/markup.js';
import { FAINT, INK, RULE } from '../svg/pens.js';
import { line } from '../svg/shapes.js';
import { text } from '../svg/text.js';
import type { Series, SeriesPoint } from './series.js';

export type Range = readonly [least: number, most: number];

/** The plotting area, whose top left corner is the origin. */
export interface Axes {
  readonly width: number;
  readonly height: number;
  x(snrDb: number): number;
  y(rate: number): number;
  draw(xTitle: string, yTitle: string): Markup;
}

export interface AxisChoices {
  readonly snrRange?: Range;
  readonly rateRange?: Range;
}

const LEAST_RATE = 1e-30;

/** Where a point is drawn: at its rate, or at its bound if it has no errors. */
export function heightOf({ rate, high }: SeriesPoint): number {
  return rate || high || 0;
}

function extent(values: readonly number[]): Range {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

function checked(what: string, range: Range, floor: number): Range {
  if (range?.length === 2 && floor < range[0] && range[0] < range[1] && range[1] < Infinity)
    return range;
  const positive = floor === 0 ? ' positive' : '';
  throw new InputError(
    `The ${what} range needs two${positive} numbers, the smaller first, not ${String(range)}.`,
  );
}

/** Measured points set the ranges. Theory widens the SNR range only where it runs beside them. */
function ranges(series: readonly Series[], choices: AxisChoices): { snr: Range; rate: Range } {
  const drawn = (theory: boolean): SeriesPoint[] =>
    series.flatMap((one) => (Boolean(one.theory) === theory ? one.points.filter(heightOf) : []));
  const measured = drawn(false).length > 0 ? drawn(false) : drawn(true);
  // A bound needs room below for its arrow.
  const [least, most] = extent(
    measured.flatMap((p) => [
      heightOf(p),
      p.rate ? Math.max(p.low ?? p.rate, p.rate / 2) : heightOf(p) / 2,
    ]),
  );
  const top = measured.length > 0 ? Math.ceil(Math.log10(Math.max(most, 10 * LEAST_RATE))) : 0;
  const bottom = measured.length > 0 ? Math.floor(Math.log10(Math.max(least, LEAST_RATE))) : -4;
  const rate: Range = choices.rateRange
    ? checked('rate', choices.rateRange, 0)
    : [Number(`1e${Math.min(bottom, top - 1)}`), Number(`1e${top}`)];
  if (choices.snrRange) return { snr: checked('SNR', choices.snrRange, -Infinity), rate };

  const beside = drawn(true).filter((point) => point.rate >= rate[0] && point.rate <= most / 2);
  const [left, right] =
    measured.length > 0 ? extent([...measured, ...beside].map((p) => p.snrDb)) : [0, 30];
  // On the frame, a marker and its interval would be lost in the frame's line.
  const pad = measured.length === 0 ? 0 : right - left < 0.01 ? 1 : 0.04 * (right - left);
  return { snr: [left - pad, right + pad], rate };
}

function powerOfTen(exponent: number): (string | Markup)[] {
  return ['10', element('tspan', { dy: -5, 'font-size': 9 }, String(exponent).replace('-', '−'))];
}

/** Lowers the b and the 0 of Eb/N0. */
function withSubscripts(title: string): Child {
  const lowered = (index: string): Markup => element('tspan', { dy: 3, 'font-size': 10 }, index);
  const raised = (words: string): Markup => element('tspan', { dy: -3 }, words);
  const [, before, after] = /^(.*)Eb\/N0(.*)$/.exec(title) ?? [];
  return before === undefined
    ? title
    : [
        `${before}E`,
        lowered('b'),
        raised('/N'),
        lowered('0'),
        raised(after.replace(/^ /, '\u00a0')),
      ];
}

export function createAxes(
  series: readonly Series[],
  width: number,
  height: number,
  choices: AxisChoices,
): Axes {
  const { snr, rate } = ranges(series, choices);
  const tickCount = Math.max(3, Math.round(width / 55));
  const x = scaleLinear(snr, [0, width]);
  const y = scaleLog(rate, [height, 0]);

  const [first, last] = [Math.floor(Math.log10(rate[0])), Math.ceil(Math.log10(rate[1]))];
  const exponents = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const inside = (value: number): boolean => y(value) > -0.01 && y(value) < height + 0.01;
  const decade = y(1) - y(10);
  const labelled = exponents.filter((e) => inside(10 ** e) && e % Math.ceil(20 / decade) === 0);
  const minor =
    decade < 28
      ? []
      : exponents
          .flatMap((e) => [2, 3, 4, 5, 6, 7, 8, 9].map((k) => [k, e]))
          .filter(([k, e]) => inside(k * 10 ** e));
  const across = (value: number): Markup => line([0, y(value)], [width, y(value)]);
  const xTicks = x.ticks(tickCount);
  const format = x.tickFormat(tickCount, '~f');

  const draw = (xTitle: string, yTitle: string): Markup =>
    group(
      {},
      group(
        { stroke: FAINT, 'stroke-width': 0.7 },
        minor.map(([k, e]) => across(k * 10 ** e)),
      ),
      group(
        { stroke: RULE, 'stroke-width': 0.7 },
        labelled.map((e) => across(10 ** e)),
        xTicks.map((tick) => line([x(tick), 0], [x(tick), height])),
      ),
      element('rect', { width, height, fill: 'none', stroke: INK, 'stroke-width': 0.9 }),
      xTicks.map((tick) => text(x(tick), height + 14, format(tick), { anchor: 'middle' })),
      labelled.map((e) => text(-6, y(10 ** e), powerOfTen(e), { anchor: 'end' })),
      labelled.length < 2 &&
        minor
          .filter(([k]) => k === 2 || k === 5)
          .map(([k, e]) =>
            text(-4, y(k * 10 ** e), [`${k}·`, powerOfTen(e)], { anchor: 'end', size: 10 }),
          ),
      text(width / 2, height + 35, withSubscripts(xTitle), { anchor: 'middle', size: 13 }),
      group(
        { transform: 'rotate(-90)' },
        text(-height / 2, -52, yTitle, { anchor: 'middle', size: 13 }),
      ),
    );
  return { width, height, x, y, draw };
}
