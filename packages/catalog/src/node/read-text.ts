import { readFile, stat } from 'node:fs/promises';
import { InputError } from '@stc/core';
import { utf16Encoding } from '@stc/core/internal';

/** Room for the largest trellis that `LIMITS` allows, written as a table. */
const MOST_BYTES = 64 * 2 ** 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ENAMETOOLONG: 'its name is too long',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The bytes of a user's file, or an `InputError` that names it. */
export async function readBytes(path: string, mostBytes: number = MOST_BYTES): Promise<Buffer> {
  try {
    const { size } = await stat(path);
    if (size <= mostBytes) return await readFile(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
  throw new InputError(`${path} is larger than the limit of ${mostBytes / 2 ** 20} MB.`);
}

/** A text file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark, with `\n` line ends. */
export async function readText(path: string, mostBytes?: number): Promise<string> {
  return decodeText(await readBytes(path, mostBytes));
}

export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, '\n');
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
