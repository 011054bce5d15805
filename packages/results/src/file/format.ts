import type { Curve, Results } from '../types.js';
import { setArraysApart, withArrays, type Arrays } from './arrays.js';

/** Wraps curves as the content of a results file. */
export function toResults<C extends Curve>(
  curves: C[],
  origin: Pick<Results, 'command' | 'versions'> = {},
): Results<C> {
  const { command, versions } = origin;
  return {
    format: 'stc-results',
    version: 2,
    ...(command && { command: command.map(withoutPassword) }),
    ...(versions && { versions }),
    curves,
  };
}

/** Drops the credentials and the query of a URL. A password may itself hold `@`, `/` or `?`. */
function withoutPassword(word: string): string {
  return /:\/\//.test(word) ? word.replace(/:\/\/.*@/s, '://').replace(/[?#].*/s, '') : word;
}

/** The text of a results file: indented JSON, with each list of numbers on one line. */
export function formatResults(results: Results): string {
  const { text, arrays } = formatWithoutArrays(results);
  return [...withArrays(text, arrays)].join('');
}

/** The same text, short of the long arrays that it refers to. */
export function formatWithoutArrays(results: Results): { text: string; arrays: Arrays } {
  const { text, arrays } = setArraysApart(results, 2);
  // A line break never stands inside a JSON string, so this touches no text.
  const numberList = /\[\n[-+\d.e,\s]+\]/g;
  const oneLine = (list: string): string => list.replace(/\s+/g, '').replaceAll(',', ', ');
  return { text: `${text.replace(numberList, oneLine)}\n`, arrays };
}
