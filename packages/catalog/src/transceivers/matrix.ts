import { InputError } from '@stc/core';
import { within } from '@stc/core/internal';
import { parseAlist, parseQc, type ParityCheckMatrixLike } from '@stc/ldpc';
import { z } from 'zod';

const count = z.int().min(1);
const places = z.array(z.int().min(0));
const bitRows = z.array(z.array(z.int().min(0).max(1)));

export const matrixSchema = z.union(
  [
    z
      .strictObject({ columns: count, checks: z.array(places), punctured: places.optional() })
      .describe('For each check, the columns of its ones, counted from 0.'),
    bitRows.describe('The rows, written out as 0s and 1s.'),
    z
      .strictObject({ file: z.string().min(1) })
      .describe('An .alist or .qc file, relative to the description.'),
  ],
  { error: 'expected "columns" and "checks", rows of 0s and 1s, or "file"' },
);

/** Readers of the files that a field of an outer code may name, as in `matrix: { file: h.alist }`. */
export const OUTER_CODE_FILES: Readonly<Record<string, (text: string, path: string) => unknown>> = {
  matrix: (text, path) => within(path, () => (/\.qc$/i.test(path) ? parseQc : parseAlist)(text)),
};

export function buildMatrix(description: z.output<typeof matrixSchema>): ParityCheckMatrixLike {
  if (!('file' in description)) return description;
  throw new InputError('Only loadTransceiver, from @stc/catalog/node, reads a matrix from a file.');
}
