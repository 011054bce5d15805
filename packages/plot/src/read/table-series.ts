import { InputError } from '@stc/core';
import { isMissing, toNumber } from '@stc/formats';
import type { Measure } from '@stc/results';
import { MOST_POINTS, quoted, type Series, type SeriesPoint } from '../curves/series.js';
import {
  aboutColumns,
  describe,
  impliedRate,
  snrShift,
  withSetting,
  type Description,
} from './about.js';
import { Cells, readRate } from './points.js';
import type { Sheet, TitledRow } from './sheets.js';
import { sourcesOf } from './sources.js';
import { requirePlainSnr, spareColumns, unusedWarnings } from './unused.js';

/** A point, and the curve that it is so far taken to lie on. */
interface Entry {
  readonly row: TitledRow;
  readonly point: SeriesPoint;
  readonly curve: Description;
  /** The same for the entries of one curve. */
  readonly key: string;
}

/** Stands in a list of columns for the titles between the rows. */
const TITLES = -1;
/** Trying a column costs a pass through the table. */
const MOST_TRIED = 20;
const REMARK = /remark|comment|note|date|time|host/i;

/**
 * The curves in a sheet. Rows that agree in name, set-up and every column of text form one. Any
 * other column is used if the SNRs repeat or turn back without it, and is otherwise named in a warning.
 */
export function tableSeries(
  sheet: Sheet,
  name: string,
  measure: Measure,
): { series: Series[]; warnings: string[] } {
  const { names, columns, rows } = sheet;
  const sources = sourcesOf(sheet, measure);
  if (rows.length * sources.length > MOST_POINTS) {
    throw new InputError(`it holds over ${MOST_POINTS} points.`);
  }
  const about = aboutColumns(sheet);
  const known = sources.flatMap(({ snrs, rate, low, high, errors, trials }) =>
    [...snrs.map(({ index }) => index), rate, low, high, errors, trials].filter(
      (i) => i !== undefined,
    ),
  );
  // Between spaces an empty cell leaves no trace, so it is not known which one a short row lacks.
  const last = Math.max(...known);
  const odd = rows.find(
    ({ cells, isSpaced }) => cells.length > names.length || (isSpaced && cells.length <= last),
  );
  if (odd) {
    throw new InputError(
      `line ${odd.line} has ${odd.cells.length} cells under ${names.length} names. Name every column, quote cells that hold the separator, and write NaN for a missing value.`,
    );
  }
  for (const source of sources) requirePlainSnr(sheet, source);
  let entries = sources.flatMap((source, i) => {
    const bpcu = impliedRate(sheet, source);
    return rows.flatMap((row): Entry[] => {
      const cells = new Cells(names, row);
      const rate = readRate(cells, source);
      if (!rate) return [];
      const own = describe(cells, about, source, name);
      const curve = { ...own, bpcu: own.bpcu ?? bpcu, measure: source.measure };
      const point = { snrDb: cells.snr(source) + snrShift(sheet, curve), ...rate };
      return [{ row, point, curve, key: i + JSON.stringify(curve) }];
    });
  });
  if (entries.length === 0) throw new InputError(`no row gives the ${measure}.`);

  const spare = spareColumns(sheet, new Set([...known, ...Object.values(about)]), measure);
  const used = spare.filter((i) => columns[i].kind === 'setting' || namesCurves(sheet, i));
  for (const column of used) entries = splitBy(entries, sheet, column);
  const others = spare.filter((i) => !used.includes(i) && !sheet.isExport);
  for (const column of separators(entries, [...others.slice(0, MOST_TRIED), TITLES])) {
    const split = splitBy(entries, sheet, column);
    if (disorder(split) >= disorder(entries)) continue;
    entries = split;
    used.push(column);
  }
  const unused = others.filter((column) => !used.includes(column));
  const warnings = unusedWarnings(sheet, sources, unused, measure);
  const [lost] = used.includes(TITLES) ? [] : sheet.breaks;
  if (lost) {
    warnings.push(
      `line ${lost.line} (${quoted(lost.cells.join(' '))}) stands between the rows of a curve, and is left out. Start it with # to say so, or put each curve's name in a column "name".`,
    );
  }
  return { series: gather(entries, warnings), warnings };
}

const cellOf = ({ row }: Entry, column: number): string =>
  (column === TITLES ? row.title?.cells.filter(Boolean).join(' ') : row.cells[column]) ?? '';

/** A column of text does, unless it says something new in each row, or is a remark on a few. */
function namesCurves({ names, rows }: Sheet, column: number): boolean {
  const counts = new Map<string, number>();
  for (const { cells } of rows)
    counts.set(cells[column] ?? '', (counts.get(cells[column] ?? '') ?? 0) + 1);
  const isText = [...counts.keys()].some(
    (cell) => !isMissing(cell) && Number.isNaN(toNumber(cell)),
  );
  if (!REMARK.test(names[column])) return isText && (counts.size < rows.length || rows.length < 3);
  return isText && !counts.has('') && ![...counts.values()].includes(1);
}

/** How often an SNR comes again in its curve or, at half the weight, the SNRs turn back. */
function disorder(entries: readonly Entry[]): number {
  const before = new Map<string, number>();
  const steps = entries.map(({ key, point: { snrDb } }) => {
    const step = snrDb - (before.get(key) ?? snrDb);
    before.set(key, snrDb);
    return step;
  });
  const turns = Math.min(...[1, -1].map((sign) => steps.filter((step) => step * sign > 0).length));
  const distinct = new Set(entries.map(({ key, point }) => `${point.snrDb} ${key}`)).size;
  return entries.length - distinct + turns / 2;
}

/** The columns that might tell curves apart, those with the fewest values first. */
function separators(entries: readonly Entry[], columns: readonly number[]): number[] {
  if (disorder(entries) === 0) return [];
  const isOneSnr = entries.every(({ point }) => point.snrDb === entries[0].point.snrDb);
  const rows = new Set(entries.map(({ row }) => row)).size;
  return (
    columns
      .map((column) => ({ column, size: new Set(entries.map((one) => cellOf(one, column))).size }))
      // A column that changes with nearly every row was measured, and not set.
      .filter(({ size }) => size <= 0.75 * rows || isOneSnr)
      .sort((a, b) => a.size - b.size)
      .map(({ column }) => column)
  );
}

function splitBy(entries: readonly Entry[], { names }: Sheet, column: number): Entry[] {
  const name = column === TITLES ? 'title' : names[column] || `column ${column + 1}`;
  return entries.map((entry) => {
    const cell = cellOf(entry, column);
    const key = `${entry.key}\n${toNumber(cell) || cell}`;
    return { ...entry, key, curve: withSetting(entry.curve, name, cell) };
  });
}

/** Where an SNR still repeats, a new curve starts. */
function gather(entries: readonly Entry[], warnings: string[]): Series[] {
  const open = new Map<string, { points: SeriesPoint[]; seen: Set<number> }>();
  const series: Series[] = [];
  let repeat: Entry | undefined;
  for (const entry of entries) {
    const { key, point, curve } = entry;
    let current = open.get(key);
    if (current?.seen.has(point.snrDb)) [repeat, current] = [repeat ?? entry, undefined];
    if (!current) {
      open.set(key, (current = { points: [], seen: new Set() }));
      series.push({ ...curve, points: current.points });
    }
    current.seen.add(point.snrDb);
    current.points.push(point);
  }
  if (repeat) {
    warnings.push(
      `line ${repeat.row.line} repeats an SNR, and is taken to start another curve. Put each curve's name in a column "name" to be sure.`,
    );
  }
  return series;
}
