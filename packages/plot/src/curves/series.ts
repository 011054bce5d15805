import type { SnrConvention } from '@stc/channel/snr';
import { InputError } from '@stc/core';
import type { Measure } from '@stc/results';
import { shorten } from '../svg/text.js';

/** One error rate. A rate of 0 is drawn as the upper bound `high`. */
export interface SeriesPoint {
  readonly snrDb: number;
  readonly rate: number;
  /** The ends of an interval around the rate. */
  readonly low?: number;
  readonly high?: number;
  /** True while the point is still being measured. It is drawn pale. */
  readonly isUnfinished?: boolean;
}

/** A curve that is not a simulation's result: a formula, a bound, someone else's figures. */
export interface Series {
  readonly name: string;
  readonly points: readonly SeriesPoint[];
  /** Which error rate the points are, if that is known. */
  readonly measure?: Measure;
  /** What `snrDb` means. Without it the series is drawn as it is, on any axis. */
  readonly snrAs?: SnrConvention;
  /** Bits per channel use, which a change of SNR convention needs. */
  readonly bpcu?: number;
  /** The true rate, after tail, pilots and prefix, at which Eb/N0 is counted. The default is `bpcu`. */
  readonly rate?: number;
  /** Channel uses in a frame. */
  readonly frameLength?: number;
  /** True for outage, bounds and formulas: a line without markers, which no gain refers to. */
  readonly theory?: boolean;
  /** Such as `{ channel: 'slow' }`. The legend shows the details in which the curves differ. */
  readonly details?: Readonly<Record<string, string>>;
  /** Such as `{ pilots: 4 }`, for a figure `against` one of them. Its detail has the same key. */
  readonly settings?: Readonly<Record<string, number | string>>;
}

/** The most points in one figure. */
export const MOST_POINTS = 100_000;

/** A name as messages quote it. */
export function quoted(name: string): string {
  return JSON.stringify(shorten(name, 480));
}

export function checkSeries({ name, points, bpcu }: Series): void {
  if (typeof name !== 'string' || !Array.isArray(points)) {
    throw new InputError('A series needs a name and a list of points.');
  }
  if (bpcu !== undefined && !(bpcu > 0 && bpcu < Infinity)) {
    throw new InputError(`${quoted(name)} needs a positive bpcu, not ${bpcu}.`);
  }
  for (const { snrDb, rate, low = 0, high = rate } of points) {
    if (!Number.isFinite(snrDb) || Math.abs(snrDb) > 1000) {
      throw new InputError(`${quoted(name)} has the SNR ${snrDb}; it must be within ±1000 dB.`);
    }
    if (![rate, low, high].every((value) => Number.isFinite(value) && value >= 0)) {
      throw new InputError(
        `${quoted(name)} needs a rate and interval of 0 or more at ${snrDb} dB, not ${rate} (${low} to ${high}).`,
      );
    }
  }
}
