import type { Analysis, Figure } from '../analysis/types.js';

export const short = (value: number): string => String(Number(value.toPrecision(5)));

export const decibels = (value: number): string => value.toFixed(2).replace(/^-(0\.00)$/, '$1');

/** A determinant, also in units of the inner code's where there is one. */
export function withDelta(value: number, { innerDeterminant }: Analysis): string {
  return innerDeterminant ? `${short(value)} = ${short(value / innerDeterminant)}δ` : short(value);
}

/** The sign that stands before a figure which is not exact. */
export const relation = ({ certainty }: Pick<Figure, 'certainty'>): string =>
  ({ exact: '', bound: '≥ ', limited: '≤ ' })[certainty];
