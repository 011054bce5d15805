import { InputError } from '@stc/core';

/** A line of a file that holds numbers. Lines are counted from 1. */
interface Line {
  readonly line: number;
  readonly numbers: readonly number[];
}

/**
 * The whole numbers of a text, line by line. Blank lines and comments after `#`, `%` or `//` are
 * dropped. Spaces, tabs, commas and semicolons all separate.
 */
export function readLines(format: string, text: string): Line[] {
  if (typeof text !== 'string') throw new InputError(`Give the text of the ${format} file.`);
  const lines = text.split(/\r\n?|\n/).map((content, i) => {
    const words = content.replace(/(?:#|%|\/\/).*/, '').match(/[^\s,;]+/g) ?? [];
    const numbers = words.map((word) => {
      const number = Number(word.replace('−', '-'));
      if (Number.isInteger(number)) return number;
      throw new InputError(
        `Line ${i + 1} of the ${format} file has ${JSON.stringify(word.slice(0, 20))}, which is ` +
          'not a whole number. A comment starts with #.',
      );
    });
    return { line: i + 1, numbers };
  });
  if (lines.some(({ numbers }) => numbers.length > 0)) {
    return lines.filter(({ numbers }) => numbers.length > 0);
  }
  throw new InputError(`The ${format} file holds no numbers.`);
}
