import { spellOptions } from '@stc/core/internal';

/**
 * The set-up as it was typed. `scheme` is a name, or the text of a description. Where `rx`,
 * `frameLength` or `decoder` is empty, the scheme's own holds.
 */
export const DEFAULTS = {
  scheme: 'graph-2x2-4bpcu',
  rx: '',
  frameLength: '',
  channel: 'slow',
  decoder: '',
  rivals: 'best',
  limit: 'finite-length',
  snr: '',
  gainAt: '0.01',
  precision: '0.3',
  errors: '100',
  maxFrames: '1000000',
  seed: '1',
};

export type Fields = typeof DEFAULTS;
export type FieldName = keyof Fields;

export const FIELD_NAMES = Object.keys(DEFAULTS) as FieldName[];

/** What the page calls each field. */
export const LABELS: Readonly<Record<FieldName, string>> = {
  scheme: 'Description',
  rx: 'Receive antennas',
  frameLength: 'Frame length',
  channel: 'Channel parameters',
  decoder: 'Detector',
  rivals: 'Compare with',
  limit: 'Limit',
  snr: 'SNR in dB',
  gainAt: 'Target error rate',
  precision: 'Precision in dB',
  errors: 'Frame errors per point',
  maxFrames: 'Most frames per point',
  seed: 'Seed',
};

/** The fields that take one of a few values, with the words for each. */
export const OPTIONS = {
  rivals: { best: 'The best codes', uncoded: 'Uncoded', none: 'Nothing' },
  limit: { 'finite-length': 'Finite length', outage: 'Outage', none: 'None' },
};

const OPTION_LABELS: Readonly<Record<string, string>> = {
  ...LABELS,
  snrDb: LABELS.snr,
  targetFer: LABELS.gainAt,
};

/** A message of the packages, with the page's fields in place of their options and commands. */
export function inPageWords(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return spellOptions(message, (option, value) => {
    const label = Object.hasOwn(OPTION_LABELS, option) ? `“${OPTION_LABELS[option]}”` : option;
    return value === undefined ? label : `${label} = ${value}`;
  }).replace(/Run "stc list" to see them all/, 'The menu “Start from” has them all');
}
