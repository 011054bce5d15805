import * as fs from 'node:fs';
import { InputError } from '../errors.js';
import { fileErrorReason } from './file-errors.js';
import { realTarget, sibling } from './paths.js';
import { isRunning, thisWriter } from './writer.js';

/** The lock of a run on another machine lapses after this long without a heartbeat. */
const LAPSE_MS = 60_000;

/** The sole right to write a file. */
export interface Lock {
  /** Throws if another run has taken the file over, as it may while this machine sleeps. */
  confirm(): void;
  release(): void;
}

/** Keeps other runs from writing a file. After SIGKILL, the next run on this machine starts at once. */
export async function lockFile(path: string): Promise<Lock> {
  const { default: lockfile } = await import('proper-lockfile');
  const target = realTarget(path);
  const lockfilePath = sibling(target, 'lock');
  const holder = (): string =>
    fs.existsSync(lockfilePath) ? fs.readFileSync(lockfilePath, 'utf8') : '';
  const isOurs = (): boolean => holder() === thisWriter();
  const isLive = isRunning(holder());
  let isHeld = false;
  const remove = (): void => void ((!isHeld || isOurs()) && fs.unlinkSync(lockfilePath));
  try {
    if (isLive === false) fs.rmSync(lockfilePath, { force: true });
    let unlock = lockfile.lockSync(target, {
      lockfilePath,
      realpath: false,
      // A run that is only suspended has no heartbeat, and keeps its lock.
      stale: isLive ? Infinity : LAPSE_MS,
      update: LAPSE_MS / 12,
      onCompromised: () => (unlock = remove),
      // In place of an empty folder, the lock is a file that names its holder.
      fs: {
        ...fs,
        mkdirSync: (file: string) => fs.writeFileSync(file, thisWriter(), { flag: 'wx' }),
        rmdirSync: remove,
      },
    });
    isHeld = true;
    return {
      confirm() {
        if (isOurs()) return;
        throw new Error(
          `Cannot write ${path}: its lock is gone. Another run took it over, or its folder was removed.`,
        );
      },
      release: () => unlock(),
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') {
      throw new InputError(`Cannot write ${path}: ${fileErrorReason(error)}.`);
    }
    const where = isRunning(holder())
      ? ''
      : ' on another machine; its lock lapses a minute after it dies';
    throw new InputError(
      `Another run is writing ${path} (process ${holder().split('-')[0]}${where}). Wait for it, or choose another file.`,
    );
  }
}
