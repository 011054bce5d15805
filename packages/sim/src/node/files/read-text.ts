import { readFileSync, statSync } from 'node:fs';
import { InputError } from '@stc/core';
import { utf16Encoding } from '@stc/core/internal';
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
  return new TextDecoder(utf16Encoding(bytes) ?? 'utf-8').decode(bytes);
}
