import { InputError } from '@stc/core';
import { damaged, entriesOf, fromColumnOrder, fromPairs, MOST_ENTRIES } from './array.js';
import { requireEntries, shapeText, type NumericArray } from './array.js';
import { charactersOf, isNumberType, readNumbers, viewOf } from './bytes.js';

export const NPY_MARK = '\x93NUMPY';
/** NumPy itself refuses a header of over 10,000 bytes. */
const MOST_HEADER_BYTES = 10_012;

export interface NpyHeader {
  readonly shape: number[];
  /** Such as `<c16`. Absent from an array of records. */
  readonly descr?: string;
  /** How each real number is stored. Absent from an array that holds something else. */
  readonly type?: string;
  readonly isComplex: boolean;
  readonly isColumnOrder: boolean;
  /** Where the numbers start and end. */
  readonly start: number;
  readonly end: number;
}

export function npyHeader(bytes: Uint8Array): NpyHeader {
  if (charactersOf(bytes.subarray(0, 6)) !== NPY_MARK) {
    throw new InputError('This is not a .npy file: it does not start with the mark of NumPy.');
  }
  if (bytes.length < 12) throw damaged('it ends in its header');
  const view = viewOf(bytes);
  const [from, length] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const start = from + length;
  if (start > Math.min(bytes.length, MOST_HEADER_BYTES)) throw damaged('it ends in its header');
  const text = charactersOf(bytes.subarray(from, start)).replaceAll('"', "'");
  const lengths = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(text)?.[1];
  const order = /'fortran_order'\s*:\s*(True|False)/.exec(text)?.[1];
  if (lengths === undefined || !order) throw damaged('its header gives no shape and order');
  const shape = (lengths.match(/\d+/g) ?? []).map(Number);
  const descr = /'descr'\s*:\s*'([^']*)'/.exec(text)?.[1];
  const [, kind = '', size = '0'] = /^[<>|=]?([a-z])(\d+)$/.exec(descr ?? '') ?? [];
  const isComplex = kind === 'c';
  const type = isComplex ? `f${Number(size) / 2}` : kind + size;
  return {
    shape,
    descr,
    type: isNumberType(type) ? type : undefined,
    isComplex,
    isColumnOrder: order === 'True',
    start,
    end: start + entriesOf(shape) * Number(size),
  };
}

export const contentOf = ({ descr }: NpyHeader): string =>
  descr ? `values of type ${descr}` : 'records';

/**
 * Reads what `numpy.save` wrote: real or complex numbers of any size and byte order.
 * @example
 * const { shape, real, imaginary } = parseNpy(readFileSync('h.npy'));
 */
export function parseNpy(bytes: Uint8Array, options: { mostEntries?: number } = {}): NumericArray {
  const header = npyHeader(bytes);
  const { shape, type, start, end } = header;
  if (!type) {
    throw new InputError(
      `The array holds ${contentOf(header)}. Save it as one array of numbers, with np.stack or astype("<c16").`,
    );
  }
  requireEntries(shape, options.mostEntries ?? MOST_ENTRIES);
  if (bytes.length !== end) {
    const fault = bytes.length < end ? 'is truncated' : 'holds more than one array';
    throw new InputError(
      `The file ${fault}: shape ${shapeText(shape)} takes ${end - start} bytes, and there are ${bytes.length - start}.`,
    );
  }
  const values = readNumbers(bytes.subarray(start), type, header.descr?.[0] !== '>');
  const array = header.isComplex ? fromPairs(shape, values) : { shape, real: values };
  return header.isColumnOrder ? fromColumnOrder(array) : array;
}
