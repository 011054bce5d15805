import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { explained } from './file-errors.js';

/** Without bigint, the stat of a pipe upsets Node 20's realpath, and so later imports. */
export const statOf = (path: string): fs.BigIntStats | undefined =>
  fs.statSync(path, { bigint: true, throwIfNoEntry: false });

/** The file that a path names once links are followed, whether or not it exists yet. */
export function realTarget(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync.native(path) : resolve(path);
}

/** The name of a hidden file that belongs to `path`. */
export function sibling(path: string, suffix: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 100)}.${suffix}`);
}

/** Refuses a path that cannot be written. */
export function requireWritable(path: string, options: { makeFolder?: boolean } = {}): void {
  explained(`Cannot write ${path}`, () => {
    if (path === '') throw new Error('the name is empty');
    if (options.makeFolder) fs.mkdirSync(dirname(path), { recursive: true });
    const existing = statOf(path);
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder');
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return;
    const folder = dirname(realTarget(path));
    if (!fs.existsSync(folder)) throw new Error(`there is no folder ${dirname(path)}`);
    if (!statOf(folder)!.isDirectory()) throw new Error(`${dirname(path)} is not a folder`);
    fs.accessSync(folder, fs.constants.W_OK);
  });
}

/** Refuses an output that is one of the inputs, under any name or link. */
export function refuseOverwrite(output: string, inputs: readonly (string | undefined)[]): void {
  const written = identity(output);
  const clash = inputs.find((input) => input !== undefined && identity(input) === written);
  if (clash !== undefined) {
    throw new InputError(`Writing ${output} would overwrite ${clash}. Choose another name.`);
  }
}

/** The same for every name of one file: relative, through symbolic links or by a hard link. */
function identity(path: string): string {
  try {
    const { dev, ino } = fs.statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}
