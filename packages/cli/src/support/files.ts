import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@stc/core';

/** Refuses an output that is one of the inputs, under any name or link. */
export function refuseOverwrite(output: string, inputs: readonly string[]): void {
  const clash = inputs.find((input) => identity(input) === identity(output));
  if (clash !== undefined) {
    throw new InputError(`Writing ${output} would overwrite ${clash}. Choose another name.`);
  }
}

function identity(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

// These come from a subpath that loads nothing else, so they cost no start-up time.
export { readText, requireWritable, writeAtomically } from '@stc/sim/files';
