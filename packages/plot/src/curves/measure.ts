import { InputError } from '@stc/core';
import type { Measure } from '@stc/results';
import { quoted, type Series } from './series.js';

export const MEASURE_TITLES: Readonly<Record<Measure, string>> = {
  fer: 'Frame error rate',
  ber: 'Bit error rate',
  cer: 'Codeword error rate',
};

export function checkMeasure(measure: Measure): void {
  if (Object.hasOwn(MEASURE_TITLES, measure)) return;
  throw new InputError(`The measure is fer, ber or cer, not "${measure}".`);
}

/** The error rate that is asked for, or else that which the series state. */
export function chooseMeasure(asked: Measure | undefined, series: readonly Series[]): Measure {
  const stated = series.filter((one) => one.measure);
  const measure = asked ?? stated[0]?.measure ?? 'fer';
  checkMeasure(measure);
  const other = stated.find((one) => one.measure !== measure);
  if (!other) return measure;
  throw new InputError(
    `${quoted(other.name)} holds ${other.measure}, and the figure shows ${measure}.`,
  );
}
