import { InputError } from '@stc/core';

/** The two files of a recording. */
export interface RecordingPaths {
  readonly meta: string;
  readonly data: string;
}

export const isCollection = (path: string): boolean => /\.sigmf-collection$/i.test(path);
export const isArchive = (path: string): boolean => /\.sigmf$/i.test(path);

/** Either file's name, or the name that they share, stands for a recording. */
export function recordingPaths(path: string): RecordingPaths {
  if (/\.sigmf\.(gz|xz|zip)$/i.test(path)) {
    throw new InputError(`${path} names a compressed archive. Use NAME.sigmf or NAME.sigmf-meta.`);
  }
  if (isCollection(path) || isArchive(path)) {
    const kind = isArchive(path) ? 'an archive' : 'a collection';
    throw new InputError(`${path} names ${kind}, which is only read. Write NAME.sigmf-meta.`);
  }
  const base = path.replace(/\.sigmf-(meta|data)$/i, '');
  if (/(^|[/\\])\.{0,2}$/.test(base)) {
    throw new InputError(`"${path}" names no recording. Write NAME.sigmf-meta.`);
  }
  const named = (ending: string): string =>
    path.toLowerCase().endsWith(ending) ? path : base + ending;
  return { meta: named('.sigmf-meta'), data: named('.sigmf-data') };
}
