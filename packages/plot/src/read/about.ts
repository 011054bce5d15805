import { SNR_CONVENTIONS, type SnrConvention } from '@stc/channel/snr';
import { toNumber } from '@stc/formats';
import { settingName } from '@stc/results/internal';
import type { Series } from '../curves/series.js';
import { keyOf, type About } from './columns.js';
import { Cells } from './points.js';
import type { Sheet } from './sheets.js';
import type { Source } from './sources.js';

/** Where the columns that describe a curve stand. */
export type AboutColumns = Partial<Record<About | 'rate', number>>;

/** All that is known of a curve but its points. */
export type Description = Omit<Series, 'points'>;

/** Of two columns of one kind the first counts, except that `scheme` and `name` come before others. */
export function aboutColumns({ names, columns, isExport }: Sheet): AboutColumns {
  const found = Object.fromEntries(columns.map(({ kind }, i) => [kind, i]).toReversed());
  const name = names.findIndex(
    (one, i) => columns[i].kind === 'name' && /^(scheme|name)$/.test(keyOf(one)),
  );
  const { snrAs, bpcu, frameLength, channel, parameters, rx, decoder, seed, setup } = found;
  return {
    ...{ name: name < 0 ? found.name : name, snrAs, bpcu, frameLength },
    ...{ channel, parameters, rx, decoder, seed, setup },
    // In other people's tables a rate is that of the code.
    rate: isExport ? names.indexOf('rate') : undefined,
  };
}

export function describe(
  cells: Cells,
  about: AboutColumns,
  source: Source,
  fallback: string,
): Description {
  const [rx, seed, frameLength] = [about.rx, about.seed, about.frameLength].map((i) =>
    cells.count(i),
  );
  const [channel, decoder] = [cells.text(about.channel), cells.text(about.decoder)];
  const details = {
    channel,
    'channel.parameters': cells.text(about.parameters),
    rx: rx === undefined ? undefined : `${rx} rx`,
    decoder,
    seed: seed === undefined ? undefined : `seed ${seed}`,
    definition: cells.text(about.setup),
  };
  return {
    name: [cells.text(about.name), source.name].filter(Boolean).join(' ') || fallback,
    snrAs: source.snrs[0].snrAs ?? convention(cells, about.snrAs),
    bpcu: cells.number(about.bpcu),
    rate: cells.number(about.rate),
    frameLength,
    theory: source.theory,
    details: given(details),
    settings: given<number | string>({ channel, rx, decoder, seed, 'frame-length': frameLength }),
  };
}

/** Release 0.2 exported no version, and counted Eb/N0 at the nominal rate. */
export function snrShift({ names }: Sheet, { snrAs, bpcu, rate }: Description): number {
  const isNominal = snrAs === 'ebn0' && bpcu && rate && !names.includes('version');
  return isNominal ? 10 * Math.log10(bpcu / rate) : 0;
}

/** Adds what a further column says. A number needs the column's name beside it, and a word does not. */
export function withSetting(curve: Description, column: string, cell = ''): Description {
  if (cell === '') return curve;
  const [key, number] = [settingName(column), toNumber(cell)];
  const isWord = Number.isNaN(number);
  return {
    ...curve,
    details: { ...curve.details, [key]: isWord ? cell : `${column}=${number}` },
    settings: { ...curve.settings, [key]: isWord ? cell : number },
  };
}

/** A table that gives both Es/N0 and Eb/N0 tells its rate by their difference. */
export function impliedRate({ names, rows }: Sheet, source: Source): number | undefined {
  const [symbol, bit] = ['rx', 'ebn0'].map((one) => source.snrs.find(({ snrAs }) => snrAs === one));
  if (!symbol || !bit || symbol.unit === 'linear' || bit.unit === 'linear') return undefined;
  const gaps = rows
    .map((row) => new Cells(names, row))
    .map((cells) => (cells.number(symbol.index) ?? NaN) - (cells.number(bit.index) ?? NaN));
  return gaps.every((gap) => Math.abs(gap - gaps[0]) < 0.025) ? 10 ** (gaps[0] / 10) : undefined;
}

function convention(cells: Cells, column = -1): SnrConvention | undefined {
  const text = cells.text(column)?.toLowerCase();
  if (text === undefined) return undefined;
  return SNR_CONVENTIONS.find((one) => one === text) ?? cells.refuse(column, 'rx, ebn0 or gst');
}

function given<Value>(fields: Record<string, Value | undefined>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Record<string, Value>;
}
