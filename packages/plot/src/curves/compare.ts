import type { SnrConvention } from '@stc/channel';
import { InputError, nearestName } from '@stc/core';
import { curveWarnings, snrAt, type Curve, type Measure } from '@stc/sim';
import { PEN_COUNT } from '../svg/pens.js';
import { isCurve, seriesOf } from './from-curve.js';
import { legendLabels, unfairness } from './labels.js';
import { checkMeasure } from './measure.js';
import { toOneAxis } from './one-axis.js';
import { checkSeries, MOST_POINTS, quoted, type Series } from './series.js';

/** What to compare curves by. */
export interface CompareOptions {
  /** `fer` unless given. */
  readonly measure?: Measure;
  /** The SNR convention of the axis. By default, the first curve's. */
  readonly snrAs?: SnrConvention;
  /** The error rate at which gains are measured. */
  readonly gainAt?: number;
  /** The name or label of the curve that gains refer to. By default, the one that needs most SNR. */
  readonly baseline?: string;
  /** For the legend, one for each curve from the first on. */
  readonly labels?: readonly string[];
}

/** Where one curve crosses the rate `gainAt`. */
export interface Crossing {
  readonly label: string;
  /** Absent unless points with errors lie on both sides of the rate. */
  readonly snrDb?: number;
  /** The baseline's SNR less this curve's. Absent for theory. */
  readonly gainDb?: number;
}

/** What a figure of some curves shows, and what it hides. */
export interface Comparison {
  /** Absent when no curve says what its SNR means. */
  readonly snrAs?: SnrConvention;
  /** One for each curve, or none without `gainAt`. */
  readonly crossings: Crossing[];
  readonly warnings: string[];
}

/** Gains on one SNR axis, and warnings where the comparison is unfair or incomplete. */
export function compareCurves(
  curves: readonly (Curve | Series)[],
  options: CompareOptions = {},
): Comparison {
  const { snrAs, crossings, warnings } = compare(curves, options);
  return { snrAs, crossings, warnings };
}

export function compare(
  curves: readonly (Curve | Series)[],
  options: CompareOptions,
): Comparison & { series: Series[]; labels: string[] } {
  const { measure = 'fer', gainAt } = options;
  checkMeasure(measure);
  checkSize(curves, options);
  const given = curves.map((curve) => (isCurve(curve) ? seriesOf(curve, measure) : curve));
  given.forEach(checkSeries);
  const { snrAs, series } = toOneAxis(given, options.snrAs);
  const labels = legendLabels(series).map((label, i) =>
    (options.labels?.[i] ?? label).replace(/\p{Cc}/gu, ' '),
  );
  const crossings = gainAt === undefined ? [] : cross(series, labels, gainAt, options.baseline);

  const warnings = [
    ...unfairness(series, measure === 'fer'),
    ...curves.filter(isCurve).flatMap((curve) => curveWarnings([curve])),
  ];
  series.forEach(({ points, theory, ...one }, i) => {
    const warn = (words: string): number => warnings.push(`${quoted(labels[i])} ${words}`);
    if (points.length === 0) warn('has no points.');
    if (snrAs && !one.snrAs) warn(`does not say what its SNR means. It is taken to be ${snrAs}.`);
    if (!theory && points.some((point) => point.rate === 0 && !point.high)) {
      warn('has rates of 0 without a bound or a count of frames. They are left out.');
    }
    if (gainAt !== undefined && !theory && crossings[i].snrDb === undefined) {
      warn(`has no errors measured on both sides of ${gainAt.toExponential()}, so it has no gain.`);
    }
  });
  return { snrAs, series, labels, crossings, warnings };
}

function checkSize(curves: readonly (Curve | Series)[], { labels = [] }: CompareOptions): void {
  if (!Array.isArray(curves) || !curves.every((curve) => Array.isArray(curve?.points))) {
    throw new InputError('A figure needs a list of curves, each with a list of points.');
  }
  const points = curves.reduce((sum, curve) => sum + curve.points.length, 0);
  if (curves.length > PEN_COUNT || points > MOST_POINTS) {
    throw new InputError(
      `A figure holds up to ${PEN_COUNT} curves and ${MOST_POINTS} points, not ${curves.length} and ${points}.`,
    );
  }
  if (labels.length > curves.length) {
    throw new InputError(
      `There are more labels (${labels.length}) than curves (${curves.length}).`,
    );
  }
}

function cross(series: Series[], labels: string[], rate: number, baseline?: string): Crossing[] {
  if (!(rate > 0 && rate <= 1)) {
    throw new InputError(`A gain needs an error rate above 0 and at most 1, not ${rate}.`);
  }
  const snrs = series.map(({ points }) =>
    snrAt({ points: points.map((point) => ({ snrDb: point.snrDb, fer: point.rate })) }, rate),
  );
  let reference: number | undefined = Math.max(
    ...snrs.flatMap((snr, i) => (series[i].theory ? [] : (snr ?? []))),
  );
  if (baseline !== undefined) {
    const index = labels.includes(baseline)
      ? labels.indexOf(baseline)
      : series.findIndex((one) => one.name === baseline);
    if (index < 0) {
      const hint =
        labels.length > 0 ? ` Did you mean ${quoted(nearestName(baseline, labels))}?` : '';
      throw new InputError(`No curve is named ${quoted(baseline)}.${hint}`);
    }
    reference = snrs[index];
  }
  return snrs.map((snrDb, i) => {
    if (snrDb === undefined || reference === undefined || series[i].theory)
      return { label: labels[i], snrDb };
    return { label: labels[i], snrDb, gainDb: reference - snrDb };
  });
}
