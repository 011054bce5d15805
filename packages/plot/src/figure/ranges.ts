import { InputError } from '@stc/core';
import { SNR_TITLES, type OneAxis } from '../curves/one-axis.js';
import type { PlotOptions } from '../curves/options.js';
import type { SeriesPoint } from '../curves/series.js';
import type { Axis, Dot, Range } from './figure.js';

const LEAST_RATE = 1e-30;

export function extent(values: readonly number[]): Range {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** On the frame, a marker and its interval would be lost in the frame's line. */
export function padded(values: readonly number[]): Range {
  const [least, most] = extent(values);
  const pad = most - least < 0.01 ? 1 : 0.04 * (most - least);
  return [least - pad, most + pad];
}

/** The range that the user chose, if any. Its ends must lie above `floor`. */
export function chosen(what: string, range: Range | undefined, floor: number): Range | undefined {
  if (range === undefined) return undefined;
  if (range?.length === 2 && floor < range[0] && range[0] < range[1] && range[1] < Infinity) {
    return range;
  }
  const positive = floor === 0 ? ' positive' : '';
  throw new InputError(
    `The ${what} range needs two${positive} numbers, the smaller first, not ${String(range)}.`,
  );
}

export function snrAxis(snrs: readonly number[], { snrAs }: OneAxis, options: PlotOptions): Axis {
  return {
    title: options.snrTitle ?? (snrAs ? SNR_TITLES[snrAs] : 'SNR (dB)'),
    range: chosen('SNR', options.snrRange, -Infinity) ?? (snrs.length > 0 ? padded(snrs) : [0, 30]),
  };
}

/** A logarithmic axis of whole decades. */
export function logAxis(dots: readonly Dot[], options: PlotOptions, title: string): Axis {
  // A bound needs room below for its arrow.
  const [least, most] = extent(
    dots.flatMap(({ y, low = y, isBound }) => [y, isBound ? y / 2 : Math.max(low, y / 2)]),
  );
  const top = dots.length > 0 ? Math.ceil(Math.log10(Math.max(most, 10 * LEAST_RATE))) : 0;
  const bottom = dots.length > 0 ? Math.floor(Math.log10(Math.max(least, LEAST_RATE))) : -4;
  const decades: Range = [Number(`1e${Math.min(bottom, top - 1)}`), Number(`1e${top}`)];
  return {
    title: options.rateTitle ?? title,
    range: chosen('rate', options.rateRange, 0) ?? decades,
    isLog: true,
  };
}

/** A rate at `x`. Without errors it stands at its bound, and without a bound nowhere. */
export function rateDot(x: number, { rate, low, high, isUnfinished }: SeriesPoint): Dot[] {
  if (rate > 0) return [{ x, y: rate, low, high, isUnfinished }];
  return high ? [{ x, y: high, isBound: true, isUnfinished }] : [];
}
