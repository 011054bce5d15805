import { convertSnr, type SnrConvention } from '@stc/channel';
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
  return { snrAs, series: series.map((one) => convert(one, snrAs)) };
}

function convert(series: Series, to: SnrConvention | undefined): Series {
  const { snrAs: from, bpcu } = series;
  let shift = 0;
  if (from && to && from !== to) {
    // Eb/N0 and the papers' axis differ by a constant; only `rx` brings in the rate.
    if (!bpcu && (from === 'rx' || to === 'rx')) {
      throw new InputError(
        `${quoted(series.name)} gives its SNR as ${from} and no bpcu, so it cannot go on the ${to} axis. Give it a bpcu, or plot on the ${from} axis.`,
      );
    }
    shift = convertSnr(0, from, to, bpcu ?? 1);
  }
  const points = series.points.map((point) => ({ ...point, snrDb: point.snrDb + shift }));
  return { ...series, points: points.sort((a, b) => a.snrDb - b.snrDb) };
}
