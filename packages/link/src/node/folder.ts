import { createReadStream, existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@stc/core';
import { fileErrorReason, readBytes } from '@stc/core/node';
import { InputFile } from './files.js';

/** Where the files of a recording lie: on the disk, or in an archive. */
export interface Folder {
  /** The file of this name, or else the only one that differs from it in capitals alone. */
  find(path: string): string | undefined;
  bytes(path: string): Uint8Array;
  open(path: string): InputFile;
}

/** The most bytes of metadata in an archive. */
const MOST_BYTES = 2 ** 28;

function inAnyCase(path: string, paths: string[]): string | undefined {
  const found = paths.filter((each) => each.toLowerCase() === path.toLowerCase());
  return found.length === 1 ? found[0] : found.find((each) => each === path);
}

export const DISK: Folder = {
  find(path) {
    if (existsSync(path)) return path;
    try {
      const name = inAnyCase(basename(path), readdirSync(dirname(path)));
      return name && join(dirname(path), name);
    } catch {
      return undefined;
    }
  },
  bytes: (path) => readBytes(path),
  open: (path) => new InputFile(path),
};

/** A `.sigmf` archive, whose files are read where they lie, and the one that names its recording. */
export async function openArchive(archive: string): Promise<{ folder: Folder; path: string }> {
  const parts = await listArchive(archive);
  const paths = [...parts.keys()].filter((path) => !basename(path).startsWith('._'));
  const [collections, recordings] = [/\.sigmf-collection$/i, /\.sigmf-meta$/i].map((ending) =>
    paths.filter((path) => ending.test(path)),
  );
  const named = collections.length > 0 ? collections : recordings;
  if (named.length !== 1) {
    throw new InputError(
      named.length === 0
        ? `${archive} holds no .sigmf-meta file.`
        : `${archive} holds ${named.length} recordings. Unpack it, and name one, or list the antennas in a .sigmf-collection.`,
    );
  }
  const open = (path: string): InputFile => new InputFile(archive, parts.get(path));
  const folder: Folder = {
    open,
    // A collection names its recordings without the folders that an archive keeps them in.
    find: (path) =>
      inAnyCase(path, paths) ??
      inAnyCase(join(path.replace(/\.[^.]*$/, ''), basename(path)), paths),
    bytes(path) {
      if (parts.get(path)!.size > MOST_BYTES)
        throw new InputError(`${path} is larger than 256 MB.`);
      const file = open(path);
      try {
        return file.read(0, file.size);
      } finally {
        file.close();
      }
    },
  };
  return { folder, path: named[0] };
}

async function listArchive(archive: string): Promise<Map<string, { start: number; size: number }>> {
  new InputFile(archive).close();
  const { extract } = await import('tar-stream');
  const parts = new Map<string, { start: number; size: number }>();
  const entries = extract();
  const source = createReadStream(archive).on('error', (error) => entries.destroy(error));
  source.pipe(entries as unknown as NodeJS.WritableStream);
  try {
    for await (const entry of entries) {
      const { name, type, size } = entry.header;
      // An entry's bytes follow its header, which is one block.
      if (type === 'file') parts.set(join(archive, name), { start: entry.offset + 512, size });
      entry.resume();
    }
  } catch (error) {
    throw new InputError(
      `${archive} is truncated, or is no tar archive: ${fileErrorReason(error)}`,
    );
  } finally {
    source.destroy();
  }
  return parts;
}
