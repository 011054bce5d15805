import { InputError } from '@stc/core';
import { columnNames, readTables, type IsHeader } from './read-tables.js';
import type { Row } from './rows.js';

/** All the rows of numbers in a text, which are equally wide. */
export interface Grid {
  /** One for each column, or none. */
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  /** The columns, without an index that pandas or R wrote. */
  readonly columns: readonly number[];
  /** The first line of words among the rows that is no comment. */
  readonly stray?: Row;
}

/** Without a row that `isHeader` knows, the names are those of a line as wide above the numbers. */
export function readGrid(text: string, isHeader: IsHeader = () => false): Grid {
  const [first, ...later] = readTables(text, isHeader);
  const rows = [first, ...later].flatMap((table) => table.rows);
  if (rows.length === 0) throw new InputError('No line holds numbers.');
  const other = later.find(({ header }) => String(header?.cells) !== String(first.header?.cells));
  if (other) throw new InputError(`Line ${other.header?.line} names other columns than before.`);
  const [{ line, cells }, own] = [rows[0], columnNames(first)];
  const above = own.titles.at(-1)?.cells ?? [];
  const names =
    !first.header && above.length > 1 && above.length === cells.length ? above : own.names;
  const odd = rows.find((row) => row.cells.length !== cells.length);
  if (odd || (names.length > 0 && names.length < cells.length)) {
    const found = odd
      ? `Line ${odd.line} has ${odd.cells.length}`
      : `The header has ${names.length}`;
    throw new InputError(`${found} cells, but line ${line} has ${cells.length}.`);
  }
  const hasIndex = names[0] === '' && rows.every((row) => /^\d+$/.test(row.cells[0]));
  const stray = [...own.titles, ...later.flatMap(({ titles }) => titles)].find(
    (row) =>
      row.line > (first.header?.line ?? line) && !row.comment && `${row.cells}` !== `${names}`,
  );
  return { names, rows, columns: [...cells.keys()].slice(Number(hasIndex)), stray };
}
