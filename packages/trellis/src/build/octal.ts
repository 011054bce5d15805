import { InputError } from '@stc/core';

/** An octal numeral, as text or as the number that reads the same: `'171'` or `171`. */
export type Octal = number | string;

export function fromOctal(what: string, numeral: Octal): number {
  const isScalar = typeof numeral === 'number' || typeof numeral === 'string';
  const digits = isScalar ? /^\s*(?:0o)?([0-7]+)\s*$/.exec(String(numeral))?.[1] : undefined;
  if (digits) return parseInt(digits, 8);
  const shown = JSON.stringify(numeral);
  throw new InputError(`${what} must be an octal numeral, with digits 0 to 7, not ${shown}.`);
}

export function toOctal(value: number): number {
  return Number(value.toString(8));
}
