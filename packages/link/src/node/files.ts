import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@stc/core';
import { explained } from '@stc/core/node';
import { crc32 } from '../packet/packet.js';

/** Bytes that are read at a time. */
const CHUNK = 2 ** 16;

/** An ordinary file, or a part of one, open for reading at any position. */
export class InputFile {
  readonly size: number;
  private readonly start: number;
  private readonly descriptor: number;
  private buffer = new Uint8Array(0);

  constructor(
    readonly path: string,
    part?: { readonly start: number; readonly size: number },
  ) {
    const stats = explained(`Cannot read ${path}`, () => statSync(path, { bigint: true }));
    if (!stats.isFile()) {
      const cause = stats.isDirectory()
        ? 'a folder'
        : 'a pipe or a device; save it to a file first';
      throw new InputError(`Cannot read ${path}: it is ${cause}.`);
    }
    ({ start: this.start, size: this.size } = part ?? { start: 0, size: Number(stats.size) });
    this.descriptor = explained(`Cannot read ${path}`, () => openSync(path, 'r'));
  }

  /** The bytes from `first` up to `end`, valid until the next call. */
  read(first: number, end: number): Uint8Array {
    const length = end - first;
    if (this.buffer.length < length) this.buffer = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const count = readSync(
        this.descriptor,
        this.buffer,
        done,
        length - done,
        this.start + first + done,
      );
      if (count === 0) throw new InputError(`${this.path} was truncated while it was being read.`);
      done += count;
    }
    return this.buffer.subarray(0, length);
  }

  *chunks(): Generator<Uint8Array> {
    for (let at = 0; at < this.size; at += CHUNK)
      yield this.read(at, Math.min(this.size, at + CHUNK));
  }

  /** The CRC-32 of the whole. */
  checksum(): number {
    let checksum = 0;
    for (const chunk of this.chunks()) checksum = crc32(chunk, checksum);
    return checksum;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** Visits the items until `visit` returns true. Other work, and an abort, get a turn every 50 ms. */
export async function visitEach<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  signal: AbortSignal | undefined,
  visit: (item: Item) => unknown,
): Promise<void> {
  let until = 0;
  for await (const item of items) {
    if (Date.now() > until) {
      await setImmediate();
      signal?.throwIfAborted();
      until = Date.now() + 50;
    }
    if (visit(item) === true) break;
  }
  signal?.throwIfAborted();
}
