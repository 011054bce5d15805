import { InputError } from '@stc/core';
import { snrColumn } from './columns.js';
import type { Row, Table } from './table.js';

/** The header of AFF3CT's table is a comment with bars between the names. */
const HEADER = /^[ \t]*#.*\|[ \t]*FRA[ \t]*\|/im;

export function isAff3ct(text: string): boolean {
  return HEADER.test(text);
}

const cellsOf = (line: string): string[] => line.split(/\|+/).map((cell) => cell.trim());

/** The table of an AFF3CT trace, whose columns vary by version, and what its preamble says. */
export function readAff3ct(text: string): Table & { title?: string; channel?: string } {
  let header: string[] | undefined;
  const rows: Row[] = [];
  text.split('\n').forEach((source, i) => {
    if (HEADER.test(source)) {
      const names = cellsOf(source.replace('#', ''));
      if (header && String(header) !== String(names)) {
        throw new InputError(
          `line ${i + 1} starts a table with other columns. Give each its own file.`,
        );
      }
      header = names;
    } else if (
      header &&
      /^\s*[^#\s(]/.test(source) &&
      (source.includes('|') || /^\s*-?\d/.test(source))
    ) {
      const cells = cellsOf(source.replace(/#.*/, ''));
      if (cells.length !== header.length) {
        throw new InputError(
          `line ${i + 1} has ${cells.length} cells under ${header.length} names. Is the trace cut short?`,
        );
      }
      rows.push({ line: i + 1, cells });
    }
  });
  if (!header || !snrColumn(header))
    throw new InputError('this AFF3CT trace has no column of Eb/N0 or Es/N0.');
  const channel = /^#\s*\* Channel\b.*\n#\s*\*\* Type\s*=\s*(\S+)/m.exec(text)?.[1].toLowerCase();
  return {
    header,
    rows,
    channel,
    title: /^[ \t]*title[ \t]*=(.*)$/im.exec(text)?.[1].trim() || undefined,
  };
}
