import { InputError } from '@stc/core';
import type { Measure } from '@stc/results';
import { MOST_POINTS, quoted, type Series } from '../curves/series.js';
import { aboutColumns, describe, impliedRate, snrShift } from './about.js';
import { Cells, readRate } from './points.js';
import { hint, type Sheet } from './sheets.js';
import { measureOf, sourcesOf } from './sources.js';
import { splitCurves, type Entry } from './split.js';

/** The curves in a sheet. `say` is told of whatever is not used or not understood. */
export function tableSeries(
  sheet: Sheet,
  asked: Measure | undefined,
  isTrace: boolean,
  say: (warning: string) => void,
): Series[] {
  const { names, columns, rows } = sheet;
  const measure = asked ?? measureOf(sheet);
  const sources = sourcesOf(sheet, measure, say);
  if (rows.length * sources.length > MOST_POINTS) {
    throw new InputError(`it holds over ${MOST_POINTS} points.`);
  }
  const about = aboutColumns(sheet);
  const known = sources.flatMap(({ snrs, rate, low, high, errors, trials }) => {
    return [...snrs.map(({ index }) => index), rate, low, high, errors, trials];
  });
  // Between spaces an empty cell leaves no trace, and the last cell of a trace may have lost digits.
  const needed = Math.min(names.length, Math.max(...known.map((i) => i ?? 0)) + (isTrace ? 2 : 1));
  for (const { cells, line, isSpaced } of rows) {
    if (cells.length <= names.length && (cells.length >= needed || !(isSpaced || isTrace)))
      continue;
    throw new InputError(
      `line ${line} has ${cells.length} cells under ${names.length} names. Is it cut short? Name every column, quote cells that hold the separator, and write NaN for a missing value.`,
    );
  }

  const entries = sources.flatMap((source, i) => {
    const bpcu = impliedRate(sheet, source);
    return rows.flatMap((row): Entry[] => {
      const cells = new Cells(names, row);
      const rate = readRate(cells, source);
      if (!rate) return [];
      const own = describe(cells, about, source);
      const curve = { ...own, bpcu: own.bpcu ?? bpcu };
      const point = { snrDb: cells.snr(source) + snrShift(sheet, curve), ...rate };
      return [{ row, point, curve, key: i + JSON.stringify(curve) }];
    });
  });
  if (entries.length === 0) throw new InputError(`no row gives the ${measure}.`);

  const spare = columns.flatMap((column, i) => {
    const isOther = 'measure' in column && (column.measure ?? measure) !== measure;
    if (column.kind === 'ignore' || isOther || [...known, ...about.values()].includes(i)) return [];
    // pandas and R number the rows in a first column without a name.
    const blank = i === 0 && names[0] === '' ? /^\d*$/ : /^$/;
    return rows.every(({ cells }) => blank.test(cells[i] ?? '')) ? [] : i;
  });
  const { series, used } = splitCurves(entries, sheet, spare, say);
  for (const i of spare.filter((column) => !used.includes(column))) {
    const [curve, setting, ignore] = [measure, 'setting', 'ignore'].map((as) => hint(sheet, i, as));
    say(
      `column ${names[i] ? quoted(names[i]) : i + 1} is not used. Give ${curve} if it is a curve, ${setting} if it tells curves apart, or ${ignore}.`,
    );
  }
  return series;
}
