import { accessSync, constants, existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@stc/core';
import { reason } from './reason.js';

/** The file that a path names once links are followed, whether or not it exists yet. */
export function realTarget(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** The name of a hidden file that belongs to `path`. */
export function sibling(path: string, suffix: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 100)}.${suffix}`);
}

/** Refuses a path that cannot be written, before any work is done for it. */
export function requireWritable(path: string, options: { makeFolder?: boolean } = {}): void {
  try {
    if (path === '') throw new Error('the name is empty');
    if (options.makeFolder) mkdirSync(dirname(path), { recursive: true });
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith('/')) throw new Error('it is a folder');
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    const folder = dirname(realTarget(path));
    if (!existsSync(folder)) throw new Error(`there is no folder ${dirname(path)}`);
    if (!statSync(folder).isDirectory()) throw new Error(`${dirname(path)} is not a folder`);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${reason(error)}.`);
  }
}

/** Replaces a file in one step: after a crash or a full disk, it is either all old or all new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // Renaming over a device or a pipe would remove it.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else await replace(realTarget(path), content, existing?.mode);
  } catch (error) {
    throw new Error(`Cannot write ${path}: ${reason(error)}.`, { cause: error });
  }
}

async function replace(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  const draft = sibling(path, `draft-${process.pid}`);
  try {
    const file = await open(draft, 'w', mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
