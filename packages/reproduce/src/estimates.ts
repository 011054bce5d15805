import { snrAt, type Measure } from '@stc/sim';
import type { Estimate } from './types.js';

type Rates = Partial<Record<Measure | `${Measure}${'Low' | 'High'}`, number>>;

/** Points in order of SNR. */
export interface Points {
  readonly points: readonly (Rates & { readonly snrDb: number })[];
}

/**
 * The SNR at which a curve falls to `rate`. The two points around it meet the same channels, so
 * they are taken to err together: their intervals are interpolated, not averaged.
 */
export function crossing({ points }: Points, rate: number, measure: Measure = 'fer'): Estimate {
  const db = snrAt({ points }, rate, measure);
  if (db === undefined) throw new Error(`A curve ended before its ${measure} fell to ${rate}.`);
  const after = 1 + points.slice(1).findIndex(({ snrDb }) => snrDb >= db);
  const [a, b] = [points[after - 1], points[after]];
  const spread = (point: Rates): number => {
    const [low, value, high] = [point[`${measure}Low`]!, point[measure]!, point[`${measure}High`]!];
    return low > 0 ? Math.log(high / low) / 2 : Math.log(high / value);
  };
  const share = (db - a.snrDb) / (b.snrDb - a.snrDb);
  // Close points give a noisy slope, so it is taken over 3.5 dB or more.
  const far = points.findLast(({ snrDb }) => snrDb <= b.snrDb - 3.5) ?? points[0];
  const slope = Math.abs(Math.log(far[measure]! / b[measure]!)) / (b.snrDb - far.snrDb);
  return { db, margin: ((1 - share) * spread(a) + share * spread(b)) / slope };
}

/** a − b. Shared channels make curves err alike, so this margin is on the safe side. */
export function difference(a: Estimate, b: Estimate): Estimate {
  return { db: a.db - b.db, margin: Math.hypot(a.margin, b.margin) };
}
