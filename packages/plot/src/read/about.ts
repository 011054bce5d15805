import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { toNumber } from '@stc/formats';
import { settingName } from '@stc/results/internal';
import type { Series } from '../curves/series.js';
import { keyOf, type About } from './columns.js';
import type { Cells } from './points.js';
import type { Sheet } from './sheets.js';
import type { Source } from './sources.js';

/** All that is known of a curve but its points. */
export type Description = Omit<Series, 'points'>;

/** Of two columns of one kind the first counts, except that `scheme` and `name` come before others. */
export function aboutColumns({ names, columns }: Sheet): Map<About, number> {
  const found = columns.flatMap((one, i) => ('about' in one ? [[one.about, i] as const] : []));
  const name = found.filter(([, i]) => /^(scheme|name)$/.test(keyOf(names[i])));
  return new Map([...name, ...found].toReversed());
}

/** What a row says of its curve. */
export function describe(cells: Cells, at: Map<About, number>, source: Source): Description {
  const text = (about: About): string | undefined => cells.text(at.get(about));
  const count = (about: About): number | undefined => cells.count(at.get(about));
  const [rx, seed, frameLength] = [count('rx'), count('seed'), count('frameLength')];
  const [channel, decoder, axis] = [text('channel'), text('decoder'), text('snrAs')];
  const snrAs = SNR_CONVENTIONS.find((one) => one === axis?.toLowerCase());
  if (axis && !snrAs) cells.refuse(at.get('snrAs')!, 'rx, ebn0 or gst');
  return {
    name: [text('name'), source.name].filter(Boolean).join(' '),
    snrAs: source.snrs[0].snrAs ?? snrAs,
    bpcu: cells.number(at.get('bpcu')),
    rate: cells.number(at.get('trueRate')),
    ...{ frameLength, theory: source.theory, measure: source.measure },
    details: given({
      ...{ channel, 'channel.parameters': text('parameters'), rx: rx ? `${rx} rx` : undefined },
      ...{ decoder, seed: text('seed') && `seed ${seed}`, definition: text('setup') },
    }),
    settings: given<number | string>({ channel, rx, decoder, seed, 'frame-length': frameLength }),
  };
}

const given = <Value>(fields: Record<string, Value | undefined>): Record<string, Value> =>
  JSON.parse(JSON.stringify(fields));

/** Release 0.2 exported no version, and counted Eb/N0 at the nominal rate. */
export function snrShift({ names }: Sheet, { snrAs, bpcu, rate }: Description): number {
  const isNominal = snrAs === 'ebn0' && bpcu && rate && !names.includes('version');
  return isNominal ? 10 * Math.log10(bpcu / rate) : 0;
}

/** Adds what a further column says. A number needs the column's name beside it, and a word does not. */
export function withSetting(curve: Description, column: string, cell: string): Description {
  const [key, number, word] = [settingName(column), toNumber(cell), cell || `no ${column}`];
  const [detail, setting] = Number.isNaN(number) ? [word, word] : [`${column}=${number}`, number];
  const details = { ...curve.details, [key]: detail };
  return { ...curve, details, settings: { ...curve.settings, [key]: setting } };
}

/** A table that gives both Es/N0 and Eb/N0 tells its rate by their difference. */
export function impliedRate({ rows }: Sheet, { snrs }: Source): number | undefined {
  const [symbol, bit] = ['rx', 'ebn0'].map((one) => snrs.find(({ snrAs }) => snrAs === one));
  if (!symbol || !bit || symbol.unit === 'linear' || bit.unit === 'linear') return undefined;
  const gaps = rows.map(({ cells }) => toNumber(cells[symbol.index]) - toNumber(cells[bit.index]));
  return gaps.every((gap) => Math.abs(gap - gaps[0]) < 0.025) ? 10 ** (gaps[0] / 10) : undefined;
}
