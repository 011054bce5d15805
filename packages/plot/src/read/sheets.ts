import { InputError } from '@stc/core';
import { columnNames, readTables, toNumber, type Row, type Table } from '@stc/formats';
import { columnOf, keyOf, type Column } from './columns.js';

/** All the rows that stand under one header. */
export interface Sheet {
  readonly names: readonly string[];
  readonly columns: readonly Column[];
  /** The line just above the header, which may name groups of columns. */
  readonly groups: readonly string[];
  /** Each with the last line of words that stands above it. */
  readonly rows: (Row & { readonly title?: Row })[];
}

/** What else `stc export` writes follows from the columns that are read. Its `rate` is the true one. */
const EXPORTED =
  /^(label|sweep|harq|version|throughput)|^(target|crossing|mean|max|undetected|search|effective)_/;

/** What the user says that a column means. It goes by its name, or by its number from 1. */
interface Meaning {
  readonly column: string;
  readonly as: Column;
  isUsed?: boolean;
}

export function parseMeanings(readAs: readonly string[]): Meaning[] {
  return readAs.map((text) => {
    const [, column, word = ''] = /^(.+)=(.+)$/.exec(text)?.map((part) => part.trim()) ?? [];
    const as = word === 'setting' || word === 'ignore' ? ({ kind: word } as const) : columnOf(word);
    if (column && as.kind !== 'unknown' && as.kind !== 'scaled') return { column, as };
    throw new InputError(
      `\`readAs\` takes COLUMN=MEANING, not "${text}". The meaning is a name such as snr, snr_linear, ebn0, fer, ber_low or name, or else setting or ignore.`,
    );
  });
}

/** How a message tells the user to give a column a meaning. */
export function hint({ names }: Pick<Sheet, 'names'>, index: number, meaning: string): string {
  const isPlain = /^[a-z]\w*$/i.test(names[index]) && names.indexOf(names[index]) === index;
  return `\`readAs: ${isPlain ? names[index] : index + 1}=${meaning}\``;
}

function columnsOf(names: readonly string[], meanings: readonly Meaning[]): Column[] {
  const isExport = names.includes('effective_errors');
  return names.map((name, i) => {
    const meaning = meanings.find(
      ({ column }) => column === String(i + 1) || keyOf(column) === keyOf(name),
    );
    if (!meaning && isExport && EXPORTED.test(name)) return { kind: 'ignore' };
    if (!meaning) return columnOf(isExport && name === 'rate' ? 'true rate' : name);
    meaning.isUsed = true;
    const { as } = meaning;
    // What the user names is certain, and a rate keeps its own name for the legend.
    if (as.kind === 'snr') return { ...as, unit: as.unit ?? 'db' };
    return as.kind === 'rate' && !as.rest && columnOf(name).kind !== 'rate'
      ? { ...as, rest: name }
      : as;
  });
}

const isNumber = (cell: string): boolean => !Number.isNaN(toNumber(cell));

/** A header names an SNR. Among numbers or in a sentence, such a word may be there by chance. */
function isHeader(cells: readonly string[], meanings: readonly Meaning[]): boolean {
  if (cells.length < 2 || cells.length > 1000) return false;
  const first = cells.findIndex(isNumber);
  const isNamed = (cell: string): boolean =>
    meanings.some(({ column }) => keyOf(cell) === keyOf(column));
  if (first < 0 && cells.some(isNamed)) return true;
  // After a number, such a word is a value, as in the column snr_as.
  return cells.slice(0, first < 0 ? undefined : first).some((cell) => {
    const column = /snr|n\W?_?[0o₀]|^x/i.test(cell.normalize('NFKC')) && columnOf(cell);
    if (!column || column.kind !== 'snr') return false;
    if (first >= 0) return column.rest === '' && keyOf(cell) !== 'x';
    const hasRate = cells.some((one) => columnOf(one).kind === 'rate');
    return column.rest === '' || /^(snr|e)/i.test(cell) || hasRate;
  });
}

/** The names for a table without a header that we know. Two bare columns are an SNR and a rate. */
function namesWithoutHeader({ titles, rows }: Table, meanings: readonly Meaning[]): string[] {
  const { cells, line } = rows[0];
  const above = titles.at(-1)?.cells ?? [];
  const isNamed = above.length === cells.length && !titles.at(-1)?.comment;
  const names = isNamed ? [...above] : cells.map((_, i) => `column ${i + 1}`);
  if (isNamed || meanings.some(({ as }) => as.kind === 'snr')) return names;
  if (cells.length === 2) return ['x', 'y'];
  throw new InputError(
    `line ${line} has ${cells.length} columns, and no header names them. Add one such as "snr,fer,ber", or name each as in ${hint({ names }, 0, 'snr')}.`,
  );
}

/** The tables of a text. Those with the same header are one sheet. */
export function readSheets(text: string, meanings: readonly Meaning[]): Sheet[] {
  const tables = readTables(text, (cells) => isHeader(cells, meanings));
  const sheets: Sheet[] = [];
  const filled = tables.filter(({ rows }) => rows.length > 0);
  filled.forEach((table, i) => {
    const { header } = table;
    const isHeaded = i === 0 || header !== filled[i - 1].header;
    const own = isHeaded && header ? columnNames(table) : undefined;
    const names = own?.names ?? sheets.at(-1)?.names ?? namesWithoutHeader(table, meanings);
    const { titles } = own ?? table;
    if (String(sheets.at(-1)?.names) !== String(names)) {
      const groups = titles.find(({ line }) => line + 1 === header?.line)?.cells ?? [];
      sheets.push({ names, columns: columnsOf(names, meanings), groups, rows: [] });
    }
    const { rows } = sheets.at(-1)!;
    const title = titles.at(-1) ?? rows.at(-1)?.title;
    for (const row of table.rows) rows.push({ ...row, title });
  });
  if (sheets.length > 0) return sheets;
  throw new InputError(
    `it ${tables[0].header ? 'has a header, and' : 'holds'} no rows of numbers.`,
  );
}
