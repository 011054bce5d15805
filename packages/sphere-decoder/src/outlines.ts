import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import type { Corner, Outline, SearchSpace } from './contracts.js';

/** The space's outlines and crosses, checked, and each seen from both of its columns. */
export function outlinesOf({ alphabets, corners = [], outlines = [] }: SearchSpace): Outline[] {
  const sizes = alphabets.map(({ length }) => length);
  const paired = [...corners, ...outlines].flatMap(({ columns }) => columns);
  for (const column of paired) {
    requireInteger('A column of a cross or outline', column, 0, sizes.length - 1);
  }
  if (new Set(paired).size < paired.length) {
    throw new InputError('A column can belong to one cross only, or to one outline.');
  }
  return [...corners.map((corner) => cross(corner, sizes)), ...outlines].flatMap((outline) => [
    outline,
    transposed(outline, sizes),
  ]);
}

function cross({ columns, width }: Corner, sizes: readonly number[]): Outline {
  const [across, up] = columns.map((column) => sizes[column]);
  requireInteger('The width of a corner', width, 0, (Math.min(across, up) - 1) >> 1);
  const edge = (i: number): number => (i < width || i >= across - width ? width : 0);
  return { columns, ranges: Array.from({ length: across }, (_, i) => [edge(i), up - 1 - edge(i)]) };
}

function transposed({ columns: [a, b], ranges }: Outline, sizes: readonly number[]): Outline {
  if (ranges.length !== sizes[a]) {
    throw new InputError(`An outline has ${ranges.length} ranges for ${sizes[a]} values.`);
  }
  for (const [first, last] of ranges) {
    requireInteger('The first index of a range', first, 0, sizes[b] - 1);
    requireInteger('The last index of a range', last, first, sizes[b] - 1);
  }
  const rangeAt = (k: number): [number, number] => {
    const holds = ranges.map(([first, last]) => first <= k && k <= last);
    const [first, last] = [holds.indexOf(true), holds.lastIndexOf(true)];
    if (first >= 0 && !holds.slice(first, last).includes(false)) return [first, last];
    throw new InputError(`An outline has a gap where column ${b} has index ${k}.`);
  };
  return { columns: [b, a], ranges: Array.from({ length: sizes[b] }, (_, k) => rangeAt(k)) };
}
