import type { FrameShape } from '@stc/core';
import { matrixOrder } from '../matrix-order.js';
import { Columns } from '../tilt/columns.js';
import { HIGHEST_LOG_SNR, type Input } from './input.js';

/** Thresholds are found to this share of their value. */
const TOLERANCE = 1e-7;

/** The root of a rising function: by secants from `start`, or by halving where one leaves the bracket. */
export function rootOf(rising: (x: number) => number, start: number): number {
  let [low, high] = [-HIGHEST_LOG_SNR, HIGHEST_LOG_SNR];
  let [x, y, slope] = [Math.min(start, high), NaN, 1];
  for (let last = x; high - low > TOLERANCE;) {
    const value = rising(x);
    if (x !== last) slope = (value - y) / (x - last);
    [last, y] = [x, value];
    if (y < 0) low = x;
    else high = x;
    x -= y / slope;
    if (Math.abs(x - last) < TOLERANCE && slope < Infinity) return x;
    if (!(x > low && x < high)) x = (low + high) / 2;
  }
  return high < HIGHEST_LOG_SNR ? high : Infinity;
}

export interface GaussianInput extends Input {
  /** The variance of the information that one channel use carries, in square bits. */
  dispersion(snr: number): number;
}

/** White Gaussian inputs carry the mean of log2 det(I + (snr / tx)·HH†) over a frame's channel uses. */
export function gaussianInput({ tx, frameLength }: FrameShape, rx: number): GaussianInput {
  // det(I + ρHH†) = det(I + ρH†H), so the smaller of the two Gram matrices serves.
  const n = Math.min(tx, rx);
  const [tall, rotation] = [new Columns(Math.max(tx, rx), n), new Columns(n, n)];
  const places = matrixOrder(rx, tx, rx >= tx);
  const eigenvalues: Float64Array[] = [];
  let coherence = frameLength;

  function at(snr: number): number {
    let sum = 0;
    for (let block = 0, use = 0; use < frameLength; block++, use += coherence) {
      let determinant = 1;
      for (let i = 0; i < n; i++) determinant *= 1 + (snr / tx) * eigenvalues[block][i];
      sum += Math.min(coherence, frameLength - use) * Math.log(determinant);
    }
    return sum / (frameLength * Math.LN2);
  }

  function dispersion(snr: number): number {
    let sum = 0;
    for (let block = 0, use = 0; use < frameLength; block++, use += coherence) {
      for (let i = 0; i < n; i++) {
        const gain = 1 + (snr / tx) * eigenvalues[block][i];
        sum += Math.min(coherence, frameLength - use) * (1 - 1 / (gain * gain));
      }
    }
    return sum / (frameLength * Math.LN2 * Math.LN2);
  }

  /** ln(2^bits − 1), which for one stream is a straight line against the logarithm of the SNR. */
  const straightened = (bits: number): number => Math.log(Math.expm1(bits * Math.LN2));

  return {
    prepare(reception) {
      coherence = Math.min(frameLength, reception.coherence);
      for (let block = 0; block * coherence < frameLength; block++) {
        const from = block * places.length;
        for (let i = 0; i < places.length; i++) tall.values[i] = reception.gains[from + places[i]];
        const values = (eigenvalues[block] ??= new Float64Array(n));
        tall.decompose(rotation).forEach(({ power }, i) => (values[i] = power));
      }
    },
    at,
    dispersion,
    threshold(bpcu) {
      const wanted = straightened(bpcu);
      return Math.exp(rootOf((x) => straightened(at(Math.exp(x))) - wanted, wanted / n));
    },
  };
}
