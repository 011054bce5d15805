import { warnOfUnknownOptions } from '@stc/core/internal';
import type { Curve, Measure } from '../types.js';
import { crossingAt, type RateCurve, type SnrEstimate } from './crossing.js';
import { chooseBaseline, gainOver } from './gain.js';
import { labelCurves, type Labelled } from './labels.js';
import { unlikeIn, type Conditions } from './likeness.js';

/** A curve that is no simulation's result. A `theory`, such as a limit, has no gain. */
export type Compared = RateCurve & Labelled & Conditions & { readonly theory?: boolean };

export interface GainOptions {
  /** The error rate at which the curves are compared. */
  readonly rate: number;
  /** `fer` unless given. */
  readonly measure?: Measure;
  /** The name or label of the curve that gains refer to. By default, the one that needs most SNR
   * among the most curves that are alike. */
  readonly baseline?: string;
  /** One for each curve, in place of those of `labelCurves`. */
  readonly labels?: readonly string[];
}

/** Where one curve crosses an error rate, and its gain there. Intervals are of 95%. */
export interface GainRow {
  readonly label: string;
  /** Absent unless points with errors lie on both sides of the rate. */
  readonly snrDb?: number;
  readonly snrLow?: number;
  readonly snrHigh?: number;
  /** The baseline's SNR less this curve's: 0 for the baseline itself, and absent for theory. */
  readonly gainDb?: number;
  /** The interval of the gain, where both curves have intervals. */
  readonly low?: number;
  readonly high?: number;
  /** Why a measured curve has no gain, as a sentence. */
  readonly reason?: string;
}

export interface Gains {
  /** The label of the curve that the gains refer to. Absent if no curve can serve. */
  readonly baseline?: string;
  /** One for each curve. */
  readonly crossings: GainRow[];
}

/**
 * The SNR that each curve needs for an error rate, and its gain over a baseline. A curve that is
 * unlike the baseline, such as in its rate or its frame length, has no gain.
 * @example
 * const { baseline, crossings } = gainsAt([uncoded, coded], { rate: 1e-3 });
 * const { gainDb, low, high, reason } = crossings[1];
 */
export function gainsAt(curves: readonly (Curve | Compared)[], options: GainOptions): Gains {
  warnOfUnknownOptions('gainsAt', options, ['rate', 'measure', 'baseline', 'labels']);
  const { rate, measure = 'fer', labels = labelCurves(curves) } = options;
  const rows = curves.map((curve, i) => {
    const estimate = crossingAt(curve, rate, measure);
    return {
      curve,
      label: labels[i],
      name: 'scheme' in curve ? curve.scheme : curve.name,
      snrAs: curve.snrAs,
      isTheory: 'theory' in curve && curve.theory,
      estimate,
      fault: faultOf(curve, estimate, rate, measure),
    };
  });
  const firm = rows.filter(({ isTheory, fault }) => !isTheory && !fault);
  const peers = rows.map((row) =>
    firm.includes(row)
      ? firm.filter(({ curve }) => unlikeIn([row.curve, curve], measure).length === 0).length
      : 0,
  );
  const least = options.baseline === undefined ? Math.max(1, ...peers) : 1;
  const candidates = rows.map((row, i) => ({
    ...row,
    snrDb: peers[i] >= least ? row.estimate?.snrDb : undefined,
  }));
  const base = rows[chooseBaseline(candidates, options.baseline) ?? -1];

  const gainOf = (row: (typeof rows)[number]): Partial<GainRow> => {
    if (row.isTheory) return {};
    if (row.fault) return { reason: row.fault };
    if (base.fault) return { reason: 'The baseline has no firm SNR at that rate.' };
    if (row.snrAs && base.snrAs && row.snrAs !== base.snrAs) {
      return { reason: `Its SNR is given as ${row.snrAs}, and the baseline's as ${base.snrAs}.` };
    }
    if (row === base) return { gainDb: 0 };
    const [unlike] = unlikeIn([row.curve, base.curve], measure);
    if (unlike) {
      return {
        reason: `It differs from the baseline in ${unlike.words}: ${unlike.values.join(' against ')}.`,
      };
    }
    // A limit or a formula adds no doubt of its own.
    const { snrDb } = base.estimate!;
    return gainOver(
      base.isTheory ? { snrDb, low: snrDb, high: snrDb } : base.estimate!,
      row.estimate!,
    );
  };
  const crossings = rows.map((row): GainRow => {
    const { snrDb, low, high } = row.estimate ?? {};
    const interval = low !== undefined && { snrLow: low, snrHigh: high };
    return { label: row.label, snrDb, ...interval, ...gainOf(row) };
  });
  return { baseline: base?.label, crossings };
}

/** What keeps a curve from giving a firm SNR at the rate. */
function faultOf(
  curve: Curve | Compared,
  estimate: SnrEstimate | undefined,
  rate: number,
  measure: Measure,
): string | undefined {
  const target = `${measure.toUpperCase()} ${rate.toExponential()}`;
  if (estimate?.isRough) return `Its points near ${target} hold too few errors.`;
  if (estimate) return undefined;
  const floor =
    'errorFloor' in curve && curve.plan?.target?.measure === measure && curve.errorFloor;
  if (floor && floor.rate > rate) {
    return `It levels off near ${floor.rate.toExponential(1)}, above ${target}.`;
  }
  const rates = curve.points.map((point) => point[measure] ?? 0).filter((value) => value > 0);
  if (rates.length === 0) return 'It has no point with errors.';
  if (rates.every((value) => value < rate)) {
    return `All its points lie below ${target}, so it needs one at a lower SNR.`;
  }
  if (rates.every((value) => value > rate)) {
    return `It has no point with errors below ${target}, so it needs a higher SNR or more frames.`;
  }
  return `It rises through ${target}, and does not fall to it.`;
}
