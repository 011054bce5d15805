import { convertSnr, type SnrConvention } from '@stc/channel/snr';
import { InputError } from '@stc/core';
import { quoted, type Series } from './series.js';

export const SNR_TITLES: Readonly<Record<SnrConvention, string>> = {
  rx: 'SNR per receive antenna (dB)',
  ebn0: 'Eb/N0 (dB)',
  gst: 'SNR = 2 Eb/N0 (dB)',
};

export interface OneAxis {
  /** Undefined when no series says what its SNR means. */
  readonly snrAs?: SnrConvention;
  /** With their points in order of SNR. */
  readonly series: Series[];
  /** What was added to the SNRs of each. */
  readonly shifts: number[];
}

/** Puts all series on one SNR convention: the one asked for, or else the first that all can take. */
export function toOneAxis(series: readonly Series[], asked?: SnrConvention): OneAxis {
  for (const convention of [asked, ...series.map((one) => one.snrAs)]) {
    if (convention === undefined || Object.hasOwn(SNR_TITLES, convention)) continue;
    throw new InputError(`The SNR convention is rx, ebn0 or gst, not "${convention}".`);
  }
  const stated = series.filter((one) => one.snrAs);
  const leader = stated.find((one) => !one.bpcu) ?? stated.find((one) => !one.theory) ?? stated[0];
  const snrAs = asked ?? leader?.snrAs;
  const shifts = series.map((one) => shiftOf(one, snrAs));
  const moved = series.map((one, i) => ({ ...one, points: shifted(one.points, shifts[i]) }));
  return { snrAs, series: moved, shifts };
}

/** Points moved along the SNR axis, in order of SNR. */
export function shifted<Point extends { readonly snrDb: number }>(
  points: readonly Point[],
  shift: number,
): Point[] {
  return points
    .map((point) => ({ ...point, snrDb: point.snrDb + shift }))
    .sort((a, b) => a.snrDb - b.snrDb);
}

function shiftOf({ name, snrAs: from, bpcu, rate }: Series, to: SnrConvention | undefined): number {
  if (!from || !to || from === to) return 0;
  // Without overhead, Eb/N0 and the papers' axis differ by a constant; only `rx` needs the rate.
  if (!bpcu && (from === 'rx' || to === 'rx')) {
    throw new InputError(
      `${quoted(name)} gives its SNR as ${from} and no bpcu, so it cannot go on the ${to} axis. Give it a bpcu, or plot on the ${from} axis.`,
    );
  }
  return convertSnr(0, from, to, bpcu ?? 1, bpcu && rate);
}
