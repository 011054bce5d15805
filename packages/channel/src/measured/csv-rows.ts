import Papa from 'papaparse';

/** The cells of one line that is neither blank nor a comment. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?`;
const REAL = new RegExp(`^[+-]?${NUMBER}$`, 'i');
const COMPLEX = new RegExp(`^(?:([+-]?${NUMBER})(?=[+-]))?([+-]?)(${NUMBER})?\\*?[ij]$`, 'i');

/** `[re, im]` of a cell such as `0.5-2j`, `(0.5-2j)`, `0,5 - 2i` or `3`, if it is a number. */
export function parseCell(cell: string): [number, number] | undefined {
  // Python brackets complex numbers. Around a real one, a spreadsheet means a minus sign.
  const text = cell
    .replace(/^\((.*[ij] ?)\)$/i, '$1')
    .replace(/ ?([+-]) ?/g, '$1')
    .replace('+-', '-')
    .trim();
  const toNumber = (digits: string): number => Number(digits.replace(',', '.'));
  if (REAL.test(text)) return [toNumber(text), 0];
  const match = COMPLEX.exec(text);
  return match ? [toNumber(match[1] ?? '0'), toNumber(match[2] + (match[3] ?? '1'))] : undefined;
}

/** A semicolon or a tab comes before the comma, which may then be a decimal mark. */
const DELIMITERS = [';', '\t', '|', ',', ' '];

function split(text: string, delimiter: string): string[] {
  const spaced = delimiter === ' ';
  const line = spaced ? text.replace(/\s+/g, ' ').replace(/ ([+-]) /g, '$1') : text;
  // An empty line gives no row at all.
  const [parts = []] = line.includes('"')
    ? Papa.parse<string[]>(line.replace(/(^|[;,|\t]) +"/g, '$1"'), { delimiter }).data
    : [line.split(delimiter)];
  const cells = parts.map((cell) => cell.replace(/\s+/g, ' ').trim());
  while (cells.at(-1) === '') cells.pop();
  return spaced ? cells.filter((cell) => cell !== '') : cells;
}

/** The delimiter under which the largest share of the last lines' cells are numbers. */
function chooseDelimiter(lines: readonly string[]): string {
  const sample = lines.slice(-20);
  const shares = DELIMITERS.map((delimiter) => {
    if (!sample.some((line) => line.includes(delimiter))) return 0;
    const cells = sample.flatMap((line) => split(line, delimiter));
    return cells.filter(parseCell).length / Math.max(1, cells.length);
  });
  const best = Math.max(...shares);
  return best === 0 ? ',' : DELIMITERS[shares.indexOf(best)];
}

/** `#` starts a comment, unless it starts a spreadsheet's error, such as #N/A or #DIV/0!. */
const COMMENT = /#(?!N\/?[ADV]\b|[\p{Lu}¡¿/0]+[!?])/u;

/** Splits text into rows of cells. */
export function csvRows(text: string): Row[] {
  const lines = text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/[\u2212\u2013]/g, '-')
    .split(/\r*\n|\r/)
    .map((line) => line.split(COMMENT, 1)[0]);
  // Titles have words, and say nothing of the delimiter.
  const delimiter = chooseDelimiter(
    lines.filter((line) => /\d/.test(line) && !/[a-z]{2}|h/i.test(line)),
  );
  return lines
    .map((line, i) => ({ line: i + 1, cells: split(line, delimiter) }))
    .filter(({ cells }) => cells.length > 0);
}
