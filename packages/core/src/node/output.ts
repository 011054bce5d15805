import { rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { InputError } from '../errors.js';
import { Draft, removeDeadDrafts } from './draft.js';
import { explained, writeFailure } from './file-errors.js';
import { enter, isEntered } from './ledger.js';
import { refuseOverwrite, requireWritable, statOf } from './paths.js';

/** What an output is, and what it may replace. */
export interface OutputOptions {
  /** An output that can be made again has a kind, and replaces an unedited one of the same kind. */
  readonly kind?: 'figure' | 'table' | 'table of a run' | 'report' | 'recording' | 'data set';
  /** Says that nothing is lost with the file that is there, for a reason that the caller knows. */
  readonly isReplaceable?: () => boolean;
  /** Replaces any file but the `inputs`. */
  readonly force?: boolean;
  /** The files that the command reads, and its other outputs. */
  readonly inputs?: readonly (string | undefined)[];
  readonly makeFolder?: boolean;
  /** The message for a file that must be kept, where the usual one would mislead. */
  readonly refusal?: string;
}

/** A file that may be written. After a crash or a full disk, it is either all old or all new. */
export interface Output {
  readonly path: string;
  write(content: string | Uint8Array): Promise<void>;
  /** For content that comes piece by piece. */
  open(): Draft;
}

/**
 * The one rule for writing files: without `force`, an output replaces only an earlier one of its
 * kind that has not been edited since. Call it before the work starts, since it is what refuses.
 */
export function claimOutput(path: string, options: OutputOptions = {}): Output {
  const { kind, force, inputs = [], isReplaceable } = options;
  refuseOverwrite(path, inputs);
  requireWritable(path, options);
  let approved: (string | undefined)[] = [];
  let entry: string | undefined;

  /** Also runs just before each write, because the user may have saved the file meanwhile. */
  function check(): void {
    if (force || stateOf(path) === undefined || approved.includes(stateOf(path))) return;
    const isSafe = (): boolean => Boolean((kind && isEntered(kind, path)) || isReplaceable?.());
    if (explained(`Cannot read ${path}`, isSafe)) return void (approved = [stateOf(path)]);
    const cause = kind ? `, and is not an unedited ${kind} that stc wrote here` : '';
    throw new InputError(
      options.refusal ??
        `${path} exists${cause}. It is left as it is: choose another name, or replace it with \`force\`.`,
    );
  }

  /** Of a file that one run writes again and again, the ledger keeps the last state alone. */
  function remember(file: string): void {
    approved = [stateOf(path), stateOf(file)];
    const earlier = entry;
    entry = kind && enter(kind, file);
    if (earlier && earlier !== entry) rmSync(earlier, { force: true });
  }

  check();
  removeDeadDrafts(path);
  return {
    path,
    async write(content) {
      try {
        if (statOf(path)?.isFile() === false) return await writeFile(path, content);
        const { default: writeFileAtomic } = await import('write-file-atomic');
        check();
        await writeFileAtomic(path, Buffer.from(content));
        remember(path);
      } catch (error) {
        throw writeFailure(path, error);
      }
    },
    open: () =>
      new Draft(path, (draft) => {
        check();
        remember(draft);
      }),
  };
}

/** Changes whenever the file is saved. Undefined where there is nothing to lose. */
function stateOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats?.isFile() && stats.size > 0n
    ? `${stats.ino} ${stats.size} ${stats.mtimeNs}`
    : undefined;
}
