import { InputError } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { damaged, entriesOf, MOST_ENTRIES, requireEntries, shapeText } from './array.js';
import type { NumericArray, SparseMatrix, Variable } from './array.js';
import { charactersOf } from './bytes.js';
import { choose, type Numeric } from './choose.js';
import { NPY_MARK, npyHeader, parseNpy } from './npy.js';
import { OCTAVE_VARIABLE, octaveVariables } from './octave.js';

export type ArrayFormat = 'npy' | 'npz' | 'mat' | 'octave';

export interface ReadArrayOptions {
  /**
   * Which variable to read, if several could be meant: `H`, `data.H` in a struct, `user{2}.H` in a
   * cell, `user.H` in every cell, or `re+im` for two real arrays that are the parts of one.
   */
  readonly variable?: string;
  /** A larger array is refused from its header. 2²⁴ unless given. */
  readonly mostEntries?: number;
}

export interface FoundArray extends NumericArray {
  readonly format: ArrayFormat;
  /** Absent from a `.npy` file, which names nothing. */
  readonly variable?: string;
}

/** Formats that we know and do not read, by how they start. */
const UNREAD: readonly (readonly [RegExp, string])[] = [
  [/^\x89HDF/, 'an HDF5 file'],
  [/^Octave-1-[LB]/, "in Octave's binary format"],
  /* eslint-disable no-control-regex -- These marks are bytes. */
  [/^[^]{124}(\0\x02IM|\x02\0MI)|^MATLAB 7\.3/, 'a MAT-file of version 7.3, which is HDF5'],
  [/^\x1f\x8b/, 'packed with gzip'],
  [/^[\0\n]\0{3}[^]{8}[\0\x01]\0{3}[^]\0{3}[a-z]/i, 'a MAT-file of level 4'],
  /* eslint-enable no-control-regex */
];

/**
 * The format of a file of arrays, told from its content. Undefined for any other file. A format
 * that is known and not read is refused, with the line that saves it anew.
 */
export function arrayFormat(bytes: Uint8Array, variable = 'H'): ArrayFormat | undefined {
  const head = charactersOf(bytes.subarray(0, 128));
  if (head.startsWith(NPY_MARK)) return 'npy';
  if (['\0\x01IM', '\x01\0MI'].includes(head.slice(124))) return 'mat';
  const unread = UNREAD.find(([mark]) => mark.test(head))?.[1];
  if (unread) {
    throw new InputError(
      `This file is ${unread}. Load it in MATLAB or Octave, and save the array with save('h.mat', '${variable.split(/\W/)[0]}', '-v7').`,
    );
  }
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return 'npz';
  if (head.startsWith('MATLAB 5.0')) return 'mat';
  return OCTAVE_VARIABLE.test(decodeText(bytes.subarray(0, 4096))) ? 'octave' : undefined;
}

async function variablesOf(
  bytes: Uint8Array,
  { variable, mostEntries }: ReadArrayOptions,
): Promise<[ArrayFormat, Variable[]]> {
  const format = arrayFormat(bytes, variable);
  if (format === 'octave') return [format, octaveVariables(decodeText(bytes))];
  if (format === 'mat') return [format, (await import('./mat.js')).matVariables(bytes)];
  if (format === 'npz') {
    const isWanted = (name: string): boolean => variable?.includes(name) ?? true;
    return [format, (await import('./npz.js')).npzVariables(bytes, isWanted)];
  }
  if (!format) {
    throw new InputError('The file is truncated, or is no array of NumPy, MATLAB or Octave.');
  }
  if (variable !== undefined) {
    throw new InputError(`A .npy file holds one array, without a name. Leave out the variable.`);
  }
  const read = (): NumericArray => parseNpy(bytes, { mostEntries });
  return [format, [{ name: '', shape: npyHeader(bytes).shape, read }]];
}

type Full = Extract<Numeric, { read: unknown }>;

/** Like `readArray`, for a variable that may stand for an array in each cell of a list. */
export async function readArrays(
  bytes: Uint8Array,
  options: ReadArrayOptions = {},
): Promise<FoundArray[]> {
  const [format, variables] = await variablesOf(bytes, options);
  const isFull = (one: Variable): one is Full => 'read' in one && !one.isLogical;
  const parts = choose(variables, isFull, options.variable);
  const [{ members }, imaginary] = parts;
  const variable = parts.map(({ name }) => name).join('+') || undefined;
  const total = members.reduce((sum, { shape }) => sum + entriesOf(shape), 0);
  requireEntries(
    members.length > 1 ? [total] : members[0].shape,
    options.mostEntries ?? MOST_ENTRIES,
  );
  if (!imaginary) return members.map((one) => ({ format, variable, ...one.read() }));

  const shapes = new Set(parts.map((part) => part.members.map(({ shape }) => shape).join(' ')));
  const unfit = new InputError(`${variable} must name two real arrays of one shape.`);
  if (parts.length > 2 || shapes.size > 1) throw unfit;
  return members.map((one, i) => {
    const [re, im] = [one.read(), imaginary.members[i].read()];
    if (re.imaginary || im.imaginary) throw unfit;
    return { format, variable, shape: re.shape, real: re.real, imaginary: im.real };
  });
}

function onlyOne<Found>(found: readonly Found[], variable?: string): Found {
  if (found.length === 1) return found[0];
  throw new InputError(
    `${variable} stands for ${found.length} arrays. Choose one by its index, as in cells{1} or structs(1).H.`,
  );
}

/**
 * Reads one array from a `.npy`, `.npz` or `.mat` file, or from the text that Octave's `save` writes.
 * @example
 * const { shape, real, imaginary } = await readArray(readFileSync('h.mat'), { variable: 'H' });
 */
export async function readArray(
  bytes: Uint8Array,
  options: ReadArrayOptions = {},
): Promise<FoundArray> {
  warnOfUnknownOptions('readArray', options, ['variable', 'mostEntries']);
  const arrays = await readArrays(bytes, options);
  return onlyOne(arrays, arrays[0].variable);
}

/** Reads one real matrix from the same files, whether it is stored as full, logical or sparse. */
export async function readSparse(
  bytes: Uint8Array,
  options: ReadArrayOptions = {},
): Promise<SparseMatrix> {
  const [, variables] = await variablesOf(bytes, options);
  const groups = choose(variables, (one): one is Numeric => 'shape' in one, options.variable);
  const found = onlyOne(
    groups.flatMap(({ members }) => members),
    groups[0].name,
  );
  if (found.shape.length !== 2) {
    throw new InputError(`The array has shape ${shapeText(found.shape)}, and is no matrix.`);
  }
  if ('read' in found) {
    requireEntries(found.shape, options.mostEntries ?? MOST_ENTRIES);
    return toSparse(found.read());
  }
  const matrix = found.readSparse();
  const count = Math.min(matrix.rows.length, matrix.columns.length);
  const [rows, columns, values] = [matrix.rows, matrix.columns, matrix.values].map((list) =>
    Array.from(list).slice(0, count),
  );
  const isInside = (i: number, axis: number): boolean => i >>> 0 === i && i < found.shape[axis];
  if (
    values.length < count ||
    !rows.every((row, i) => isInside(row, 0) && isInside(columns[i], 1))
  ) {
    throw damaged('the indices of a sparse matrix do not fit its shape');
  }
  return { shape: found.shape, rows, columns, values };
}

/** The entries of a full matrix that are not 0. */
function toSparse({ shape, real, imaginary }: NumericArray): SparseMatrix {
  if (imaginary?.some(Boolean)) throw new InputError('The matrix is complex.');
  const places: number[] = [];
  real.forEach((value, place) => value !== 0 && places.push(place));
  return {
    shape,
    rows: places.map((place) => Math.floor(place / shape[1])),
    columns: places.map((place) => place % shape[1]),
    values: places.map((place) => real[place]),
  };
}
