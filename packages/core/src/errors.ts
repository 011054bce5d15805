/** The caller's input is at fault. The message names the cause and, where there is one, the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Also true for errors from another thread or from another copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return (error as { name?: unknown } | null | undefined)?.name === 'InputError';
}

/** Refuses anything but a whole number from `least` to `most`. */
export function requireInteger(
  what: string,
  value: number,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range =
    most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const shown = typeof value === 'string' ? `the text "${value}"` : String(value);
  throw new InputError(`${what} must be a whole number ${range}, not ${shown}.`);
}

/** Refuses NaN, infinities and entries that are not numbers. */
export function requireFinite(what: string, values: ArrayLike<number>): void {
  if (typeof values?.length !== 'number')
    throw new InputError(`${what} must be a list of numbers.`);
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new InputError(`${what} must hold finite numbers, but entry ${i} is ${values[i]}.`);
    }
  }
}
