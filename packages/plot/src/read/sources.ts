import { InputError } from '@stc/core';
import { toNumber } from '@stc/formats';
import type { Measure } from '@stc/results';
import { quoted } from '../curves/series.js';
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
type Rate = Pick<Source, 'measure' | 'theory' | 'low' | 'high'> & Placed<{ rest: string }>;

/** No error rate is measured at a higher SNR in dB. */
const MOST_LIKELY_DB = 100;
const LEVEL = '(?:95 )?(?:ci|conf(?:idence)?) (?:95)?';
const LOW = 'lo(?:w(?:er)?)?';
const END = `(?:${LEVEL} )?(?:${LOW}|hi(?:gh)?|upper)(?: (?:${LEVEL}|95))?`;
/** A spread or an extreme of a rate, which is no curve, and no 95% interval either. */
const STATISTIC =
  /(?<![a-z])(std(ev|err)?|sd|sem|var(iance)?|ci|conf(idence)?)(?![a-z])|±|(?<![a-z])(err|min|max|margin)$/i;

/** The curves of `measure` in a sheet, by their columns. */
export function sourcesOf(
  sheet: Sheet,
  measure: Measure,
  say: (warning: string) => void,
): Source[] {
  const columns = sheet.columns.map((column, index) => ({ ...column, index }));
  const rates = ratesOf(sheet, columns);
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
    const other = columns.find(({ kind }) => kind === 'unknown' || kind === 'scaled');
    const advice = other ? `give ${hint(sheet, other.index, measure)}` : `name a column ${measure}`;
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
    const isBeside = (index: number): boolean =>
      snrsFor({ index, rest: '' }, snrs, marks)[0] === snr;
    const own = (all: number[]): number | undefined => (head === owner ? all : []).find(isBeside);
    const hasBlocks = blocks.some(([other]) => other !== snr);
    const group = groupOf(sheet, head.index, hasBlocks ? snr.index : head.index);
    const name = [group, head.rest || (hasBlocks && snr.rest)].filter(Boolean).join(' ');
    checkSnr(sheet, snr, name, say);
    return {
      ...{ ...head, name, snrs: blocks[i], rate: isCounted ? undefined : head.index },
      ...{ errors: own(errors), trials: own(trials), frames: own(counts('trials', 'fer')) },
    };
  });
}

/** Refuses an SNR column whose numbers could mean two things, and names words that are left over. */
function checkSnr(
  sheet: Sheet,
  { index, unit, rest }: Placed<SnrColumn>,
  curve: string,
  say: (warning: string) => void,
): void {
  const cells = sheet.rows.map((row) => row.cells[index] ?? '');
  const marked = cells.filter((cell) => /[.,]/.test(cell));
  const isGrouped = marked.every((cell) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell));
  if (unit === 'linear' && isGrouped && marked.length > 0 && marked.length < cells.length) {
    throw new InputError(`the SNR ${marked[0]} may have thousands or decimals. Write it as 1.5e3.`);
  }
  const hints = ['snr', 'snr_linear', 'ebn0'].map((as) => hint(sheet, index, as)).join(' or ');
  const doubt = `column ${quoted(sheet.names[index])} may not be the SNR in dB. Give ${hints}.`;
  if (!unit && cells.some((cell) => toNumber(cell) > MOST_LIKELY_DB)) throw new InputError(doubt);
  if (!keyOf(curve).includes(keyOf(rest))) say(doubt);
}

/** Frame errors, unless the columns name only another measure. */
export function measureOf({ columns }: Sheet): Measure {
  const named = columns.map((one) => 'measure' in one && one.kind !== 'trials' && one.measure);
  return named.includes('fer') ? 'fer' : named.find(Boolean) || 'fer';
}

/** Where columns share a name, the line above tells them apart: over the rate or its SNR, or to the left. */
function groupOf({ names, groups }: Sheet, rate: number, snr: number): string | undefined {
  if (groups.length < 2 || names.indexOf(names[rate]) === names.lastIndexOf(names[rate]))
    return undefined;
  return groups[rate] || groups[snr] || groups.slice(0, rate).findLast(Boolean);
}

/** The columns of rates, each with those that hold the ends of its interval. */
function ratesOf({ names, rows }: Sheet, columns: readonly Placed<Column>[]): Rate[] {
  // Where no column says that it is a rate, each column of numbers is a curve.
  const isOpen = !columns.some(({ kind }) => /^(rate|scaled|errors)$/.test(kind));
  const all = columns.flatMap((column): (Rate & { isCurve: boolean })[] => {
    const { index, kind } = column;
    if (kind === 'rate') return [{ ...column, isCurve: true }];
    const isNumbers = rows.some(({ cells }) => !Number.isNaN(toNumber(cells[index])));
    const isUnnamed = kind === 'unknown' && names[index] && isNumbers;
    return isUnnamed ? [{ index, rest: names[index], isCurve: isOpen }] : [];
  });
  const plain = all.filter(({ rest, isCurve }) => isCurve && without(rest, END) === undefined);
  const isEnd = ({ index, rest, measure }: Rate): boolean => {
    const of = without(rest, END);
    const end = without(rest, LOW) === undefined ? 'high' : 'low';
    const fitting = plain.filter((one) => (measure ?? one.measure) === (one.measure ?? measure));
    const named = fitting.filter((one) => of !== undefined && keyOf(one.rest) === keyOf(of));
    const near = named.length === 0 && of === '' ? fitting : named;
    const owner = near.findLast((one) => one.index < index) ?? named[0];
    if (!owner || owner[end] !== undefined) return false;
    Object.assign(owner, { [end]: index });
    return true;
  };
  return all.filter((one) => !isEnd(one) && one.isCurve && !STATISTIC.test(one.rest));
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
