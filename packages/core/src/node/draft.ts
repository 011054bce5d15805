import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { onExit } from 'signal-exit';
import { writeFailure } from './file-errors.js';
import { realTarget, sibling, statOf } from './paths.js';
import { isRunning, thisWriter } from './writer.js';

const DRAFT_NAME = /^\..+\.draft-(\d+-[0-9a-z]{8}[-\d]+)$/;
const DAY_MS = 86_400_000;
/** On Windows a virus scanner or an indexer may hold a file for a moment, which fails a rename. */
const PATIENCE = { timeout: 3000 };

/** A file that is written piece by piece, and takes its name only when it is complete. */
export class Draft {
  private readonly draft: string;
  private readonly old?: fs.BigIntStats;
  private readonly descriptor: number;
  private readonly unhook: () => void;

  /** `approve` sees the finished draft, and may throw to keep the old file. */
  constructor(
    private readonly path: string,
    private readonly approve: (draft: string) => void,
  ) {
    const old = (this.old = this.attempt(() => statOf(path)));
    const beside = old?.isFile() === false ? join(tmpdir(), 'stc') : realTarget(path);
    this.draft = sibling(beside, `draft-${thisWriter()}-${randomInt(2 ** 32)}`);
    this.descriptor = this.attempt(() => fs.openSync(this.draft, 'wx', old && Number(old.mode)));
    this.unhook = onExit(() => fs.rmSync(this.draft, { force: true }));
  }

  /** Writes at `position`, or after the last bytes that were written without one. */
  write(bytes: Uint8Array, position?: number): void {
    for (let done = 0; done < bytes.length;) {
      const at = position === undefined ? null : position + done;
      done += this.attempt(() =>
        fs.writeSync(this.descriptor, bytes, done, bytes.length - done, at),
      );
    }
  }

  /** Whatever was never written reads as zeros. */
  resize(length: number): void {
    this.attempt(() => fs.ftruncateSync(this.descriptor, length));
  }

  async commit(): Promise<void> {
    const { draft, path } = this;
    try {
      // Renaming over a pipe or a device would remove it.
      if (this.old?.isFile() === false) {
        return await pipeline(fs.createReadStream(draft), fs.createWriteStream(path));
      }
      await promisify(fs.fsync)(this.descriptor);
      const { default: stubbornFs } = await import('stubborn-fs');
      this.approve(draft);
      await stubbornFs.retry.rename(PATIENCE)(draft, realTarget(path));
    } catch (error) {
      throw writeFailure(path, error);
    }
  }

  /** Call it whether or not the file was committed. */
  close(): void {
    this.unhook();
    fs.closeSync(this.descriptor);
    fs.rmSync(this.draft, { force: true });
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw writeFailure(this.path, error);
    }
  }
}

/** Removes the drafts of killed runs. One from another machine must have lain still for a day. */
export function removeDeadDrafts(path: string): void {
  try {
    const folder = dirname(realTarget(path));
    for (const name of fs.readdirSync(folder)) {
      const [, writer] = DRAFT_NAME.exec(name) ?? [];
      if (!writer) continue;
      const draft = join(folder, name);
      const isOld = Date.now() - fs.statSync(draft).mtimeMs > DAY_MS;
      if (!(isRunning(writer) ?? !isOld)) fs.rmSync(draft);
    }
  } catch {
    // Tidying is no reason to fail: a pipe has no folder, and another run may be quicker.
  }
}
