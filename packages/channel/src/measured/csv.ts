import { InputError } from '@stc/core';
import { isNumbering, readGrid, toComplex, type Grid, type NumericArray } from '@stc/formats';
import { arrange, fitAxes, requireAxes, sizeText } from './axes.js';
import { gainName, namedColumns, refuseOtherColumns } from './csv-columns.js';
import { requireGainCount } from './measurements.js';
import type { Reading, ReadMeasurementsOptions } from './reading.js';

const PATH_COLUMN = /^(path|tap|ray|cluster)[ _]?(id|idx|index|no|number)?$/i;

const quoted = (text: string): string => JSON.stringify(text.slice(0, 60));

function columnOf({ names, rows }: Grid, name: string): number {
  const named = names.findIndex((one) => one.toLowerCase() === name.toLowerCase());
  const column = named >= 0 ? named : Number(name) - 1;
  if (column in rows[0].cells) return column;
  throw new InputError(`There is no column ${quoted(name)}. Give its name, or its number from 1.`);
}

/** A row for each line. Each source is the column of one entry, or the columns of its two parts. */
function readEntries({ rows }: Grid, sources: readonly (readonly number[])[]): NumericArray {
  const [real, imaginary] = [0, 1].map(() => new Float64Array(rows.length * sources.length));
  let at = 0;
  for (const { line, cells } of rows) {
    for (const source of sources) {
      const [first, second] = source.map((column) => {
        const value = toComplex(cells[column]);
        if (value?.every(Number.isFinite) && (source.length === 1 || value[1] === 0)) return value;
        const wanted = source.length > 1 ? 'a real number' : 'a number such as 0.5-1.2j';
        const found = cells[column] ? quoted(cells[column]) : 'an empty cell';
        throw new InputError(
          `Line ${line}, column ${column + 1}: expected ${wanted}, not ${found}.`,
        );
      });
      [real[at], imaginary[at++]] = second ? [first[0], second[0]] : first;
    }
  }
  return { shape: [rows.length, sources.length], real, imaginary };
}

/** One matrix on each line. Without a header that names the gains, it stands there by rows. */
export function readCsv(text: string, options: ReadMeasurementsOptions): Reading {
  const grid = readGrid(text, (cells) => cells.some(gainName));
  const { names, rows, stray } = grid;
  const ignored = (options.ignore ?? []).map((name) => columnOf(grid, name));
  const kept = grid.columns.filter((column) => !ignored.includes(column));
  const words = stray && `Line ${stray.line} (${quoted(stray.cells.join(' '))})`;
  const warnings = words ? [`${words} is no matrix, and is left out. Start it with #.`] : [];
  const named = namedColumns(names.map((name, i) => (ignored.includes(i) ? '' : name)));
  if (!named) return readUnnamed(grid, kept, options, warnings);
  if (options.axes !== undefined) {
    throw new InputError('The header says where each gain stands. Leave out the axes.');
  }
  requireGainCount(rows.length * named.sources.length);
  const unused = kept
    .filter((i) => !named.sources.flat().includes(i))
    .map((i) => names[i] || i + 1);
  const advice = `add ignore=${unused.join('/')} after the file's name and a colon.`;
  if (unused.some((name) => PATH_COLUMN.test(`${name}`))) {
    throw new InputError(
      `A column counts paths, so each line may be a matrix or only one path of it. Add the paths up before you save them. If each line is a whole matrix, ${advice}`,
    );
  }
  if (unused.length > 0)
    warnings.push(`No gain is taken from ${unused.join(', ')}. If that is right, ${advice}`);
  const array = readEntries(grid, named.sources);
  return { measurements: arrange(array, requireAxes(array, 'n/rx+tx', named.rx)), warnings };
}

/** Without a complex number anywhere, two cells are the parts of one gain. */
function readUnnamed(
  grid: Grid,
  kept: number[],
  { rx = 2, axes: given }: ReadMeasurementsOptions,
  warnings: string[],
): Reading {
  const isReal = !grid.rows.some(({ cells }) => kept.some((i) => /[ij]\)?$/i.test(cells[i])));
  const part = isReal && !/part/i.test(given ?? '') ? '+part' : '';
  const header = isNumbering(grid.names) ? [] : kept.flatMap((i) => grid.names[i] ?? []);
  refuseOtherColumns(header, part !== '');
  requireGainCount(Math.ceil((grid.rows.length * kept.length) / (isReal ? 2 : 1)));

  const sources = kept.map((column) => [column]);
  const array = { ...readEntries(grid, sources), ...(isReal && { imaginary: undefined }) };
  const axes = given ? requireAxes(array, given + part, rx) : fitAxes(array, `n/rx+tx${part}`, rx);
  const found = `Rows of ${kept.length} ${part ? 'real numbers, in pairs,' : 'complex numbers'}`;
  if (typeof axes === 'string') {
    throw new InputError(
      `${found} do not make a matrix for ${rx} receive antennas: ${axes}. Set \`rx\`, or name the columns h11, h12, … in a header.`,
    );
  }
  if (header.length > 0 && !given) {
    warnings.push(
      `The header ${quoted(header.join(','))} does not say where each gain stands. Name the columns h11, h12, … or rx1tx1, …; or give axes=n/rx+tx (by rows, as assumed) or axes=n/tx+rx after the file's name and a colon.`,
    );
  }
  const note = `${found} are taken as ${sizeText(axes)}, each by rows (axes=n/rx+tx).`;
  return { measurements: arrange(array, axes), warnings, note: given ? undefined : note };
}
