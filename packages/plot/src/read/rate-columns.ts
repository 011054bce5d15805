import { InputError } from '@stc/core';
import type { Measure } from '@stc/sim';
import { findColumns, keyOf, snrColumns, splitMeasure } from './columns.js';
import { toNumber } from './numbers.js';
import type { Table } from './table.js';

/** Where one curve's numbers stand in a row. It has a `rate`, or else `errors` and `trials`. */
export interface RateColumns {
  /** Tells apart the curves of a table that has a column for each. */
  readonly name?: string;
  readonly theory?: boolean;
  readonly rate?: number;
  readonly low?: number;
  readonly high?: number;
  readonly errors?: number;
  readonly trials?: number;
}

/** The columns that hold `measure`: by their name, by counts, or all that name no other thing. */
export function rateColumns({ header, rows }: Table, measure: Measure): RateColumns[] {
  const columns = findColumns(header);
  const taken = new Set([...Object.values(columns), ...snrColumns(header).map((one) => one.index)]);
  const split = header.map((name, index) => ({ ...splitMeasure(name.slice(0, 200)), index }));
  const others = split.filter(({ index }) => !taken.has(index) && header[index] !== '');

  const main: RateColumns = {
    rate: columns[measure] ?? columns.y,
    low: columns[`${measure}Low`],
    high: columns[`${measure}High`],
    errors: columns[`${measure}Errors`],
    trials: columns[`${measure}Trials`],
  };
  const found: RateColumns[] = others
    .filter(
      (one) =>
        one.measure === measure && !/^(std|err|ci|var|low|high|min|max)/.test(keyOf(one.rest)),
    )
    .map(({ rest, index }) => ({ name: rest || undefined, rate: index }));
  if (main.rate !== undefined || (main.errors !== undefined && main.trials !== undefined)) {
    // "FER (golden)" beside "FER (silver)" has the key of the plain column, and a name.
    const name = found.length > 0 && main.rate !== undefined ? split[main.rate].rest : '';
    found.unshift({ ...main, name: name || undefined });
  }
  if (columns.outage !== undefined && measure === 'fer')
    found.push({ name: 'outage', rate: columns.outage, theory: true });
  if (found.length > 0) return found;

  const namesMeasures =
    split.some((one) => one.measure) ||
    Object.keys(columns).some((role) => /^([fbc]er|outage)/.test(role));
  const numeric = others.filter(({ index }) =>
    rows.some(({ cells }) => !Number.isNaN(toNumber(cells[index]))),
  );
  if (!namesMeasures && numeric.length > 0)
    return numeric.map(({ index }) => ({ name: header[index], rate: index }));
  throw new InputError(
    `none of its columns (${header.join(', ').slice(0, 200)}) gives the ${measure}. Plot another measure, or name a column ${measure}.`,
  );
}
