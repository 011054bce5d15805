import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeText } from '../encoding/index.js';
import { InputError } from '../errors.js';
import { explained } from './file-errors.js';

const MEGABYTE = 2 ** 20;

/** The bytes of a user's file or pipe, or an `InputError` that names it. */
export function readBytes(path: string, mostBytes: number = 256 * MEGABYTE): Buffer {
  return explained(`Cannot read ${path}`, () => {
    const descriptor = openSync(path, 'r');
    try {
      const stats = fstatSync(descriptor, { bigint: true });
      if (stats.isCharacterDevice()) throw new Error('it is a device');
      const chunks: Buffer[] = [];
      // A pipe does not state its size, so it is read in pieces until it passes the limit.
      for (let total = 0, size = Number(stats.size); total + size <= mostBytes; size = 0) {
        const chunk = Buffer.allocUnsafeSlow(size || 65_536);
        const count = readSync(descriptor, chunk);
        if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, count));
        total += count;
      }
    } finally {
      closeSync(descriptor);
    }
    throw new InputError(`${path} is larger than the limit of ${mostBytes / MEGABYTE} MB.`);
  });
}

/** A text file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark, with `\n` line ends. */
export function readText(path: string, mostBytes?: number): string {
  return decodeText(readBytes(path, mostBytes));
}
