import { InputError, LIMITS } from '@stc/core';
import { columnNames, isNumbering, readTables, toComplex, type Row } from '@stc/formats';
import { arrange, fitAxes, requireAxes, sizeText } from './axes.js';
import { gainName, namedColumns, refuseOtherColumns } from './csv-columns.js';
import { requireGainCount } from './measurements.js';
import type { Reading, ReadMeasurementsOptions } from './reading.js';

interface Sheet {
  /** One for each column, or none. */
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  readonly warnings: string[];
}

const PATH_COLUMN = /^(path|tap|ray|cluster)[ _]?(id|idx|index|no|number)?$/i;

const quoted = (text: string): string => JSON.stringify(text.slice(0, 60));

/** All the rows of the text as one table. */
function readSheet(text: string): Sheet {
  const tables = readTables(text, (cells) => cells.some(gainName));
  const rows = tables.flatMap((table) => table.rows);
  if (rows.length === 0) {
    throw new InputError(
      'No line holds numbers. Write one matrix on each line, such as 1+0j, 0.3-0.2j, 0.1j, -0.8+0.4j.',
    );
  }
  const [first, ...later] = tables;
  const other = later.find(({ header }) => String(header?.cells) !== String(first.header?.cells));
  if (other) throw new InputError(`Line ${other.header?.line} names other columns than before.`);
  const width = rows[0].cells.length;
  const { names, titles } = columnNames(first);
  const above = titles.at(-1)?.cells ?? [];
  const isHeader = names.length === 0 && width > 1 && above.length === width;
  const odd = rows.find(({ cells }) => cells.length !== width);
  if (odd) {
    throw new InputError(
      `Line ${odd.line} has ${odd.cells.length} cells, but line ${rows[0].line} has ${width}. Every line must hold one whole matrix.`,
    );
  }
  if (names.length > 0 && names.length < width) {
    throw new InputError(
      `Line ${rows[0].line} has ${width} cells under ${names.length} names. Name every column.`,
    );
  }
  const skipped = [
    ...titles.filter(({ line }) => line > (first.header?.line ?? Infinity)),
    ...later.flatMap((table) => table.titles),
  ].filter(({ comment, cells }) => !comment && String(cells) !== String(above));
  const warnings = skipped
    .slice(0, 3)
    .map(
      ({ line, cells }) =>
        `Line ${line} (${quoted(cells.join(' '))}) is no matrix, and is left out. Start it with # to say so.`,
    );
  return { names: isHeader ? above : names, rows, warnings };
}

/** The columns that are left after the `ignore`d ones and an index that pandas wrote. */
function keptColumns({ names, rows }: Sheet, ignore: readonly string[]): number[] {
  const all = rows[0].cells.map((_, column) => column);
  const dropped = ignore.map((name) => {
    const named = names.findIndex((one) => one.toLowerCase() === name.toLowerCase());
    if (named >= 0 || all.includes(Number(name) - 1)) return named >= 0 ? named : Number(name) - 1;
    throw new InputError(
      `There is no column ${quoted(name)} to ignore. Give its name, or its number from 1.`,
    );
  });
  if (names[0] === '' && rows.every(({ cells }) => /^\d+$/.test(cells[0]))) dropped.push(0);
  return all.filter((column) => !dropped.includes(column));
}

function readCell({ line, cells }: Row, column: number, isPart: boolean): [number, number] {
  const cell = cells[column] ?? '';
  const value = toComplex(cell);
  if (value?.every(Number.isFinite) && (!isPart || value[1] === 0)) return value;
  const wanted = isPart ? 'a real number' : 'a number such as 0.5-1.2j';
  const found = cell === '' ? 'an empty cell' : quoted(cell);
  throw new InputError(`Line ${line}, column ${column + 1}: expected ${wanted}, not ${found}.`);
}

/** Each source is the column of one entry, or the columns of its two parts. */
function readEntries(
  rows: readonly Row[],
  sources: readonly (readonly number[])[],
): { real: Float64Array; imaginary: Float64Array } {
  const [real, imaginary] = [0, 1].map(() => new Float64Array(rows.length * sources.length));
  let at = 0;
  for (const row of rows) {
    for (const [first, second] of sources) {
      const [re, im] = readCell(row, first, second !== undefined);
      real[at] = re;
      imaginary[at++] = second === undefined ? im : readCell(row, second, true)[0];
    }
  }
  return { real, imaginary };
}

/** One matrix on each line. Without a header that names the gains, it stands there by rows. */
export function readCsv(text: string, options: ReadMeasurementsOptions): Reading {
  const sheet = readSheet(text);
  const kept = keptColumns(sheet, options.ignore ?? []);
  const { rows, warnings } = sheet;
  const names = rows[0].cells.map((_, i) => (kept.includes(i) ? (sheet.names[i] ?? '') : ''));
  const named = namedColumns(sheet.names.map((name, i) => names[i] ?? name));
  if (!named) return readUnnamed(sheet, kept, options);
  if (options.axes !== undefined) {
    throw new InputError('The header says where each gain stands. Leave out the axes.');
  }
  const { rx, tx, sources } = named;
  requireGainCount(rows.length * sources.length);
  const unused = kept.filter((column) => !sources.flat().includes(column));
  if (unused.length > 0) {
    const list = unused.map((column) => names[column] || column + 1);
    const advice = `add ignore=${list.join('/')} after the file's name and a colon.`;
    if (unused.some((column) => PATH_COLUMN.test(names[column]))) {
      throw new InputError(
        `A column counts paths, so each line may be a matrix or only one path of it. Add the paths up before you save them. If each line is a whole matrix, ${advice}`,
      );
    }
    warnings.push(
      `No gain is taken from the ${list.length > 1 ? 'columns' : 'column'} ${list.join(', ')}. If that is right, ${advice}`,
    );
  }
  const array = { shape: [rows.length, rx, tx], ...readEntries(rows, sources) };
  return { measurements: arrange(array, requireAxes(array, 'n/rx/tx')), warnings };
}

/** Without a complex number anywhere, two cells are the parts of one gain. */
function readUnnamed(sheet: Sheet, kept: number[], options: ReadMeasurementsOptions): Reading {
  const { rows, warnings } = sheet;
  const { rx = 2, axes: given } = options;
  const isReal = !rows.some(({ cells }) => kept.some((i) => /[ij]\)?$/i.test(cells[i])));
  const isPaired = isReal && !/part/i.test(given ?? '');
  const header = isNumbering(sheet.names) ? [] : kept.flatMap((i) => sheet.names[i] ?? []);
  refuseOtherColumns(header, isPaired);
  requireGainCount(Math.ceil((rows.length * kept.length) / (isReal ? 2 : 1)));

  const { real, imaginary } = readEntries(
    rows,
    kept.map((column) => [column]),
  );
  const array = {
    shape: [rows.length, kept.length],
    real,
    imaginary: isReal ? undefined : imaginary,
  };
  const part = isPaired ? '+part' : '';
  if (given !== undefined) {
    return { measurements: arrange(array, requireAxes(array, given + part, rx)), warnings };
  }
  const axes = fitAxes(array, `n/rx+tx${part}`, rx);
  const found = isPaired ? 'real numbers, read as pairs of re and im,' : 'complex numbers';
  if (typeof axes === 'string') {
    throw new InputError(
      `Rows of ${kept.length} ${found} do not make a matrix for ${rx} receive antennas and up to ${LIMITS.antennas} transmit antennas. Set \`rx\`, or name the columns h11, h12, … in a header.`,
    );
  }
  if (header.length > 0) {
    warnings.push(
      `The header ${quoted(header.join(','))} does not say where each gain stands. Name the columns h11, h12, … or rx1tx1, …; or give axes=n/rx+tx (by rows, as assumed) or axes=n/tx+rx after the file's name and a colon.`,
    );
  }
  const note = `Rows of ${kept.length} ${found} are taken as ${sizeText(axes)}, each by rows (axes=n/rx+tx).`;
  return { measurements: arrange(array, axes), warnings, note };
}
