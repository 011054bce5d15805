import { isMissing, toNumber } from '@stc/formats';
import type { Series, SeriesPoint } from '../curves/series.js';
import { withSetting, type Description } from './about.js';
import type { Sheet } from './sheets.js';

/** A point, and the curve that its own columns describe. */
export interface Entry {
  readonly row: Sheet['rows'][number];
  readonly point: SeriesPoint;
  readonly curve: Description;
  /** The same for the entries of one description. */
  readonly key: string;
}

/** Stands in a list of columns for the titles between the rows. */
const TITLES = -1;
/** Trying a column costs a pass through the table. */
const MOST_TRIED = 20;
const REMARK = /remark|comment|note|date|time|host/i;

const cellOf = (row: Entry['row'], column: number): string =>
  (column === TITLES ? row.title?.cells.filter(Boolean).join(' ') : row.cells[column]) ?? '';

const keyOf = ({ key, row }: Entry, used: readonly number[]): string =>
  [key, ...used.map((i) => toNumber(cellOf(row, i)) || cellOf(row, i))].join('\n');

/** Text names curves, unless it says something new in each row, or is a remark on a few. */
function namesCurves({ names, columns, rows }: Sheet, column: number): boolean {
  if (column === TITLES)
    return rows.some(({ title }) => title !== rows[0].title && !title?.comment);
  if (columns[column].kind === 'setting') return true;
  const cells = rows.map((row) => cellOf(row, column)).sort();
  if (cells.every((cell) => isMissing(cell) || !Number.isNaN(toNumber(cell)))) return false;
  const isRepeated = (cell: string, i: number): boolean =>
    [cells[i - 1], cells[i + 1]].includes(cell);
  if (REMARK.test(names[column])) return cells[0] !== '' && cells.every(isRepeated);
  return cells.length < 3 || cells.some(isRepeated);
}

/** How often an SNR comes again in its curve or, at half the weight, the SNRs turn back. */
function disorder(entries: readonly Entry[], used: readonly number[]): number {
  const [last, seen, turns] = [new Map<string, number>(), new Set<string>(), [0, 0]];
  for (const entry of entries) {
    const [key, { snrDb }] = [keyOf(entry, used), entry.point];
    if (last.has(key)) turns[Number(snrDb > last.get(key)!)]++;
    last.set(key, snrDb);
    seen.add(`${snrDb} ${key}`);
  }
  return entries.length - seen.size + Math.min(...turns) / 2;
}

/** Makes curves of points. Of the `spare` columns, text counts, and any other if it brings order. */
export function splitCurves(
  entries: readonly Entry[],
  sheet: Sheet,
  spare: readonly number[],
  say: (warning: string) => void,
): { series: Series[]; used: number[] } {
  const used = [...spare, TITLES].filter((i) => namesCurves(sheet, i));
  const sizeOf = (i: number): number => new Set(sheet.rows.map((row) => cellOf(row, i))).size;
  const isOneSnr = entries.every(({ point }) => point.snrDb === entries[0].point.snrDb);
  for (const i of [...spare.slice(0, MOST_TRIED), TITLES].sort((a, b) => sizeOf(a) - sizeOf(b))) {
    // A column that changes with nearly every row was measured, and not set.
    if (sizeOf(i) > 0.75 * sheet.rows.length && !isOneSnr) break;
    const before = disorder(entries, used);
    if (before === 0) break;
    if (disorder(entries, [...used, i]) < before) used.push(i);
  }

  const nameOf = (i: number): string =>
    i === TITLES ? 'title' : sheet.names[i] || `column ${i + 1}`;
  const open = new Map<string, Map<number, SeriesPoint>>();
  const curves: [Description, Map<number, SeriesPoint>][] = [];
  let repeat: number | undefined;
  for (const entry of entries) {
    const [key, { row, point, curve }] = [keyOf(entry, used), entry];
    if (open.get(key)?.has(point.snrDb) ?? true) {
      if (open.has(key)) repeat ??= row.line;
      const described = used.reduce((one, i) => withSetting(one, nameOf(i), cellOf(row, i)), curve);
      curves.push([described, open.set(key, new Map()).get(key)!]);
    }
    open.get(key)!.set(point.snrDb, point);
  }
  if (repeat) {
    say(
      `line ${repeat} repeats an SNR, and is taken to start another curve. Put each curve's name in a column "name" to be sure.`,
    );
  }
  const series = curves.map(([curve, points]) => ({ ...curve, points: [...points.values()] }));
  return { series, used };
}
