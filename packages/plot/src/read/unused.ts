import { InputError } from '@stc/core';
import { toNumber } from '@stc/formats';
import type { Measure } from '@stc/results';
import { quoted } from '../curves/series.js';
import { keyOf } from './columns.js';
import { hint, type Sheet } from './sheets.js';
import type { Source } from './sources.js';

/** No error rate is measured at a higher SNR in dB. */
const MOST_LIKELY_DB = 100;
const MOST_NAMED = 10;

/** The columns that hold something, and that neither a curve uses nor another measure would. */
export function spareColumns(
  { names, columns, rows, isExport }: Sheet,
  used: Set<unknown>,
  measure: Measure,
): number[] {
  return columns.flatMap((column, i) => {
    const own = column.kind === 'outage' ? 'fer' : 'measure' in column ? column.measure : undefined;
    if (used.has(i) || column.kind === 'ignore' || (own ?? measure) !== measure) return [];
    if (isExport && /^(label|sweep|sweep_value|target_measure)$/.test(names[i])) return [];
    // pandas and R number the rows in a first column without a name.
    const blank = i === 0 && names[0] === '' ? /^\d*$/ : /^$/;
    return rows.every(({ cells }) => blank.test(cells[i] ?? '')) ? [] : i;
  });
}

/** Refuses an SNR column whose numbers could mean two things. */
export function requirePlainSnr(sheet: Sheet, { snrs: [{ index, unit }] }: Source): void {
  const cells = sheet.rows.map((row) => row.cells[index] ?? '');
  const marked = cells.filter((cell) => /[.,]/.test(cell));
  const isGrouped = marked.every((cell) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell));
  if (unit === 'linear' && isGrouped && marked.length > 0 && marked.length < cells.length) {
    throw new InputError(
      `the SNR ${marked[0]} may have thousands or decimals. Write thousands without a separator, and decimals with other than three digits.`,
    );
  }
  if (!unit && cells.some((cell) => toNumber(cell) > MOST_LIKELY_DB)) {
    throw new InputError(
      `column ${quoted(sheet.names[index])} goes beyond ${MOST_LIKELY_DB}, so it may not be in dB. Say what it is with ${hint(sheet, index, 'snr')} or ${hint(sheet, index, 'snr_linear')}.`,
    );
  }
}

/** What was not used in a sheet, each with the way to settle it. */
export function unusedWarnings(
  sheet: Sheet,
  sources: readonly Source[],
  unused: readonly number[],
  measure: Measure,
): string[] {
  const { names } = sheet;
  const warnings = unused.slice(0, MOST_NAMED).map((i) => {
    const [curve, setting, ignore] = [measure, 'setting', 'ignore'].map((as) => hint(sheet, i, as));
    return `column ${names[i] ? quoted(names[i]) : i + 1} is not used. Give ${curve} if it is a curve, ${setting} if it tells curves apart, or ${ignore}.`;
  });
  if (unused.length > MOST_NAMED)
    warnings.push(`${unused.length - MOST_NAMED} more columns are not used.`);
  for (const { name, snrs } of sources) {
    const [{ index, rest }] = snrs;
    if (keyOf(name).includes(keyOf(rest))) continue;
    const [db, linear, bit] = ['snr', 'snr_linear', 'ebn0'].map((as) => hint(sheet, index, as));
    warnings.push(
      `column ${quoted(names[index])} is read as the SNR, though ${quoted(rest)} is not understood. Say what it is with ${db}, ${linear} or ${bit}.`,
    );
  }
  return warnings;
}
