import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '@stc/core';
import { within } from '@stc/core/internal';
import { readBytes, readText } from '@stc/core/node';
import { parseFsm } from '@stc/trellis';
import { trellisSchema, trellisTables } from '../schemes/parts/trellis.js';
import { parseText } from '../text/parse.js';
import { MOST_BYTES } from './read-text.js';
import type { MatrixFile } from '../transceivers/matrix.js';
import { validate } from '../validate.js';

/** The fields that may be given as `{ file: NAME }`, and how each reads its file. */
const READERS: Readonly<Record<string, (path: string, given: MatrixFile) => unknown>> = {
  trellis(path) {
    const text = readText(path, MOST_BYTES);
    if (!/\.(json|ya?ml)$/i.test(path)) return within(path, () => trellisTables(parseFsm(text)));
    const trellis = validate(trellisSchema, parseText(text, path), path);
    if (!namesFile(trellis)) return trellis;
    throw new InputError(`${path} must hold a trellis, not the name of another file.`);
  },
  async matrix(path, given) {
    const bytes = readBytes(path, MOST_BYTES);
    const { readMatrix } = await import('./read-matrix.js');
    return within(path, () => readMatrix(bytes, given));
  },
};

const namesFile = (value: unknown): value is { file: string } =>
  typeof Object(value).file === 'string';

/** Puts the content of each file that a description names in its place, so that it stands alone. */
export async function inlineFiles(
  fields: object,
  descriptionPath: string,
  prefix = '',
): Promise<void> {
  for (const [field, value] of Object.entries(fields) as [string, unknown][]) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) continue;
    if (!Object.hasOwn(READERS, field) || !namesFile(value)) {
      await inlineFiles(value, descriptionPath, `${prefix}${field}.`);
      continue;
    }
    const path = isAbsolute(value.file) ? value.file : join(dirname(descriptionPath), value.file);
    const read = (): unknown => READERS[field](path, value);
    Object.assign(fields, { [field]: await within(`${prefix}${field}.file`, read) });
  }
}
