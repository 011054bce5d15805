import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../errors.js';

/** Refuses an output that is one of the inputs, under any name or link. */
export function refuseOverwrite(output: string, inputs: readonly string[]): void {
  const written = identity(output);
  const clash = inputs.find((input) => identity(input) === written);
  if (clash !== undefined) {
    throw new InputError(`Writing ${output} would overwrite ${clash}. Choose another name.`);
  }
}

/** The same for every name of one file: relative, through symbolic links or by a hard link. */
function identity(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}
