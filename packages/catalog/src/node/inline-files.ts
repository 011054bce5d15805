import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '@stc/core';
import { within } from '@stc/core/internal';
import { readText } from '@stc/core/node';
import { parseFsm } from '@stc/trellis';
import { trellisSchema, trellisTables } from '../schemes/parts/trellis.js';
import { parseText } from '../text/parse.js';
import { MOST_BYTES } from './read-text.js';
import { OUTER_CODE_FILES } from '../transceivers/matrix.js';
import { validate } from '../validate.js';

/** The fields that may be given as `{ file: NAME }`, and how each reads its file. */
const READERS: Readonly<Record<string, (text: string, path: string) => unknown>> = {
  trellis(text, path) {
    if (!/\.(json|ya?ml)$/i.test(path)) return within(path, () => trellisTables(parseFsm(text)));
    const trellis = validate(trellisSchema, parseText(text, path), path);
    if (!namesFile(trellis)) return trellis;
    throw new InputError(`${path} must hold a trellis, not the name of another file.`);
  },
  ...OUTER_CODE_FILES,
};

const namesFile = (value: unknown): value is { file: string } =>
  typeof Object(value).file === 'string';

/** Puts the content of each file that a description names in its place, so that it stands alone. */
export function inlineFiles(fields: object, descriptionPath: string, prefix = ''): void {
  for (const [field, value] of Object.entries(fields) as [string, unknown][]) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) continue;
    if (!Object.hasOwn(READERS, field) || !namesFile(value)) {
      inlineFiles(value, descriptionPath, `${prefix}${field}.`);
      continue;
    }
    const path = isAbsolute(value.file) ? value.file : join(dirname(descriptionPath), value.file);
    const read = (): unknown => READERS[field](readText(path, MOST_BYTES), path);
    Object.assign(fields, { [field]: within(`${prefix}${field}.file`, read) });
  }
}
