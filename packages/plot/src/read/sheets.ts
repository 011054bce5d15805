import { InputError } from '@stc/core';
import { columnNames, readTables, toNumber, type Row, type Table } from '@stc/formats';
import { columnOf, keyOf, type Column } from './columns.js';

/** A row, with the last line of words that stands above it. */
export interface TitledRow extends Row {
  readonly title?: Row;
}

/** All the rows that stand under one header. */
export interface Sheet {
  readonly names: readonly string[];
  readonly columns: readonly Column[];
  /** The line just above the header, which may name groups of columns. */
  readonly groups: readonly string[];
  readonly rows: TitledRow[];
  /** Lines of words between the rows, which are no comments. */
  readonly breaks: Row[];
  /** True for a table of `stc export`, whose further columns follow from those that are read. */
  readonly isExport: boolean;
}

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
  return names.map((name, i) => {
    const meaning = meanings.find(
      ({ column }) => column === String(i + 1) || keyOf(column) === keyOf(name),
    );
    if (!meaning) return columnOf(name);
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
  const named = meanings.some(
    ({ column }) => /\D/.test(column) && cells.some((cell) => keyOf(cell) === keyOf(column)),
  );
  // After a number, such a word is a value, as in the column snr_as.
  const first = cells.findIndex(isNumber);
  const lead = first < 0 ? cells : cells.slice(0, first);
  const words = lead.filter((cell) => /snr|n\W?_?[0o₀]|^x/i.test(cell.normalize('NFKC')));
  const hasNumbers = first >= 0;
  if (named && !hasNumbers) return true;
  return words.some((cell) => {
    const column = columnOf(cell);
    if (column.kind !== 'snr') return false;
    if (column.rest === '') return !hasNumbers || keyOf(cell) !== 'x';
    return (
      !hasNumbers && (/^(snr|e)/i.test(cell) || cells.some((one) => columnOf(one).kind === 'rate'))
    );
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
  let header: Row | undefined;
  for (const table of tables.filter(({ rows }) => rows.length > 0)) {
    let sheet = sheets.at(-1);
    let { titles } = table;
    if (!sheet || table.header !== header) {
      header = table.header;
      const named = header
        ? columnNames(table)
        : { names: namesWithoutHeader(table, meanings), titles };
      const { names } = named;
      ({ titles } = named);
      if (!sheet || String(sheet.names) !== String(names)) {
        const groups = titles.find(({ line }) => line + 1 === header?.line)?.cells ?? [];
        const isExport = names.includes('effective_errors');
        sheet = {
          names,
          columns: columnsOf(names, meanings),
          groups,
          rows: [],
          breaks: [],
          isExport,
        };
        sheets.push(sheet);
      }
    }
    const { rows, breaks } = sheet;
    const title = titles.at(-1) ?? rows.at(-1)?.title;
    if (rows.length > 0) breaks.push(...titles.filter(({ comment }) => !comment).slice(0, 3));
    for (const row of table.rows) rows.push({ ...row, title });
  }
  if (sheets.length > 0) return sheets;
  throw new InputError(
    `it ${tables[0].header ? 'has a header, and' : 'holds'} no rows of numbers.`,
  );
}
