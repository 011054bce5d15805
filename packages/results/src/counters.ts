import type { Counters } from '@stc/core';
import type { Point } from './types.js';

const isLargest = (name: string): boolean => name.startsWith('max');

/** Adds one count to the sums, or keeps the larger of two whose name begins with `max`. */
export function addCount(sums: Counters, name: string, count: number, weight = 1): void {
  const sum = Object.hasOwn(sums, name) ? sums[name] : 0;
  sums[name] = isLargest(name) ? Math.max(sum, count) : sum + weight * count;
}

/** The fields that counters give a point: `meanRounds` for `rounds`, and `maxNodes` as it is. */
export function perFrame(sums: Counters, frames: number): Counters {
  return Object.fromEntries(
    Object.entries(sums).map(([name, sum]) =>
      isLargest(name)
        ? [name, sum]
        : [`mean${name[0].toUpperCase()}${name.slice(1)}`, sum / frames],
    ),
  );
}

/** Those fields of a point, whatever their names. */
export function effortsOf(point: Point): Counters {
  return Object.fromEntries(
    Object.entries(point).filter(
      ([name, value]) => /^(max|mean(?!Transmissions))/.test(name) && typeof value === 'number',
    ),
  );
}
