import { InputError } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { arrayFormat, isNumbering, readSparse, readTables, toNumber } from '@stc/formats';
import { matrixOfEntries, parseAlist, parseQc } from '@stc/ldpc';
import type { Entries, ParityCheckMatrix } from '@stc/ldpc';
import type { MatrixFile } from '../transceivers/matrix.js';

/** The parity-check matrix in the bytes of a file, whichever way it is stored. */
export async function readMatrix(bytes: Uint8Array, given: MatrixFile): Promise<ParityCheckMatrix> {
  const { variable, punctured = [] } = given;
  const isArray = arrayFormat(bytes, variable) || /\.(np[yz]|mat)$/i.test(given.file);
  const matrix = isArray
    ? matrixOfEntries(await readSparse(bytes, { variable }), given)
    : fromText(decodeText(bytes), given);
  if (punctured.length === 0) return matrix;
  const own = new Set(punctured);
  return {
    ...matrix,
    punctured: [...punctured, ...(matrix.punctured ?? []).filter((i) => !own.has(i))],
  };
}

function fromText(text: string, given: MatrixFile): ParityCheckMatrix {
  const format = /\.(alist|qc)$/i.exec(given.file)?.[1].toLowerCase() ?? formatOf(text);
  const unfit = (['variable', 'blockSize', 'transposed'] as const)
    .slice(0, { alist: 2, qc: 3 }[format] ?? 1)
    .find((field) => given[field] !== undefined);
  if (unfit)
    throw new InputError(`This is a file of the format ${format}, which takes no "${unfit}".`);
  if (format === 'alist') return parseAlist(text, given);
  if (format === 'qc') return parseQc(text);
  return matrixOfEntries(tableEntries(text, given.blockSize !== undefined), given);
}

/** The two formats of sparse matrices start with a few sizes, and go on with longer lines. */
function formatOf(text: string): string {
  const lines = text.slice(0, 100_000).match(/^[ \t]*[-\d].*/gm) ?? [];
  const [first, ...others] = lines
    .slice(0, 3)
    .map((line) => line.replace(/[#%/].*/, '').match(/[^\s,;]+/g)!);
  if (!first?.every((word) => /^\d+$/.test(word))) return 'table';
  if (first.length === 2 && others.some(({ length }) => length > 2)) return 'alist';
  return first.length === 3 && others[0]?.length > 3 ? 'qc' : 'table';
}

/** In a table of shifts, standards print a dash for a block of zeros. */
function tableEntries(text: string, isShifts: boolean): Entries {
  const tables = readTables(text, () => false);
  const above = tables[0].titles.at(-1)?.cells ?? [];
  const hasIndex = above[0] === '' && above.length > 2;
  if (isShifts && !hasIndex && isNumbering(above)) {
    throw new InputError(
      'The first line counts 0, 1, 2, …, so it may be a header or a row of shifts. Remove it, or save the table as a .qc file.',
    );
  }
  const lines = tables.flatMap((table) => table.rows);
  if (lines.length === 0) throw new InputError('No line holds numbers.');
  const skipped = hasIndex ? 1 : 0;
  const cellsOf = (cells: readonly string[]): readonly string[] =>
    cells.length === 1 && /^[01]+$/.test(cells[0]) ? [...cells[0]] : cells.slice(skipped);
  const width = cellsOf(lines[0].cells).length;
  const [rows, columns, values]: number[][] = [[], [], []];
  lines.forEach(({ line, cells: all }, row) => {
    const cells = cellsOf(all);
    if (cells.length !== width) {
      throw new InputError(
        `Line ${line} has ${cells.length} cells, but line ${lines[0].line} has ${width}.`,
      );
    }
    cells.forEach((cell, column) => {
      if (cell === '0') return;
      const value = /^[-–—]+$/.test(cell) ? -1 : toNumber(cell);
      if (!Number.isInteger(value)) {
        throw new InputError(
          `Line ${line}, column ${column + skipped + 1}: expected a whole number, not ${JSON.stringify(cell.slice(0, 20))}.`,
        );
      }
      rows.push(row);
      columns.push(column);
      values.push(value);
    });
  });
  return { shape: [lines.length, width], rows, columns, values };
}
