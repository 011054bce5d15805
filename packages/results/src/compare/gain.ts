import { InputError } from '@stc/core';
import { nearestName } from '@stc/core/internal';
import type { SnrEstimate } from './crossing.js';

/** How much less SNR a curve needs than the baseline, with a 95% interval where both have one. */
export interface Gain {
  readonly gainDb: number;
  readonly low?: number;
  readonly high?: number;
}

/**
 * The gain of one crossing over another. Curves with one seed meet the same channels and partly err
 * together, which narrows the interval. The two intervals are joined as in Zou and Donner,
 * "Construction of confidence limits about effect measures: a general approach" (2008).
 * @example
 * const gain = gainOver(crossingAt(uncoded, 1e-3)!, crossingAt(coded, 1e-3)!);
 */
export function gainOver(baseline: SnrEstimate, other: SnrEstimate): Gain {
  const gainDb = baseline.snrDb - other.snrDb;
  const shared = correlation(baseline, other);
  const margin = (ofBaseline: Side, ofOther: Side): number => {
    const [a, b] = [chanceOf(baseline, ofBaseline), chanceOf(other, ofOther)];
    const bends = (baseline.bend?.[ofBaseline] ?? 0) + (other.bend?.[ofOther] ?? 0);
    return Math.sqrt(Math.max(0, a * a + b * b - 2 * shared * a * b)) + bends;
  };
  const low = gainDb - margin('low', 'high');
  const high = gainDb + margin('high', 'low');
  return Number.isNaN(low + high) ? { gainDb } : { gainDb, low, high };
}

type Side = 'low' | 'high';

/** The part of one side of an interval that is owed to chance. NaN without an interval. */
function chanceOf(estimate: SnrEstimate, side: Side): number {
  return Math.abs((estimate[side] ?? NaN) - estimate.snrDb) - (estimate.bend?.[side] ?? 0);
}

/** The correlation of the two estimates, less its own standard error, and never below 0. */
function correlation({ pulls: a }: SnrEstimate, { pulls: b }: SnrEstimate): number {
  if (!a || a.seed !== b?.seed || a.groups.length !== b.groups.length) return 0;
  const dot = (x: readonly number[], y: readonly number[]): number =>
    x.reduce((sum, value, i) => sum + value * y[i], 0);
  const r = dot(a.groups, b.groups) / Math.sqrt(dot(a.groups, a.groups) * dot(b.groups, b.groups));
  return r > 0 ? Math.max(0, r - (1 - r * r) / Math.sqrt(a.groups.length)) : 0;
}

/** A curve that could be the baseline. */
export interface Candidate {
  readonly label: string;
  readonly name?: string;
  /** Where it crosses the rate of the gains, if it does. */
  readonly snrDb?: number;
}

/**
 * The index of the curve that gains refer to: the one with the label or else the name `asked`, or
 * by default the one that needs the most SNR. Undefined if none is asked for and none crosses.
 */
export function chooseBaseline(curves: readonly Candidate[], asked?: string): number | undefined {
  const labels = curves.map(({ label }) => label);
  if (asked !== undefined && labels.includes(asked)) return labels.indexOf(asked);
  const fitting = curves.filter(
    ({ label, name }) => asked === undefined || name === asked || label.split(', ').includes(asked),
  );
  if (asked !== undefined && fitting.length === 0) {
    const hint = labels.length > 0 ? ` Did you mean "${nearestName(asked, labels)}"?` : '';
    throw new InputError(`No curve is named "${asked}".${hint}`);
  }
  const [worst] = fitting
    .filter(({ snrDb }) => snrDb !== undefined)
    .sort((a, b) => b.snrDb! - a.snrDb!);
  const chosen = worst ?? (asked === undefined ? undefined : fitting[0]);
  return chosen && curves.indexOf(chosen);
}

/**
 * An SNR or a gain in dB, without the unit, in no more digits than its interval supports: the
 * margin has two digits if its first is 1 or 2, and one otherwise. The margin is the longer side
 * of the interval. Without an interval there is one decimal.
 * @example
 * formatDb({ gainDb: 2.8312, low: 2.71, high: 2.95 }); // '2.83 ± 0.12'
 */
export function formatDb(estimate: Gain | SnrEstimate): string {
  const value = 'gainDb' in estimate ? estimate.gainDb : estimate.snrDb;
  const { low = NaN, high = NaN } = estimate;
  const margin = Math.max(value - low, high - value);
  const fixed = (x: number, decimals: number): string =>
    x.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  if (Number.isNaN(margin)) return fixed(value, 1);
  const decimals = Math.min(3, Math.max(0, Math.ceil(-Math.log10(margin / 2.95))));
  return `${fixed(value, decimals)} ± ${fixed(margin, decimals)}`;
}
