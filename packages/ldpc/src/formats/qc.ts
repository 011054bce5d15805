import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { requireSize, type ParityCheckMatrix } from '../matrix.js';
import { expand } from './entries.js';
import { readLines } from './lines.js';

/**
 * Reads the text of a `.qc` file, AFF3CT's format for a quasi-cyclic matrix. The first line has the
 * numbers of columns and rows of blocks, and the size Z of a block. A line of shifts follows for
 * each row: −1 is a block of zeros, and with a shift V, row i has its one in column (i + V) mod Z.
 * A last line may hold 1 for each column of blocks that is sent, and 0 for each that is not.
 * @example
 * const code = ldpcCode(parseQc('4 2 3\n0 1 0 -1\n2 0 0 0'));
 */
export function parseQc(text: string): ParityCheckMatrix {
  const [header, ...lines] = readLines('.qc', text);
  if (header.numbers.length !== 3) {
    throw new InputError(
      'A .qc file starts with three numbers: the columns and the rows of blocks, and the size of ' +
        `a block. Line ${header.line} has ${header.numbers.length}.`,
    );
  }
  const [columns, rows, size] = header.numbers;
  requireInteger('The size of a block', size, 1);
  requireSize(columns * size, rows * size);
  const ragged = lines.find(({ numbers }) => numbers.length !== columns);
  if (ragged) {
    throw new InputError(
      `Line ${ragged.line} of the .qc file has ${ragged.numbers.length} entries for ${columns} columns of blocks.`,
    );
  }
  if (lines.length < rows || lines.length > rows + 1) {
    throw new InputError(
      `The .qc file has ${lines.length} lines of shifts for ${rows} rows of blocks.`,
    );
  }
  const matrix = expand(
    lines.slice(0, rows).map(({ numbers }) => numbers),
    size,
    (row) => `line ${lines[row].line} of the .qc file`,
  );
  const punctured = (lines[rows]?.numbers ?? []).flatMap((flag, column) => {
    requireInteger(
      `Line ${lines[rows].line} marks the blocks that are sent, so each entry`,
      flag,
      0,
      1,
    );
    return flag ? [] : Array.from({ length: size }, (_, i) => column * size + i);
  });
  return { ...matrix, ...(punctured.length > 0 && { punctured }) };
}
