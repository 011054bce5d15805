import type { Reception } from '@stc/core';
import { exp, gram, log } from '@stc/core/internal';

/** So many of a frame's matrices stand for all. */
const MOST_MATRICES = 256;

/** What a transmitter sends. */
export interface Load {
  readonly tx: number;
  readonly energy: number;
  readonly bpcu: number;
}

/** det(I + snr · A) for a Hermitian A, which it destroys. */
function determinant(a: Float64Array, n: number, snr: number): number {
  let product = 1;
  for (let k = 0; k < n; k++) {
    const pivot = Math.max(1 + snr * a[2 * (k * n + k)], 1);
    product *= pivot;
    for (let i = k + 1; i < n; i++) {
      const re = (snr * a[2 * (i * n + k)]) / pivot;
      const im = (snr * a[2 * (i * n + k) + 1]) / pivot;
      for (let j = k + 1; j <= i; j++) {
        const at = 2 * (j * n + k);
        a[2 * (i * n + j)] -= re * a[at] + im * a[at + 1];
        a[2 * (i * n + j) + 1] -= im * a[at] - re * a[at + 1];
      }
    }
  }
  return product;
}

/**
 * Gives a function for the noise ceiling: the variance at which a frame's capacity equals its rate.
 * No code survives much more, so a receiver loses nothing by never assuming more. The function
 * returns `most` if that lies below the ceiling, which is quick to see.
 */
export function noiseCeiling({
  tx,
  energy,
  bpcu,
}: Load): (reception: Reception, most?: number) => number {
  const matrix = new Float64Array(2 * tx * tx);
  /** In nats for each channel use. */
  function spareCapacity({ rx, gains }: Reception, noise: number): number {
    const size = 2 * rx * tx;
    const stride = size * Math.ceil(gains.length / size / MOST_MATRICES);
    let [sum, count] = [0, 0];
    for (let at = 0; at < gains.length; at += stride, count++) {
      gram(gains.subarray(at, at + size), tx, matrix);
      sum += log(Math.min(determinant(matrix, tx, energy / tx / noise), Number.MAX_VALUE));
    }
    return sum / count - bpcu * Math.LN2;
  }
  return (reception, most = Infinity) => {
    if (most < Infinity && spareCapacity(reception, most) >= 0) return most;
    const { rx, gains } = reception;
    const power = gains.reduce((sum, gain) => sum + gain * gain, 0) / gains.length;
    // With this much noise even the bound of Jensen's inequality is below the rate.
    let high = log(Math.max((2 * rx * power * energy) / (bpcu * Math.LN2), 1e-300));
    let low = high - 32;
    while (high - low > 0.02) {
      const middle = (low + high) / 2;
      if (spareCapacity(reception, exp(middle)) >= 0) low = middle;
      else high = middle;
    }
    return Math.min(most, exp(high));
  };
}
