import { createReadStream, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { InputError } from '@stc/core';
import { explained } from '@stc/core/node';
import { DISK } from './folder.js';
import { isArchive, isCollection, recordingPaths } from './paths.js';

/** What radios and their tools write, the likeliest first. */
export const RAW_DATATYPES = ['cf32_le', 'ci16_le', 'ci8', 'cu8'];

/** Every datatype's parts fit so many bytes a whole number of times. */
const ALIGNMENT = 8;

/** True for standard input, and for a file or a pipe that has no SigMF metadata beside it. */
export function isRaw(input: string): boolean {
  if (input === '-') return true;
  if (isArchive(input) || isCollection(input) || /\.sigmf-meta$/i.test(input)) return false;
  return DISK.find(input) === input && !DISK.find(recordingPaths(input).meta);
}

/** The bytes of a raw capture as they come, in chunks that hold whole parts. */
export async function* rawChunks(input: string, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  const isStandard = input === '-' || input === '/dev/stdin';
  if (isStandard && process.stdin.isTTY) {
    throw new InputError('Standard input is a terminal. Pipe the samples in, or name a file.');
  }
  const stats =
    !isStandard && explained(`Cannot read ${input}`, () => statSync(input, { bigint: true }));
  if (stats && stats.isDirectory()) throw new InputError(`Cannot read ${input}: it is a folder.`);
  const stream = isStandard ? process.stdin : createReadStream(input);
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of signal ? addAbortSignal(signal, stream) : stream) {
    const bytes: Uint8Array = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    rest = bytes.subarray(bytes.length - (bytes.length % ALIGNMENT));
    yield bytes.subarray(0, bytes.length - rest.length);
  }
  yield rest;
}
