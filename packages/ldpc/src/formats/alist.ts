import { InputError } from '@stc/core';
import { requireInteger, warn } from '@stc/core/internal';
import { checkMatrix, requireSize, transpose } from '../matrix.js';
import type { ParityCheckMatrix, ParityCheckMatrixLike } from '../matrix.js';
import { requireOrientation, type TableOptions } from './entries.js';
import { readLines } from './lines.js';

/**
 * Reads the text of an `.alist` file, in MacKay's format: the numbers of columns and of rows, the
 * largest weight of each, all their weights, the rows of each column, and the columns of each row.
 * The lists count from 1, and may be padded with zeros. A file with the rows first needs
 * `transposed`.
 * @example
 * const code = ldpcCode(parseAlist(readFileSync('wimax.alist', 'utf8')));
 */
export function parseAlist(
  text: string,
  { transposed }: Pick<TableOptions, 'transposed'> = {},
): ParityCheckMatrix {
  const lines = readLines('.alist', text);
  if (lines[0].numbers.length === 3) {
    throw new InputError(
      'An .alist file of a binary code starts with two numbers, the columns and the rows. This ' +
        'one has three, as a .qc file has, or a code over a larger field.',
    );
  }
  const numbers = lines.flatMap((line) => line.numbers);
  let at = 0;
  const take = (what: string, least: number, most: number): number => {
    if (at === numbers.length) throw new InputError(`The .alist file ends before ${what}.`);
    const value = numbers[at++];
    if (value < least || value > most) {
      requireInteger(`In line ${lineOf(at - 1)} of the .alist file, ${what}`, value, least, most);
    }
    return value;
  };
  const lineOf = (index: number): number =>
    lines.find((line) => (index -= line.numbers.length) < 0)!.line;
  const skipPadding = (): void => {
    while (numbers[at] === 0) at++;
  };

  const sides = ['column', 'row'];
  const counts = sides.map((side) => take(`the number of ${side}s`, -Infinity, Infinity));
  requireSize(counts[0], counts[1]);
  const heaviest = sides.map((side, s) => take(`the largest ${side} weight`, 0, counts[1 - s]));
  const weights = sides.map((side, s) =>
    Array.from({ length: counts[s] }, (_, i) =>
      take(`the weight of ${side} ${i + 1}`, 0, heaviest[s]),
    ),
  );
  const [columnOnes, rowOnes] = weights.map((list) => list.reduce((a, b) => a + b));
  if (columnOnes !== rowOnes) {
    throw new InputError(
      `The row and column weights of the .alist file disagree: the columns have ${columnOnes} ones, and the rows ${rowOnes}.`,
    );
  }
  requireSize(counts[0], counts[1], rowOnes);
  const [rowsOf, checks] = sides.map((side, s) =>
    weights[s].map((weight, i) => {
      skipPadding();
      const what = `one of the ${weight} ${sides[1 - s]}s of ${side} ${i + 1}`;
      const list = Array.from({ length: weight }, () => take(what, 1, counts[1 - s]) - 1);
      const twice = list.sort((a, b) => a - b).find((entry, k) => entry === list[k - 1]);
      if (twice === undefined) return list;
      throw new InputError(
        `In line ${lineOf(at - 1)} of the .alist file, ${side} ${i + 1} lists ${sides[1 - s]} ${twice + 1} twice.`,
      );
    }),
  );
  skipPadding();
  if (at < numbers.length) {
    throw new InputError(`The .alist file goes on after its last row, in line ${lineOf(at)}.`);
  }
  const matrix = { columns: counts[0], checks };
  requireAgreement(rowsOf, transpose(matrix));
  requireOrientation(counts[1], counts[0], transposed);
  return transposed ? { columns: counts[1], checks: rowsOf } : matrix;
}

/** Both sides have as many ones, so they differ only if a column lists a one that its row lacks. */
function requireAgreement(listed: number[][], implied: number[][]): void {
  listed.forEach((rows, column) => {
    const others = new Set(implied[column]);
    const row = rows.find((each) => !others.has(each));
    if (row === undefined) return;
    throw new InputError(
      `The row and column lists of the .alist file disagree: column ${column + 1} lists row ` +
        `${row + 1}, but row ${row + 1} does not list column ${column + 1}.`,
    );
  });
}

/** The text of an `.alist` file, with its lists padded by zeros. */
export function formatAlist(given: ParityCheckMatrixLike): string {
  const matrix = checkMatrix(given);
  if (matrix.punctured) warn('An .alist file cannot say which columns are punctured.');
  const sides = [transpose(matrix), matrix.checks];
  const weights = sides.map((lists) => lists.map((list) => list.length));
  const heaviest = weights.map((list) => list.reduce((a, b) => Math.max(a, b)));
  const padded = sides.flatMap((lists, s) =>
    lists.map((list) => Array.from({ length: heaviest[s] }, (_, i) => (list[i] ?? -1) + 1)),
  );
  const lines = [sides.map((lists) => lists.length), heaviest, ...weights, ...padded];
  return lines.map((line) => `${line.join(' ')}\n`).join('');
}
