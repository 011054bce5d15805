import { InputError } from '@stc/core';
import { toNumber } from '@stc/formats';
import type { Measure } from '@stc/results';
import { keyOf, without, type Column, type SnrColumn } from './columns.js';
import { hint, type Sheet } from './sheets.js';

/** The columns that hold one curve's numbers. It has a `rate`, or else `errors` and `trials`. */
export interface Source {
  /** Tells apart the curves of a table that has columns for each. */
  readonly name: string;
  readonly theory?: boolean;
  /** Absent where the columns do not say which rate they hold. */
  readonly measure?: Measure;
  /** The SNR to draw, and then any others that stand beside it. */
  readonly snrs: readonly Placed<SnrColumn>[];
  readonly rate?: number;
  readonly low?: number;
  readonly high?: number;
  readonly errors?: number;
  readonly trials?: number;
  /** The count of frames, whichever measure is read. */
  readonly frames?: number;
}

type Placed<Kind> = Kind & { readonly index: number };
type Rate = Placed<{ rest: string; measure?: Measure; theory?: boolean }>;

const LEVEL = '(?:95 )?(?:ci|conf(?:idence)?) (?:95)?';
const ENDS = { low: 'lo(?:w(?:er)?)?', high: 'hi(?:gh)?|upper' };
/** A spread or an extreme of a rate, which is no curve, and no 95% interval either. */
const STATISTIC =
  /(?<![a-z])(std(ev|err)?|sd|sem|var(iance)?|ci|conf(idence)?)(?![a-z])|±|(?<![a-z])(err|min|max|margin)$/i;

/** The curves of `measure` in a sheet, by their columns. */
export function sourcesOf(sheet: Sheet, measure: Measure): Source[] {
  const columns = sheet.columns.map((column, index) => ({ ...column, index }));
  const { rates, ends } = ratesOf(sheet, columns, measure);
  const snrs = columns.filter((column) => column.kind === 'snr');
  const list = sheet.names.join(', ').slice(0, 200);
  if (snrs.length === 0) {
    throw new InputError(
      `none of its columns (${list}) is the SNR. Name one snr or ebn0, or say which it is, as in ${hint(sheet, 0, 'snr')}.`,
    );
  }
  const counts = (kind: 'errors' | 'trials', of: Measure): number[] =>
    columns.flatMap((one) => (one.kind === kind && one.measure === of ? one.index : []));
  const [errors, trials] = [counts('errors', measure), counts('trials', measure)];
  const wanted = rates.filter((rate) => (rate.measure ?? measure) === measure);
  const isCounted = wanted.length === 0 && trials.length > 0;
  const heads: Rate[] = isCounted ? errors.map((index) => ({ index, rest: '', measure })) : wanted;
  if (heads.length === 0) {
    const other = columns.find(({ kind }) => kind === 'unknown' || kind === 'scaled')?.index;
    const advice =
      other === undefined
        ? `name a column ${measure}`
        : `say which does, as in ${hint(sheet, other, measure)}`;
    throw new InputError(
      `none of its columns (${list}) gives the ${measure}. Choose another \`measure\`, or ${advice}.`,
    );
  }

  const marks = [...rates, ...heads].map(({ index }) => index);
  const blocks = heads.map((head) => snrsFor(head, snrs, marks));
  return heads.map((head, i) => {
    const [snr] = blocks[i];
    // Counts belong to a curve if no other could claim them.
    const rivals = heads.filter((one, j) => !one.theory && blocks[j][0] === snr);
    const owner = rivals.length === 1 ? rivals[0] : rivals.find(({ rest }) => rest === '');
    const own = (indices: number[]): number | undefined =>
      head === owner
        ? indices.find((index) => snrsFor({ index, rest: '' }, snrs, marks)[0] === snr)
        : undefined;
    const hasBlocks = blocks.some(([other]) => other !== snr);
    const group = groupOf(sheet, head.index, hasBlocks ? snr.index : head.index);
    return {
      name: [group, head.rest || (hasBlocks && snr.rest)].filter(Boolean).join(' '),
      theory: head.theory,
      measure: head.measure,
      snrs: blocks[i],
      ...(!isCounted && { rate: head.index, ...ends.get(head.index) }),
      ...{ errors: own(errors), trials: own(trials), frames: own(counts('trials', 'fer')) },
    };
  });
}

/** Frame errors, unless the columns name only another measure. */
export function measureOf(sheets: readonly Sheet[]): Measure {
  const named = sheets.flatMap(({ columns }) =>
    columns.flatMap((one) =>
      one.kind === 'rate' || one.kind === 'errors' ? (one.measure ?? []) : [],
    ),
  );
  return named.includes('fer') ? 'fer' : (named[0] ?? 'fer');
}

/** Where columns share a name, the line above tells them apart: over the rate or its SNR, or to the left. */
function groupOf({ names, groups }: Sheet, rate: number, snr: number): string | undefined {
  if (groups.length < 2 || names.indexOf(names[rate]) === names.lastIndexOf(names[rate]))
    return undefined;
  return groups[rate] || groups[snr] || groups.slice(0, rate).findLast(Boolean);
}

/** The columns of rates, and for each the columns that hold the ends of its interval. */
function ratesOf(
  { names, rows }: Sheet,
  columns: readonly Placed<Column>[],
  measure: Measure,
): { rates: Rate[]; ends: Map<number, { low?: number; high?: number }> } {
  const namesRates = columns.some(({ kind }) => /^(rate|scaled|errors|outage)$/.test(kind));
  const isNumbers = (index: number): boolean =>
    rows.some(({ cells }) => !Number.isNaN(toNumber(cells[index])));
  const candidates = columns.flatMap((column): (Rate & { isCurve: boolean })[] => {
    const { index, kind } = column;
    if (kind === 'rate') return [{ ...column, isCurve: true }];
    if (kind === 'outage')
      return [{ index, rest: 'outage', measure: 'fer', theory: true, isCurve: true }];
    // Where no column says that it is a rate, each column of numbers is a curve.
    const isOpen = kind === 'unknown' && names[index] && isNumbers(index);
    return isOpen ? [{ index, rest: names[index], isCurve: !namesRates }] : [];
  });

  const ends = new Map<number, { low?: number; high?: number }>();
  const isEnd = (column: Rate): boolean =>
    (['low', 'high'] as const).some((end) => {
      const rest = without(column.rest, `(?:${LEVEL} )?(?:${ENDS[end]})(?: (?:${LEVEL}|95))?`);
      if (rest === undefined) return false;
      const fitting = candidates.filter(
        (one) =>
          one.isCurve &&
          one !== column &&
          (one.measure ?? measure) === (column.measure ?? one.measure ?? measure),
      );
      const before = fitting.filter(({ index }) => index < column.index && !isTaken(index));
      const isNamed = (one: Rate): boolean => keyOf(one.rest) === keyOf(rest);
      const owner =
        before.findLast(isNamed) ??
        fitting.find(isNamed) ??
        (rest === '' ? before.at(-1) : undefined);
      if (!owner || ends.get(owner.index)?.[end] !== undefined) return false;
      ends.set(owner.index, { ...ends.get(owner.index), [end]: column.index });
      return true;
    });
  const isTaken = (index: number): boolean =>
    [...ends.values()].some(({ low, high }) => index === low || index === high);
  const rates = candidates.filter((one) => !isEnd(one) && one.isCurve && !STATISTIC.test(one.rest));
  return { rates, ends };
}

/**
 * The SNR columns of a rate, the best first: those that share its name, or else the nearest run of
 * them. That run is on its left, unless the table starts with a rate. `marks` are the rates' places.
 */
function snrsFor(
  { index, rest }: Rate,
  all: readonly Placed<SnrColumn>[],
  marks: readonly number[],
): Placed<SnrColumn>[] {
  const bare = all.filter((snr) => snr.rest === '');
  const snrs = bare.length > 0 ? bare : all;
  const between = (a: number, b: number): boolean =>
    marks.some((mark) => Math.min(a, b) < mark && mark < Math.max(a, b));
  const nearest = between(-1, snrs[0].index)
    ? (snrs.find((snr) => snr.index > index) ?? snrs.at(-1)!)
    : (snrs.findLast((snr) => snr.index < index) ?? snrs[0]);
  const named = all.filter((snr) => rest !== '' && keyOf(snr.rest) === keyOf(rest));
  const run = named.length > 0 ? named : snrs.filter((snr) => !between(snr.index, nearest.index));
  // Eb/N0 beside Es/N0 is the one that was stepped; the other is rounded.
  const rank = ({ snrAs, unit }: SnrColumn): number =>
    Number(snrAs !== 'ebn0') + 2 * Number(unit === 'linear');
  const isFirstOfKind = (snr: SnrColumn, i: number): boolean =>
    i === run.findIndex((one) => one.snrAs === snr.snrAs && rank(one) === rank(snr));
  return run.filter(isFirstOfKind).sort((a, b) => rank(a) - rank(b));
}
