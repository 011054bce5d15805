import { InputError } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { warn, warnOfUnknownOptions, within } from '@stc/core/internal';
import { arrayFormat, readArrays, type FoundArray } from '@stc/formats';
import { requireReceivers } from '../checks.js';
import { arrange, requireAxes, shapeText, sizeText, type Axes } from './axes.js';
import { readCsv } from './csv.js';
import { onlyLayout } from './layouts.js';
import { MOST_GAINS, requireGainCount, type Measurements } from './measurements.js';
import type { Reading, ReadMeasurementsOptions } from './reading.js';

export type { ReadMeasurementsOptions };

export interface MeasurementsRead extends Measurements {
  /** How the file was read, if its layout or its variable was not given. Show it to the user. */
  readonly note?: string;
}

/** Room for paths, which are added up. */
const MOST_ENTRIES = 8 * MOST_GAINS;

async function read(bytes: Uint8Array, options: ReadMeasurementsOptions): Promise<Reading> {
  const { file = '', variable, rx, ignore } = options;
  if (rx !== undefined) requireReceivers(rx);
  const isBinary = /\.np[yz]$/i.test(file) || (/\.mat$/i.test(file) && bytes.length < 16);
  if (!arrayFormat(bytes, variable) && !isBinary) {
    if (variable === undefined) return readCsv(decodeText(bytes), options);
    throw new InputError('A table has no variables. Leave out the variable.');
  }
  if (ignore) throw new InputError('Only a table has columns to ignore.');
  return fromArrays(await readArrays(bytes, { variable, mostEntries: MOST_ENTRIES }), options);
}

/** The arrays of several cells follow each other. The axes are those of one of them. */
function fromArrays(arrays: FoundArray[], options: ReadMeasurementsOptions): Reading {
  const { variable = 'The array', shape } = arrays[0];
  const isCells = arrays.length > 1;
  const layouts = new Map<string, { names: string; axes: Axes }>();
  const pieces = arrays.map((array) => {
    const key = `${array.shape} ${!array.imaginary}`;
    if (!layouts.has(key)) {
      const names = options.axes ?? onlyLayout(array, isCells, options.rx);
      layouts.set(key, { names, axes: requireAxes(array, names, options.rx) });
    }
    return arrange(array, layouts.get(key)!.axes);
  });
  const [{ rx, tx }] = pieces;
  const odd = pieces.find((piece) => piece.rx !== rx || piece.tx !== tx);
  if (odd) {
    throw new InputError(
      `${variable} holds matrices of ${rx} rx × ${tx} tx and of ${odd.rx} rx × ${odd.tx} tx. Choose one cell by its index, or name the axes.`,
    );
  }
  const length = pieces.reduce((sum, { gains }) => sum + gains.length, 0);
  requireGainCount(length / 2);
  const gains = new Float64Array(length);
  pieces.reduce((at, piece) => (gains.set(piece.gains, at), at + piece.gains.length), 0);

  const [{ names, axes }] = layouts.values();
  const what = `${variable}, ${isCells ? `${arrays.length} arrays ` : ''}of shape ${shapeText(shape)}`;
  const size = sizeText(axes, length / (2 * rx * tx));
  const isStated = options.axes !== undefined && arrays[0].variable === options.variable;
  const note = isStated ? undefined : `${what}, is read as ${size} (axes=${names}).`;
  return { measurements: { rx, tx, gains }, note, warnings: [] };
}

/**
 * The channel matrices in a `.npy`, `.npz` or `.mat` file, in Octave's text or in a table. The
 * content tells which it is. A shape with two common meanings is refused, unless `axes` is given.
 * @example
 * const matrices = await readMeasurements(readFileSync('hall.mat'), { axes: 'n/tx/rx' });
 * const channel = measured(matrices);
 */
export async function readMeasurements(
  bytes: Uint8Array,
  options: ReadMeasurementsOptions = {},
): Promise<MeasurementsRead> {
  warnOfUnknownOptions('readMeasurements', options, ['file', 'variable', 'axes', 'rx', 'ignore']);
  const { file = 'The measurements' } = options;
  const { measurements, note, warnings } = await within(file, () => read(bytes, options));
  for (const warning of warnings) warn(`${file}: ${warning}`);
  return { ...measurements, ...(note && { note: `${file}: ${note}` }) };
}
