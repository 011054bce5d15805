import { readFileSync, statSync } from 'node:fs';
import { InputError } from '@stc/core';
import { reason } from './reason.js';

const MOST_MEGABYTES = 256;

/** Reads a UTF-8 or UTF-16 text file, without its byte-order mark. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) throw new Error('it is a device');
    if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is over ${MOST_MEGABYTES} MB`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${reason(error)}.`);
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
