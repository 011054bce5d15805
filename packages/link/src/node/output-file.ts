import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@stc/core';
import { explained } from './files.js';

/** A file that takes its name only when it is complete, so that a failure leaves the old one. */
export class OutputFile {
  private readonly target: string;
  private readonly draft: string;
  /** A pipe or a device is written to, not replaced. */
  private readonly isStream: boolean;
  private readonly descriptor: number;

  constructor(path: string) {
    const what = `Cannot write ${path}`;
    // Without bigint, the stat of a pipe upsets Node 20's realpath, and so later imports.
    const old = explained(what, () => fs.statSync(path, { bigint: true, throwIfNoEntry: false }));
    if (old?.isDirectory() || /(^|[/\\])$/.test(path)) {
      throw new InputError(`${what}: it names a folder. Give the name of a file.`);
    }
    if (old) explained(what, () => fs.accessSync(path, fs.constants.W_OK));
    this.isStream = old !== undefined && !old.isFile();
    this.target = old?.isFile() ? fs.realpathSync.native(path) : path;
    const folder = this.isStream
      ? tmpdir()
      : explained(what, () => fs.realpathSync.native(dirname(this.target)));
    this.draft = join(folder, `.stc-${randomUUID()}.part`);
    this.descriptor = explained(what, () => fs.openSync(this.draft, 'wx', old && Number(old.mode)));
  }

  /** Writes at `position`, or after the last bytes that were written without one. */
  write(bytes: Uint8Array, position?: number): void {
    for (let done = 0; done < bytes.length;) {
      const at = position === undefined ? null : position + done;
      done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, at);
    }
  }

  /** Whatever was never written reads as zeros. */
  resize(length: number): void {
    fs.ftruncateSync(this.descriptor, length);
  }

  async commit(): Promise<void> {
    if (!this.isStream) return fs.renameSync(this.draft, this.target);
    await pipeline(fs.createReadStream(this.draft), fs.createWriteStream(this.target));
  }

  /** Call it whether or not the file was committed. */
  close(): void {
    fs.closeSync(this.descriptor);
    fs.rmSync(this.draft, { force: true });
  }
}
