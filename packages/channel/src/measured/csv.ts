import { InputError } from '@stc/core';
import { requireReceivers } from '../checks.js';
import { namedColumns, plainColumns, refuseOtherColumns, type Columns } from './csv-columns.js';
import { csvRows, parseCell, type Row } from './csv-rows.js';
import { requireGainCount, requireMeasurements, type Measurements } from './measurements.js';

/** pandas heads its columns 0, 1, 2, …, after an empty cell if it writes an index. */
function isNumbering({ cells }: Row): boolean {
  const names = cells[0] === '' ? cells.slice(1) : cells;
  return names.length > 2 && names.every((name, i) => name === String(i));
}

/** A row with a slip in it is still data, to be refused rather than skipped as a title. */
function isData(row: Row, width: number): boolean {
  const { cells } = row;
  const numbers = cells.filter(
    (cell) => parseCell(cell) || /^#|^\(?-?(nan|inf|n\/?a)\b/i.test(cell),
  );
  if (numbers.some((cell) => /\d\*?[ij]/i.test(cell))) return true;
  if (isNumbering(row) || (cells.length !== width && /^[a-z]{2}/i.test(cells[0]))) return false;
  return numbers.length > (cells.length === width || cells.length === 1 ? 0 : 1);
}

function findColumns(titles: readonly Row[], data: readonly Row[], rx: number): Columns {
  const named = titles.map(({ cells }) => namedColumns(cells)).findLast(Boolean);
  if (named) return named;
  const header = titles.at(-1);
  const width = data[0].cells.length;
  const indexed = header !== undefined && isNumbering(header) && header.cells[0] === '';
  const paired = !data.some(({ cells }) => cells.some((cell) => /[ij]\)?$/i.test(cell)));
  if (width > 1 && header?.cells.length === width) refuseOtherColumns(header.cells, paired);
  return plainColumns(indexed ? 1 : 0, width, paired, rx);
}

function readGain({ line, cells }: Row, source: readonly number[]): number[] {
  const [first, second] = source.map((column) => {
    const cell = cells[column] ?? '';
    const value = parseCell(cell);
    if (value?.every(Number.isFinite) && (source.length === 1 || value[1] === 0)) return value;
    const wanted = source.length === 1 ? 'a number such as 0.5-1.2j' : 'a real number';
    const found = cell === '' ? 'an empty cell' : `"${cell.slice(0, 40)}"`;
    throw new InputError(`Line ${line}, column ${column + 1}: expected ${wanted}, not ${found}.`);
  });
  return second ? [first[0], second[0]] : first;
}

/**
 * Reads one matrix from each line, by rows: h11, h12, h21, h22. A cell is a complex number; in a file
 * without any, two cells are its real and imaginary parts. A header that names the columns so sets
 * their order and the size of the matrix. Otherwise it has `rx` rows, two by default.
 */
export function parseChannelCsv(text: string, { rx = 2 }: { rx?: number } = {}): Measurements {
  requireReceivers(rx);
  const rows = csvRows(text);
  const start = rows.findIndex((row) => isData(row, rows[rows.length - 1].cells.length));
  if (start < 0) {
    throw new InputError(
      'No line holds numbers. Write one matrix on each line, such as 1+0j, 0.3-0.2j, 0.1j, -0.8+0.4j.',
    );
  }
  const data = rows.slice(start);
  const width = data[0].cells.length;
  const odd = data.find(({ cells }) => cells.length !== width);
  if (odd) {
    throw new InputError(
      `Line ${odd.line} has ${odd.cells.length} cells, but line ${data[0].line} has ${width}. Every line must hold one whole matrix.`,
    );
  }
  const { sources, ...size } = findColumns(rows.slice(0, start), data, rx);
  requireGainCount(data.length * sources.length);
  const gains = new Float64Array(2 * data.length * sources.length);
  data.forEach((row, i) =>
    sources.forEach((source, j) => gains.set(readGain(row, source), 2 * (i * sources.length + j))),
  );
  requireMeasurements({ ...size, gains });
  return { ...size, gains };
}
