import { InputError, isInputError } from '../errors.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links form a loop',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file size limit is reached',
};

/** Why a file operation failed, in plain words. */
export function fileErrorReason(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return REASONS[code ?? ''] ?? message;
}

/** Runs `action`, and turns its failure into an `InputError` that begins with `what`. */
export function explained<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`${what}: ${fileErrorReason(error)}.`, { cause: error });
  }
}

/** A write that fails after its path was checked is no fault of the input. */
export function writeFailure(path: string, cause: unknown): Error {
  if (isInputError(cause)) return cause;
  return new Error(`Cannot write ${path}: ${fileErrorReason(cause)}.`, { cause });
}
