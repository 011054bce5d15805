import { InputError } from '@stc/core';
import { isList, requireInteger } from '@stc/core/internal';

/** A path that arrives `delay` whole samples after the burst's start. */
export interface Echo {
  readonly delay: number;
  readonly powerDb: number;
}

/** What two real radios add to fading and noise. By default they add nothing. */
export interface Impairments {
  /** Paths that each fade by themselves. Their powers are scaled to sum to 1. */
  readonly echoes?: readonly Echo[];
  /** Samples before the first burst, which hold noise. A fraction shifts all the samples. */
  readonly delay?: number;
  /** Samples of noise after each burst. */
  readonly gap?: number;
  /** In cycles a sample. */
  readonly carrierOffset?: number;
  /** Parts per million by which the receiver's sample clock is fast. */
  readonly clockOffsetPpm?: number;
  /** The receiver's DC offset, beside the mean power of the signal. */
  readonly dcOffsetDb?: number;
  /** The gain of each receive antenna, which acts on its noise too. */
  readonly gainsDb?: readonly number[];
  /** Runs of samples that the receiver loses, counted before any is lost. */
  readonly lose?: readonly { readonly first: number; readonly count: number }[];
}

export const IMPAIRMENTS = [
  ...['echoes', 'delay', 'gap', 'carrierOffset', 'clockOffsetPpm', 'dcOffsetDb', 'gainsDb', 'lose'],
];

const LONGEST_ECHO = 512;
const MOST_ECHOES = 64;
const LONGEST_WAIT = 1e9;

export function requireRange(what: string, value: number, least: number, most: number): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw new InputError(`${what} must be a number from ${least} to ${most}, not ${value}.`);
}

export function checkImpairments(impairments: Impairments, rx: number): void {
  const { echoes, delay = 0, gap = 0, carrierOffset = 0, clockOffsetPpm = 0 } = impairments;
  const { dcOffsetDb = 0, gainsDb, lose = [] } = impairments;
  if (echoes) requireInteger('The number of echoes', echoes.length, 1, MOST_ECHOES);
  for (const echo of echoes ?? []) {
    requireInteger("An echo's delay", echo.delay, 0, LONGEST_ECHO);
    requireRange("An echo's power in dB", echo.powerDb, -200, 200);
  }
  requireRange('The delay', delay, 0, LONGEST_WAIT);
  requireInteger('The gap', gap, 0, LONGEST_WAIT);
  requireRange('The carrier offset, in cycles a sample,', carrierOffset, -0.5, 0.5);
  requireRange('The clock offset in ppm', clockOffsetPpm, -10_000, 10_000);
  requireRange('The DC offset in dB', dcOffsetDb, -200, 200);
  if (gainsDb && !(isList(gainsDb) && gainsDb.length === rx)) {
    throw new InputError(`Give one gain for each of the ${rx} receive antennas.`);
  }
  for (const gain of gainsDb ?? []) requireRange('A gain in dB', gain, -200, 200);
  for (const { first, count } of lose) {
    requireInteger('The first lost sample', first, 0);
    requireInteger('The number of lost samples', count, 1);
  }
}
