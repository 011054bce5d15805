import { InputError } from '@stc/core';
import { recordBytes, type Contents, type WriteAt } from './container.js';
import { matContainer } from './mat.js';
import { npzContainer } from './npz.js';

export type { ArrayLayout } from './container.js';

export interface ArrayWriter {
  /** Adds one record, which has the values of each array under its name. */
  append(record: Readonly<Record<string, ArrayLike<number> | undefined>>): void;
}

/** A variable of a MAT-file ends at 2³¹ bytes, and a plain ZIP archive at twice that. */
const MOST_BYTES = 2e9;
const BATCH_BYTES = 2 ** 24;

/**
 * Writes the arrays of a `.npz` or `.mat` file record by record, up to 2 GB in all. It holds 16 MB,
 * or one record if that is more. The last record completes the file.
 * @example
 * const arrays = [{ name: 'H', type: 'complex', shape: [2, 2] }] as const;
 * const writer = arrayWriter('npz', { arrays, records: 1000, texts: {} }, writeAt);
 */
export function arrayWriter(
  format: 'npz' | 'mat',
  contents: Contents,
  write: WriteAt,
): ArrayWriter {
  const { arrays, records } = contents;
  const size = arrays.reduce((sum, array) => sum + recordBytes(array), 0);
  if (records * size > MOST_BYTES) {
    throw new InputError(
      `That is ${+((records * size) / 1e9).toPrecision(3)} GB, and a file holds up to ${MOST_BYTES / 1e9} GB, ` +
        `which is ${Math.floor(MOST_BYTES / size)} of them.`,
    );
  }
  const { stores, finish } = { npz: npzContainer, mat: matContainer }[format](contents, write);
  const capacity = Math.min(records, Math.ceil(BATCH_BYTES / size));
  const batches = arrays.map((array) => {
    const { buffer } = new Uint8Array(capacity * recordBytes(array));
    return array.type === 'uint8' ? new Uint8Array(buffer) : new Float64Array(buffer);
  });
  let [stored, held] = [0, 0];
  return {
    append(record) {
      batches.forEach((batch, i) => {
        const [values, length] = [record[arrays[i].name], batch.length / capacity];
        if (values?.length === length) return batch.set(values, held * length);
        throw new InputError(`${arrays[i].name} takes ${length} numbers, not ${values?.length}.`);
      });
      const isLast = stored + ++held === records;
      if (held < capacity && !isLast) return;
      batches.forEach((batch, i) =>
        stores[i](batch.subarray(0, (held * batch.length) / capacity), stored),
      );
      [stored, held] = [stored + held, 0];
      if (isLast) finish();
    },
  };
}
