import { InputError } from '@stc/core';
import type { Measure } from './types.js';

type Rates = { readonly snrDb: number } & Readonly<Partial<Record<Measure, number>>>;

/**
 * The SNR at which a curve first falls to `rate`, on a straight line in log rate between the two
 * points around it. Undefined unless measured points, both with errors, lie on either side.
 */
export function snrAt(
  curve: { readonly points: readonly Rates[] },
  rate: number,
  measure: Measure = 'fer',
): number | undefined {
  if (!(rate > 0 && rate <= 1)) {
    throw new InputError(`An error rate must be above 0 and at most 1, not ${rate}.`);
  }
  const points = curve.points
    .map((point) => ({ snrDb: point.snrDb, value: point[measure] ?? 0 }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => a.snrDb - b.snrDb);
  for (const [i, above] of points.entries()) {
    if (above.value === rate) return above.snrDb;
    const below = points[i + 1];
    if (below && above.value > rate && below.value < rate) {
      const share = Math.log(above.value / rate) / Math.log(above.value / below.value);
      return above.snrDb + share * (below.snrDb - above.snrDb);
    }
  }
  return undefined;
}
