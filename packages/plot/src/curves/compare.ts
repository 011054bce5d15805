import type { SnrConvention } from '@stc/channel/snr';
import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { curveWarnings, gainsAt, labelCurves } from '@stc/results';
import type { Compared, Curve, GainRow, Gains, Labelled, Measure } from '@stc/results';
import { likenessWarnings, settingName } from '@stc/results/internal';
import { PEN_COUNT } from '../svg/pens.js';
import { isCurve, seriesOf } from './from-curve.js';
import { chooseMeasure } from './measure.js';
import { shifted, toOneAxis, type OneAxis } from './one-axis.js';
import { OPTION_NAMES, type CompareOptions, type PlotOptions } from './options.js';
import { checkSeries, MOST_POINTS, quoted, type Series } from './series.js';

/** Where one curve crosses the rate `gainAt`, and its gain there. */
export type Crossing = GainRow;

/** What a figure of some curves shows, and what it hides. Without `gainAt` there are no crossings. */
export interface Comparison extends Gains {
  /** Absent when no curve says what its SNR means. */
  readonly snrAs?: SnrConvention;
  readonly warnings: string[];
}

/** Curves on one SNR axis, each with its label. */
export interface Aligned extends Comparison, OneAxis {
  readonly labels: string[];
  readonly measure: Measure;
}

/**
 * Gains on one SNR axis, and warnings where the comparison is unfair or incomplete.
 * @example
 * const { crossings } = compareCurves([uncoded, coded], { gainAt: 1e-3, baseline: 'golden-6bpcu' });
 * const { gainDb, low, high, reason } = crossings[1];
 */
export function compareCurves(
  curves: readonly (Curve | Series)[],
  options: CompareOptions = {},
): Comparison {
  warnOfUnknownOptions('compareCurves', options, OPTION_NAMES);
  const { snrAs, baseline, crossings, warnings } = align(curves, options);
  return { snrAs, baseline, crossings, warnings };
}

export function align(curves: readonly (Curve | Series)[], options: PlotOptions): Aligned {
  const { gainAt: rate, baseline, against } = options;
  checkSize(curves);
  const measure = chooseMeasure(
    options.measure,
    curves.filter((curve): curve is Series => !isCurve(curve)),
  );
  const given = curves.map((curve) => (isCurve(curve) ? seriesOf(curve, measure) : curve));
  given.forEach(checkSeries);
  const { snrAs, series, shifts } = toOneAxis(given, options.snrAs);
  const labels = legendLabels(series.map(labelled), options.labels);

  const compared = curves.map((curve, i) => ({
    ...(isCurve(curve) ? moved(curve, shifts[i]) : asCompared(series[i], measure)),
    snrAs,
  }));
  const gains: Gains =
    rate === undefined ? { crossings: [] } : gainsAt(compared, { rate, measure, baseline, labels });

  const sweep = curves.find(isCurve)?.sweep?.name;
  const swept = against ?? sweep;
  const warnings = [
    // Throughput charges for all that sets error rates apart.
    ...(options.throughput
      ? []
      : likenessWarnings(compared, labels, measure, swept && settingName(swept))),
    ...curves.flatMap((one, i) =>
      isCurve(one) ? curveWarnings([{ ...one, scheme: labels[i] }]) : [],
    ),
  ];
  series.forEach(({ points, theory, ...one }, i) => {
    const warn = (words: string): number => warnings.push(`${quoted(labels[i])} ${words}`);
    const { reason, snrDb } = gains.crossings[i] ?? {};
    if (points.length === 0) warn('has no points.');
    else if (reason && !(swept && snrDb !== undefined)) warn(`has no gain. ${reason}`);
    if (snrAs && !one.snrAs) warn(`does not say what its SNR means. It is taken to be ${snrAs}.`);
    if (!theory && points.some((point) => point.rate === 0 && !point.high)) {
      warn('has rates of 0 without a bound or a count of frames. They are left out.');
    }
  });
  return { snrAs, series, shifts, labels, measure, ...gains, warnings };
}

export function labelled({ name, details, frameLength }: Series): Labelled {
  return { name, details: { ...details, ...(frameLength && { frame: `${frameLength} uses` }) } };
}

/** The user's labels for the first curves, and for the others whatever tells them apart. */
export function legendLabels(curves: readonly Labelled[], given: readonly string[] = []): string[] {
  if (given.length > curves.length) {
    throw new InputError(`There are more labels (${given.length}) than curves (${curves.length}).`);
  }
  return labelCurves(curves).map((label, i) => (given[i] ?? label).replace(/\p{Cc}/gu, ' '));
}

/** A simulated curve on another SNR axis. It keeps its search's crossing, and what pairs it. */
function moved({ crossing, ...curve }: Curve, shift: number): Curve {
  const { snrDb = 0, low = 0, high = 0 } = crossing ?? {};
  return {
    ...curve,
    points: shifted(curve.points, shift),
    crossing: crossing && { snrDb: snrDb + shift, low: low + shift, high: high + shift },
  };
}

function asCompared(
  { name, theory, points, bpcu, frameLength }: Series,
  measure: Measure,
): Compared {
  const rates = points.map(({ snrDb, rate, low, high }) => ({
    snrDb,
    [measure]: rate,
    ...(!theory && { [`${measure}Low`]: low, [`${measure}High`]: high }),
  }));
  return { name, theory, bpcu, frameLength, points: rates };
}

function checkSize(curves: readonly (Curve | Series)[]): void {
  if (!Array.isArray(curves) || !curves.every((curve) => Array.isArray(curve?.points))) {
    throw new InputError('A figure needs a list of curves, each with a list of points.');
  }
  const points = curves.reduce((sum, curve) => sum + curve.points.length, 0);
  if (curves.length > PEN_COUNT || points > MOST_POINTS) {
    throw new InputError(
      `A figure holds up to ${PEN_COUNT} curves and ${MOST_POINTS} points, not ${curves.length} and ${points}.`,
    );
  }
}
