import Papa from 'papaparse';
import { isNumeric } from './cells.js';

/** A line of a table that is not blank. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** Trimmed, without empty cells at the end. */
  readonly cells: readonly string[];
  /** The `#` or `%` that starts a comment, with any spaces after it. The cells are without it. */
  readonly comment?: string;
  /** True if spaces separate the cells, so that an empty cell leaves no trace. */
  readonly isSpaced?: boolean;
}

/** A spreadsheet's error value, such as #N/A or #DIV/0!, starts no comment. */
const HASH = String.raw`#(?!N\/?[ADV]\b|[\p{Lu}¡¿/0]+[!?])`;
const COMMENT = new RegExp(String.raw`^(?:${HASH}|%)[#%]*\s*`, 'u');
/** A comment after numbers has a space or a digit before it, and no column of numbers after it. */
const REMARK = new RegExp(
  String.raw`(?<=[\d.)ij][,;|]?)(?:[ \t]+${HASH}|(?<=\d[ij)]*)# )(?![^\n]*[,;|\t] *[-+]?\.?\d)[^"\n]*$`,
  'gmu',
);

/** Between spaces, `1 + 2i` is one cell, and so is `SNR (dB)`. */
function joinSpaced(cells: string[]): string[] {
  return cells
    .join('\0')
    .replace(/(?<=\d)\0([+-])\0(?=[^\0]*\d[ij](\0|$))/g, '$1')
    .replace(/\0(?=[([](?![-+.\d]+[-+,ij]|[-+.\d]+e[-+]))|(?<=^[#%]+)\0|\0(?=(dB|%)(\0|$))/g, ' ')
    .split('\0');
}

function split(text: string, delimiter: string): Row[] {
  let source = text;
  if (delimiter === ' ') source = text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '');
  else if (text.includes('"')) source = text.replace(/(?<=^|[;,|\t]) +"/gm, '"');
  let parsed = Papa.parse<string[]>(source, { delimiter, newline: '\n' });
  // A quote that never closes would swallow the lines below it.
  if (parsed.errors.length > 0) parsed = Papa.parse(source, { delimiter, fastMode: true });
  const rows: Row[] = [];
  let next = 1;
  for (const raw of parsed.data) {
    const line = next++;
    for (const cell of raw) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    let cells = raw.map((cell) => cell.trim().replace(/\s+/g, ' '));
    if (delimiter === ' ') cells = joinSpaced(cells);
    const comment = COMMENT.exec(cells[0])?.[0];
    if (comment) cells[0] = cells[0].slice(comment.length);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) rows.push({ line, cells, comment, isSpaced: delimiter === ' ' });
  }
  return rows;
}

/** Papa Parse judges by the line that has the largest share of numbers, without its decimal commas. */
function findDelimiter(text: string): string {
  const lines = text.split('\n', 300).filter((line) => !COMMENT.test(line.trim()));
  const shares = lines.map((line) => {
    const kinds = (line.slice(0, 400).match(/[^\s;|,"]+/g) ?? []).map((word) => +isNumeric(word));
    // The words of a name count as one.
    const pattern = kinds.join('').replace(/0+/g, '0');
    return pattern.replaceAll('0', '').length / (pattern.length + 1);
  });
  const line = lines[shares.lastIndexOf(Math.max(...shares))] ?? '';
  const words = line.trim().split(/[\s;|]+/);
  const isDecimal = (word: string): boolean =>
    !/,/.test(word) || (isNumeric(word) && !/,$/.test(word));
  const isPlain = words.every(isDecimal) && (words.length > 1 || /[ij]/.test(line));
  const sample = line.replace(/"[^"]*"/g, '0').replaceAll(',', isPlain ? '.' : ',');
  const { meta, errors } = Papa.parse(sample, { delimitersToGuess: ['\t', ';', '|', ','] });
  return errors.length === 0 ? meta.delimiter : words.length > 1 ? ' ' : '\t';
}

/** Text without the marks that editors and terminals leave in it, with one kind of space and line end. */
export function plainText(text: string): string {
  return (
    text
      // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z, and colours start with Escape.
      .replace(/[\uFEFF\u200B\x1A]|\x1B\[[\d;]*m/g, '')
      .replace(/[\u00A0\u202F]/g, ' ')
      .replace(/\r+\n?/g, '\n')
      .normalize()
  );
}

/** Splits text into rows of cells, at whichever delimiter it uses. */
export function splitRows(text: string): Row[] {
  const plain = plainText(text)
    // Excel's hint is no row, and a double bar is one rule.
    .replace(/^"?sep=."?$/im, '')
    .replace(/(?<= )\|\|(?= )/g, '|')
    .replace(/^.*#.*$/gm, (line) =>
      line.length > 2000 || COMMENT.test(line.trim()) ? line : line.replace(REMARK, ''),
    );
  return split(plain, findDelimiter(plain));
}
