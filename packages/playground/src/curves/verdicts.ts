import { compareCurves, type Limit } from '@stc/plot';
import { formatDb, gainsAt, type GainRow } from '@stc/results';
import type { SimulatedCurve } from '@stc/sim';

/** What the page says of one curve at the target error rate. Figures are in dB, with their intervals. */
export interface Verdict {
  readonly label: string;
  readonly snr?: string;
  readonly distance?: string;
  readonly gain?: string;
  /** Why a figure is missing. */
  readonly reason?: string;
}

const snrWords = ({ snrDb, snrLow, snrHigh }: GainRow, less = 0): string =>
  formatDb({ snrDb: snrDb! - less, low: snrLow! - less, high: snrHigh! - less });

export function verdictsOn(
  curves: readonly SimulatedCurve[],
  limits: readonly Limit[],
  options: { gainAt: number; baseline?: string; labels: string[] },
): { verdicts: Verdict[]; warnings: string[] } {
  const { crossings, baseline, warnings } = compareCurves(curves, options);
  const limitRows = compareCurves(limits, { gainAt: options.gainAt }).crossings;
  const verdicts = crossings.map((row, i): Verdict => {
    const { label, gainDb, reason } = row;
    // A curve may lack a gain for its neighbour's sake, and still have a firm SNR of its own.
    const [alone] = gainsAt([curves[i]], { rate: options.gainAt }).crossings;
    if (alone.reason) return { label, reason: alone.reason };
    const limitRow = limitRows[limits.findIndex(({ limitOf }) => limitOf.includes(i))];
    const limit = limitRow?.snrDb;
    const isShort = limitRow && limit === undefined;
    const hasGain = gainDb !== undefined && label !== baseline;
    return {
      label,
      snr: snrWords(row),
      reason: isShort ? 'Its limit is not traced as far as that error rate.' : reason,
      distance: limit === undefined ? undefined : snrWords(row, limit),
      gain: hasGain ? `${formatDb({ ...row, gainDb })} dB over ${baseline}` : undefined,
    };
  });
  const isSaid = (warning: string): boolean =>
    crossings.some(({ reason }) => reason && warning.includes(reason));
  return { verdicts, warnings: warnings.filter((warning) => !isSaid(warning)) };
}
