import type { RandomStream, Reception } from '@stc/core';
import { SNR_RANGE_DB } from './options.js';

/** The mutual information of one frame after another, for one kind of input. An SNR is E/N0. */
export interface Input {
  /** Starts on a frame. Any draws come from `stream`. */
  prepare(reception: Reception, stream: RandomStream): void;
  /** Bits per channel use, or an estimate of them without bias. */
  at(snr: number): number;
  /**
   * The SNR at which the frame carries `bpcu`. Infinity if there is none. An input that has to
   * estimate it aims at this standard `deviation` of its natural logarithm.
   */
  threshold(bpcu: number, deviation?: number): number;
}

/** The deviations of a threshold that are asked for: from 0.07 dB to 0.26 dB. */
export const DEVIATION = { finest: 0.015, coarsest: 0.06 };

/** No threshold is sought beyond this natural logarithm of an SNR. */
export const HIGHEST_LOG_SNR = (SNR_RANGE_DB[1] / 10) * Math.LN10;
