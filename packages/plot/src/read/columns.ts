import type { SnrConvention } from '@stc/channel/snr';
import type { Measure } from '@stc/results';

/** What the name of a column says. `rest` is what is left of the name, and may name a curve. */
export type Column =
  | SnrColumn
  | { readonly kind: 'rate'; measure?: Measure; readonly rest: string; readonly theory?: boolean }
  | { readonly kind: 'errors' | 'trials'; readonly measure: Measure }
  | { readonly kind: 'about'; readonly about: About }
  | { readonly kind: 'scaled' | 'setting' | 'ignore' | 'unknown' };

export interface SnrColumn {
  readonly kind: 'snr';
  readonly snrAs?: SnrConvention;
  readonly unit?: 'db' | 'linear';
  readonly rest: string;
}

/** Columns that describe a curve, and the names that they go by. */
const ABOUT = {
  name: /^(scheme|name|label|curve|series|code)$/,
  snrAs: /^snras$/,
  bpcu: /^bpcu$/,
  frameLength: /^framelength$/,
  channel: /^channel$/,
  parameters: /^channelparameters$/,
  rx: /^rx$/,
  decoder: /^decoder$/,
  seed: /^seed$/,
  setup: /^setup$/,
  trueRate: /^truerate$/,
};

export type About = keyof typeof ABOUT;

/** How a run went says nothing of its rates. */
const IGNORED = /^(seconds|runtime|elapsed|status|stop|(sim|dec)?[ci]?thr|latency|etrt)$/;

const OUTAGE: Column = { kind: 'rate', measure: 'fer', rest: 'outage', theory: true };

const SNRS: readonly (readonly [string, SnrConvention?])[] = [
  ['snr rx|rx snr|snr per receive antenna|e s n [0o]', 'rx'],
  ['e b n [0o]|snr per bit', 'ebn0'],
  ['gst snr|snr gst', 'gst'],
  ['snr|x'],
];

/** For each measure: its names, what it counts, and AFF3CT's names for the trials and the errors. */
const MEASURES: readonly (readonly [Measure, string, string, string?, string?])[] = [
  ['fer', 'fer|bler|(?:frame|block|packet) error rate', 'frame|block|packet', 'fra', 'fe'],
  ['ber', 'ber|bit error rate', 'bit', undefined, 'be'],
  ['cer', 'cer|wer|(?:code)?word error rate', 'codeword'],
];

/** After a number, as in 95%, the sign is no unit. */
export const PERCENT = /(?<![a-z])(in )?((?<!\d ?)%|per ?cent(age)?|pct)(?![a-z])|(?<=[a-z])%/i;

/** A factor or a logarithm, which would change what the numbers mean. */
const SCALED = /(?<![a-z-])(log\d*|lg|ln|db|ppm)(?![a-z-])|[x×*·] ?1[0e]|10 ?\^|\de-?\d|‰/i;

/** A name without case, spaces or punctuation. */
export function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/**
 * The name without the words of `pattern`, or undefined if they are not in it. A space in the
 * pattern stands for any punctuation, or none.
 */
export function without(name: string, pattern: string): string | undefined {
  const source = pattern.replaceAll(' ', '[^a-z0-9]{0,4}');
  const words = new RegExp(`(?<![a-z0-9])(?:${source})(?![a-z])`, 'i');
  if (!words.test(name)) return undefined;
  return name
    .replace(words, '')
    .replace(/[([]\s*[)\]]|[${}]/g, '')
    .replace(/^[\s_:,./-]+|[\s_:,./-]+$/g, '')
    .replace(/^[([](.*)[)\]]$/, '$1')
    .replace(/^[^\p{L}\d]*$/u, '');
}

function snrColumn(name: string): SnrColumn | undefined {
  for (const [pattern, snrAs] of SNRS) {
    const bare = without(name, `(?:${pattern})(?:(?:in)?(?:db|lin(?:ear)?))?`);
    if (bare === undefined) continue;
    const linear = /lin(ear)?(?![a-z])|(?<![a-z])ratio/i.test(name);
    const unit = /db(?![a-z])/i.test(name) ? 'db' : linear ? 'linear' : undefined;
    const rest = without(bare, '(?:in )?(?:db|lin(?:ear)?(?: scale)?|ratio)') ?? bare;
    // An x is a common letter, so it stands alone or with a number.
    if (!snrAs && !/snr/i.test(name) && !/^\d*$/.test(rest)) return undefined;
    return { kind: 'snr', snrAs, unit, rest };
  }
  return undefined;
}

export function columnOf(written: string): Column {
  const name = written.slice(0, 200).normalize('NFKC').replace(PERCENT, '');
  const key = keyOf(name.replace(/\(.*?\)|\[.*?\]/g, ''));
  const about = (Object.keys(ABOUT) as About[]).find((one) => ABOUT[one].test(key));
  if (about) return { kind: 'about', about };
  if (IGNORED.test(key)) return { kind: 'ignore' };
  if (/^outage(probability)?$/.test(key)) return OUTAGE;
  for (const [measure, names, things, trials, errors] of MEASURES) {
    const counts = (what: string): boolean =>
      new RegExp(`^(num|n|total)?(${things})${what}$`).test(keyOf(name));
    if (key === trials || counts('s')) return { kind: 'trials', measure };
    if (key === errors || counts('errors')) return { kind: 'errors', measure };
    // "per" is too common a word to stand beside others.
    const all = key === 'per' && measure === 'fer' ? 'per' : names;
    const rest = without(name.replace(/(?<=er)(?=Low|High)/, ' '), all);
    if (rest === undefined) continue;
    return SCALED.test(rest) && !/snr|n_?[0o]/i.test(rest)
      ? { kind: 'scaled' }
      : { kind: 'rate', measure, rest };
  }
  if (/^(y\d*|errorrate)$/.test(keyOf(name)) || key === 'errorrate') {
    const rest = without(name, 'y|error rate') ?? '';
    return SCALED.test(rest) ? { kind: 'scaled' } : { kind: 'rate', rest };
  }
  return snrColumn(name) ?? { kind: 'unknown' };
}
