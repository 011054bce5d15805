import type { SnrConvention } from '@stc/channel';
import type { Measure } from '@stc/sim';

/** A column's name without case, spaces, punctuation or a unit in brackets. */
export function keyOf(name: string): string {
  return name
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]|[^a-z0-9]/g, '');
}

const SNR_NAMES: readonly (readonly [RegExp, SnrConvention | undefined])[] = [
  [/^(snrrx|rxsnr|esn[0o])(in)?(db)?$/, 'rx'],
  [/^ebn[0o](in)?(db)?$/, 'ebn0'],
  [/^(gstsnr|snrgst)(db)?$/, 'gst'],
  [/^(snr(in)?(db)?|x)$/, undefined],
];

export interface SnrColumn {
  readonly index: number;
  readonly snrAs?: SnrConvention;
}

/** Every column that holds an SNR. */
export function snrColumns(header: readonly string[]): SnrColumn[] {
  const keys = header.map(keyOf);
  return SNR_NAMES.flatMap(([pattern, snrAs]) => {
    const index = keys.findIndex((key) => pattern.test(key));
    return index < 0 ? [] : [{ index, snrAs }];
  });
}

/** The leftmost column that holds an SNR. */
export function snrColumn(header: readonly string[]): SnrColumn | undefined {
  return snrColumns(header).sort((a, b) => a.index - b.index)[0];
}

const NAMES = {
  name: ['scheme', 'name', 'label', 'curve', 'series', 'code'],
  snrAs: ['snras'],
  bpcu: ['bpcu'],
  frameLength: ['framelength'],
  channel: ['channel'],
  rx: ['rx'],
  decoder: ['decoder'],
  seed: ['seed'],
  fer: ['fer', 'bler', 'per', 'frameerrorrate', 'blockerrorrate', 'packeterrorrate'],
  ber: ['ber', 'biterrorrate'],
  cer: ['cer', 'wer', 'codeworderrorrate', 'worderrorrate'],
  ferLow: ['ferlow'],
  berLow: ['berlow'],
  cerLow: ['cerlow'],
  ferHigh: ['ferhigh'],
  berHigh: ['berhigh'],
  cerHigh: ['cerhigh'],
  ferTrials: ['frames', 'fra'],
  berTrials: ['bits'],
  cerTrials: ['codewords'],
  ferErrors: ['frameerrors', 'fe'],
  berErrors: ['biterrors', 'be'],
  cerErrors: ['codeworderrors'],
  /** Whichever measure is plotted. */
  y: ['y', 'errorrate'],
  outage: ['outage', 'outageprobability'],
} as const;

export type Role = keyof typeof NAMES;
export type Columns = Partial<Record<Role, number>>;

export function findColumns(header: readonly string[]): Columns {
  const keys = header.map(keyOf);
  const found = Object.entries(NAMES).flatMap(([role, names]) => {
    const name = names.find((one) => keys.includes(one));
    return name === undefined ? [] : [[role, keys.indexOf(name)]];
  });
  return Object.fromEntries(found);
}

/** The measure that one word of a column's name stands for, as in `FER golden`, and the rest. */
export function splitMeasure(name: string): { measure?: Measure; rest: string } {
  for (const measure of ['fer', 'ber', 'cer'] as const) {
    // "per" is too common a word.
    const words = NAMES[measure].filter((word) => word !== 'per').join('|');
    const pattern = new RegExp(`(?<![a-z0-9])(${words})(?![a-z0-9])`, 'i');
    if (!pattern.test(name)) continue;
    const rest = name
      .replace(pattern, '')
      .replace(/\(%?\)|\[%?\]/, '')
      .replace(/^[\s_:,.-]+|[\s_:,.-]+$/g, '');
    return { measure, rest: rest.replace(/^\((.*)\)$/, '$1') };
  }
  return { rest: name };
}
