import { InputError } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { arrayFormat, isNumbering, readGrid, readSparse, toNumber } from '@stc/formats';
import { matrixOfEntries, parseAlist, parseQc } from '@stc/ldpc';
import type { Entries, ParityCheckMatrix } from '@stc/ldpc';
import type { MatrixFile } from '../transceivers/matrix.js';

/** Under any name, an alist starts with two lines of two numbers, and goes on with a longer one. */
const ALIST = /^\s*(?:(?:[#%/].*\n\s*)*\d+[ \t]+\d+ *(?:[#%/].*)?\n\s*){2}\d+[ \t]+\d+[ \t]+\d/;

/** The parity-check matrix in the bytes of a file, whichever way it is stored. */
export async function readMatrix(bytes: Uint8Array, given: MatrixFile): Promise<ParityCheckMatrix> {
  const { file, variable, punctured = [] } = given;
  const isArray = arrayFormat(bytes, variable) || variable || /\.(np[yz]|mat)$/i.test(file);
  const matrix = isArray
    ? matrixOfEntries(await readSparse(bytes, { variable }), given)
    : fromText(decodeText(bytes), given);
  return { ...matrix, punctured: [...new Set([...(matrix.punctured ?? []), ...punctured])] };
}

function fromText(text: string, given: MatrixFile): ParityCheckMatrix {
  const { file, blockSize, transposed } = given;
  const [isQc, isAlist] = [/\.qc$/i.test(file), /\.alist$/i.test(file) || ALIST.test(text)];
  if (!isQc && !isAlist) return matrixOfEntries(tableEntries(text, blockSize), given);
  const unfit = blockSize ? 'blockSize' : isQc && transposed && 'transposed';
  if (unfit) throw new InputError(`This file states its own layout, and takes no "${unfit}".`);
  return isQc ? parseQc(text) : parseAlist(text, given);
}

/** Bits may stand without separators. Among shifts, standards print a dash for a block of zeros. */
function tableEntries(text: string, blockSize?: number): Entries {
  const grid = readGrid(text.replace(/^[01]{2,}$/gm, (bits) => [...bits].join(' ')));
  if (blockSize && grid.names[0] === '0' && isNumbering(grid.names)) {
    throw new InputError(
      'The first line counts 0, 1, 2, …, so it may be a header or a row of shifts. Remove it, or save the table as a .qc file.',
    );
  }
  if (grid.stray) throw new InputError(`Line ${grid.stray.line} is no row of the matrix.`);
  const [rows, columns, values]: number[][] = [[], [], []];
  grid.rows.forEach(({ line, cells }, row) =>
    grid.columns.forEach((i, column) => {
      if (cells[i] === '0') return;
      const value = /^[-–—]+$/.test(cells[i]) ? -1 : toNumber(cells[i]);
      if (!Number.isInteger(value)) {
        const found = JSON.stringify(cells[i].slice(0, 20));
        throw new InputError(`Line ${line}, column ${i + 1}: ${found} is no whole number.`);
      }
      [rows[values.length], columns[values.length]] = [row, column];
      values.push(value);
    }),
  );
  return { shape: [grid.rows.length, grid.columns.length], rows, columns, values };
}
