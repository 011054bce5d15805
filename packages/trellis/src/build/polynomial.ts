import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

/**
 * A polynomial in the delay D: text such as `1+2D^2`, or its coefficients of D⁰, D¹, … as a string
 * of digits (`102`) or as a list. A bare number is a constant.
 */
export type Polynomial = string | number | readonly number[];

/** No trellis within the limit on states has a longer delay. */
const LONGEST_DELAY = 16;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The coefficients of D⁰, D¹, …, without trailing zeros. */
export function coefficientsOf(polynomial: Polynomial, modulus: number): number[] {
  const coefficients = read(polynomial, modulus);
  for (const coefficient of coefficients) {
    requireInteger(`Each coefficient of "${polynomial}"`, coefficient, 0, modulus - 1);
  }
  return coefficients.slice(0, coefficients.findLastIndex(Boolean) + 1);
}

function read(polynomial: Polynomial, modulus: number): readonly number[] {
  if (Array.isArray(polynomial)) return polynomial;
  if (typeof polynomial === 'number' && polynomial < modulus) return [polynomial];
  if (typeof polynomial !== 'string') {
    throw new InputError(
      `Write the polynomial ${String(polynomial)} as text, such as "1+D^2" or "101".`,
    );
  }
  const text = polynomial.replace(/\s/g, '');
  if (/^\d+$/.test(text)) return Array.from(text, Number);
  const carets = text.replace(/[⁰¹²³⁴-⁹]+/g, (run) => {
    return `^${Array.from(run, (digit) => SUPERSCRIPTS.indexOf(digit)).join('')}`;
  });
  const coefficients = new Array<number>(LONGEST_DELAY + 1).fill(0);
  for (const term of carets.split('+')) {
    const match = /^(?:(\d+)|(?:(\d+)\*?)?D(?:\^(\d+))?)$/i.exec(term);
    if (!match) {
      throw new InputError(`"${polynomial}" is not a polynomial such as "1+2D+D^2" or "121".`);
    }
    const [, constant, factor = '1', power = '1'] = match;
    const delay = constant ? 0 : Number(power);
    requireInteger(`Each power of D in "${polynomial}"`, delay, 0, LONGEST_DELAY);
    coefficients[delay] += Number(constant ?? factor);
  }
  return coefficients;
}
