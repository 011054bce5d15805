import { InputError } from '@stc/core';
import type { ParityCheckMatrixLike } from '@stc/ldpc';
import { z } from 'zod';

const count = z.int().min(1);
const places = z.array(z.int().min(0));
const bitRows = z.array(z.array(z.int().min(0).max(1)));
const punctured = places.optional().describe('The columns that are not sent, counted from 0.');

const matrixFile = z.strictObject({
  file: z.string().min(1),
  variable: z.string().min(1).optional().describe('Which array of the file to read.'),
  blockSize: count.optional().describe('Makes a table of numbers a table of shifts.'),
  transposed: z.boolean().optional().describe('True if the rows of the file are the bits.'),
  punctured,
});

export type MatrixFile = z.output<typeof matrixFile>;

export const matrixSchema = z.union(
  [
    z
      .strictObject({ columns: count, checks: z.array(places), punctured })
      .describe('For each check, the columns of its ones, counted from 0.'),
    bitRows.describe('The rows, written out as 0s and 1s.'),
    matrixFile.describe(
      'An .alist or .qc file, a table, or an array of NumPy or MATLAB, relative to the description.',
    ),
  ],
  { error: 'expected "columns" and "checks", rows of 0s and 1s, or "file"' },
);

export function buildMatrix(description: z.output<typeof matrixSchema>): ParityCheckMatrixLike {
  if (!('file' in description)) return description;
  throw new InputError('Only loadTransceiver, from @stc/catalog/node, reads a matrix from a file.');
}
