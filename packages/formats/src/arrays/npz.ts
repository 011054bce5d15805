import { InputError, isInputError } from '@stc/core';
import crc32 from 'crc-32';
import { unzipSync, type Unzipped } from 'fflate';
import { damaged, fromStarts, MOST_LISTED_BYTES, requireFewVariables } from './array.js';
import type { NumericArray, SparseMatrix, Variable } from './array.js';
import { charactersOf, viewOf } from './bytes.js';
import { contentOf, npyHeader, parseNpy } from './npy.js';

/** Room for the directory at the end of an archive. */
const DIRECTORY_BYTES = 2 ** 18;

/** The members that are wanted, without `.npy` in their names. The others are empty. */
function unpack(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array> {
  const members = new Map<string, Uint8Array>();
  const bare = (name: string): string => name.replace(/\.npy$/, '');
  let [count, total] = [0, 0];
  let files: Unzipped;
  try {
    files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        requireFewVariables(++count);
        members.set(bare(name), new Uint8Array());
        if (!name.endsWith('.npy') || !isWanted(bare(name))) return false;
        if ((total += originalSize) <= MOST_LISTED_BYTES) return true;
        throw new InputError(
          `The archive is too large: it unpacks to over ${MOST_LISTED_BYTES / 2 ** 20} MB. Name one variable, or save a part of it.`,
        );
      },
    });
  } catch (error) {
    throw isInputError(error)
      ? error
      : damaged(`it cannot be unpacked (${(error as Error).message})`);
  }
  for (const [name, content] of Object.entries(files)) {
    if (!listsChecksum(bytes, crc32.buf(content))) throw damaged('its checksum is wrong');
    members.set(bare(name), content);
  }
  return members;
}

/** fflate neither checks a member's checksum nor hands it out. */
function listsChecksum(archive: Uint8Array, checksum: number): boolean {
  const view = viewOf(archive.subarray(-DIRECTORY_BYTES));
  for (let at = view.byteLength - 4; at >= 0; at--) {
    if (view.getInt32(at, true) === checksum) return true;
  }
  return false;
}

/** The arrays of `numpy.savez` or `savez_compressed`, or the matrix of `scipy.sparse.save_npz`. */
export function npzVariables(bytes: Uint8Array, isWanted: (name: string) => boolean): Variable[] {
  const members = unpack(bytes, isWanted);
  if (['format', 'shape', 'data'].every((name) => members.get(name)?.length)) {
    const matrix = scipyMatrix(members);
    return [{ name: 'matrix', shape: matrix.shape, readSparse: () => matrix }];
  }
  return Array.from(members, ([name, content]): Variable => {
    if (content.length === 0) return { name, holds: 'not read' };
    const header = npyHeader(content);
    if (!header.type) return { name, holds: contentOf(header) };
    const read = (): NumericArray => parseNpy(content, { mostEntries: Infinity });
    return { name, shape: header.shape, isLogical: header.type === 'b1', read };
  });
}

function scipyMatrix(members: Map<string, Uint8Array>): SparseMatrix {
  const numbers = (name: string): Float64Array => {
    if (!members.has(name)) throw damaged(`its sparse matrix has no ${name}`);
    const { real, imaginary } = parseNpy(members.get(name)!);
    if (imaginary) throw new InputError('The sparse matrix is complex.');
    return real;
  };
  const layout = charactersOf(members.get('format')!.subarray(-12)).replaceAll('\0', '').slice(-3);
  const [shape, values] = [[...numbers('shape')], numbers('data')];
  const lines = (axis: number): Float64Array =>
    fromStarts(numbers('indptr'), shape[axis], values.length);
  if (layout === 'coo') return { shape, rows: numbers('row'), columns: numbers('col'), values };
  if (layout === 'csr') return { shape, rows: lines(0), columns: numbers('indices'), values };
  if (layout === 'csc') return { shape, rows: numbers('indices'), columns: lines(1), values };
  throw new InputError(`The sparse matrix has the layout ${layout}. Save it with tocsr().`);
}
