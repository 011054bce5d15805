import { InputError } from '@stc/core';
import Papa from 'papaparse';
import { snrColumn } from './columns.js';
import { toCount, toNumber } from './numbers.js';

export interface Row {
  /** From 1. */
  readonly line: number;
  /** Trimmed, without empty cells at the end. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
}

/** Where several fit equally well, the first is right: a semicolon file may hold decimal commas. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
const SAMPLE_LINES = 300;
/** A spreadsheet's error value, such as #DIV/0!, starts no comment. */
const COMMENT = /^(?!#(N\/A|[A-Z/0]+[!?])$)[#%]/;
const SUMMARY = /^(grand |sub-?)?(totals?|sum|mean|average):?$/i;

const isNumber = (cell?: string): boolean => !Number.isNaN(toNumber(cell)) || toCount(cell) >= 0;
const isData = ({ cells }: Row): boolean => cells.filter(isNumber).length >= 2;

function split(text: string, delimiter: string): Row[] {
  const source = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '') : text;
  let line = 1;
  return Papa.parse<string[]>(source, { delimiter, newline: '\n' }).data.flatMap((raw) => {
    const row = { line, cells: raw.map((cell) => cell.trim().replace(/^"([^"]*)"$/, '$1')) };
    line += raw.join().split('\n').length;
    const { cells } = row;
    while (cells.at(-1) === '') cells.pop();
    // Between spaces, the unit in "SNR (dB)" would be a column of its own.
    if (delimiter === ' ')
      row.cells = cells
        .join('\0')
        .replace(/\0(?=[([])|(?<=^[#%])\0/g, ' ')
        .split('\0');
    return cells.length > 0 ? [row] : [];
  });
}

/** The delimiter that finds most rows of numbers, and then leaves the fewest cells unread. */
function findDelimiter(text: string): string {
  const sample = text.split('\n', SAMPLE_LINES).join('\n');
  const scores = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter).filter((row) => !COMMENT.test(row.cells[0]));
    const data = rows.filter(isData);
    const unread = data.flatMap((row) => row.cells).filter((cell) => cell && !isNumber(cell));
    return data.length + 1 / (2 + unread.length);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

const uncommented = ({ cells }: Row): string[] =>
  cells.map((cell, i) => (i === 0 ? cell.replace(/^[#%]+\s*/, '') : cell));

/** Finds the header among titles and comments: the last row before the numbers that names an SNR. */
export function readTable(text: string): Table {
  const rows = split(text.replace(/(?<=\d)[ \t]+#[^"\n]*$/gm, ''), findDelimiter(text));
  const column = (row: Row): number | undefined =>
    row.cells.length > 1 ? snrColumn(uncommented(row))?.index : undefined;
  let [start, at] = [-1, -1];
  for (const [i, row] of rows.entries()) {
    if (start >= 0 && !COMMENT.test(row.cells[0]) && isNumber(row.cells[at])) break;
    // A comment may be the header, but does not displace one.
    if (start >= 0 && COMMENT.test(row.cells[0]) && !COMMENT.test(rows[start].cells[0])) continue;
    const index = column(row);
    if (index !== undefined) [start, at] = [i, index];
  }
  const body = rows
    .slice(start + 1)
    .filter(
      (row) => !COMMENT.test(row.cells[0]) || (at > 0 && isNumber(row.cells[at]) && isData(row)),
    );
  if (start >= 0) {
    const header = uncommented(rows[start]);
    // Units, rules, closing notes and repeats of the header hold no numbers.
    const isRemark = ({ cells }: Row): boolean =>
      !cells.some(isNumber) && !/^[-+]?\d/.test(cells[at] ?? '');
    return { header, rows: withoutSummary(body.filter((row) => !isRemark(row))) };
  }
  return withoutHeader(body);
}

/** A spreadsheet's last row may add up the others. */
function withoutSummary(rows: Row[]): Row[] {
  const isSummary = (row?: Row): boolean => SUMMARY.test(row?.cells.find(Boolean) ?? '');
  return isSummary(rows.at(-1)) && !isSummary(rows.at(-2)) ? rows.slice(0, -1) : rows;
}

function withoutHeader(rows: Row[]): Table {
  const first = rows.findIndex(isData);
  if (first < 0) throw new InputError('it holds no rows of numbers.');
  const { cells, line } = rows[first];
  const names = rows[first - 1]?.cells ?? [];
  if (names.length === cells.length && !names.some(isNumber)) {
    throw new InputError(
      `none of its columns (${names.join(', ').slice(0, 200)}) is the SNR. Name one snr or ebn0.`,
    );
  }
  if (cells.length !== 2) {
    throw new InputError(
      `line ${line} has ${cells.length} columns, and no header names them. Add one such as "snr,fer,ber".`,
    );
  }
  // A damaged first row must not pass for a title.
  const start = rows.findIndex((row) => row.cells.length === 2 && row.cells.some(isNumber));
  return { header: ['snr', 'y'], rows: withoutSummary(rows.slice(start)) };
}
