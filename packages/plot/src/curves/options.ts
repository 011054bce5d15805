import type { SnrConvention } from '@stc/channel/snr';
import type { Measure } from '@stc/results';

/** What to compare curves by. */
export interface CompareOptions {
  /** By default, that of the series which state one, or else `fer`. */
  readonly measure?: Measure;
  /** The SNR convention of the axis. By default, the first curve's. */
  readonly snrAs?: SnrConvention;
  /** The error rate at which gains are measured. */
  readonly gainAt?: number;
  /** The name or label of the curve that gains refer to. By default, the one that needs most SNR. */
  readonly baseline?: string;
  /** For the legend, one for each curve from the first on. */
  readonly labels?: readonly string[];
}

/** What a figure shows, and how it looks. By default it shows error rates against SNR. */
export interface PlotOptions extends CompareOptions {
  /** In place of the error rate: the nodes searched for a codeword, or the rounds for a frame. */
  readonly effort?: 'nodes' | 'rounds';
  /** In place of the error rate: the bits that arrive right for each channel use. */
  readonly throughput?: boolean;
  /**
   * In place of the SNR: a setting in which the curves differ, such as `pilots`. The figure shows
   * the SNR needed for the rate `gainAt`, or else the error rate at each SNR of `atSnr`.
   */
  readonly against?: string;
  /** With `against`: the SNRs, in dB, that get a line each. By default, all that were measured. */
  readonly atSnr?: readonly number[];
  readonly title?: string;
  /** Titles of the axes: of the SNR, of the error rate or the effort, and of the setting. */
  readonly snrTitle?: string;
  readonly rateTitle?: string;
  readonly settingTitle?: string;
  /** The ends of the axes, the smaller first. By default they take in every measured point. */
  readonly snrRange?: readonly [number, number];
  readonly rateRange?: readonly [number, number];
  /** In pixels of 1/96 inch. A title, or a legend under the axes, adds to the height. */
  readonly width?: number;
  readonly height?: number;
  /** `light`, on white, unless given. */
  readonly theme?: 'light' | 'dark';
}

// prettier-ignore
export const OPTION_NAMES: readonly (keyof PlotOptions)[] = [
  'measure', 'snrAs', 'gainAt', 'baseline', 'labels', 'effort', 'throughput', 'against', 'atSnr', 'title',
  'snrTitle', 'rateTitle', 'settingTitle', 'snrRange', 'rateRange', 'width', 'height', 'theme',
];

/** One column of a two-column paper: 3.5 inches wide, with 9-point text. */
export const COLUMN = { width: 336, height: 270 } as const;
