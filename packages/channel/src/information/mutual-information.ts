import type { Reception } from '@stc/core';

/** The mutual information of one frame with white Gaussian inputs, at any SNR. */
export interface FrameInformation {
  prepare(reception: Reception): void;
  /** The mean of log2 det(I + (snr / tx)·HH†) over the frame's channel uses; `snr` is E/N0. */
  at(snr: number): number;
}

/** det(I + ρHH†) = det(I + ρH†H), so the smaller of the two Gram matrices serves. */
export function frameInformation(tx: number, rx: number, frameLength: number): FrameInformation {
  const n = Math.min(tx, rx);
  const width = Math.max(tx, rx);
  const [across, along] = rx <= tx ? [2 * tx, 2] : [2, 2 * tx];
  const size = 2 * n * n;
  const work = new Float64Array(size);
  /** The lower triangle of each block's Gram matrix. */
  let grams = new Float64Array(0);
  let coherence = frameLength;

  function fillGram(gains: Float64Array, block: number): void {
    for (let i = 0; i < n; i++) {
      for (let j = 0, at = block * size + 2 * i * n; j <= i; j++, at += 2) {
        let re = 0;
        let im = 0;
        let a = 2 * rx * tx * block + i * across;
        let b = 2 * rx * tx * block + j * across;
        for (let k = 0; k < width; k++, a += along, b += along) {
          re += gains[a] * gains[b] + gains[a + 1] * gains[b + 1];
          im += gains[a + 1] * gains[b] - gains[a] * gains[b + 1];
        }
        grams[at] = re;
        grams[at + 1] = im;
      }
    }
  }

  /** det(I + ρG) is the product of the pivots of Gaussian elimination, none of which is below 1. */
  function determinant(start: number, rho: number): number {
    for (let i = 0; i < size; i++) work[i] = rho * grams[start + i];
    let product = 1;
    for (let k = 0; k < n; k++) {
      const pivot = 1 + Math.max(0, work[2 * k * (n + 1)]);
      product *= pivot;
      for (let i = k + 1; i < n; i++) {
        const re = work[2 * (i * n + k)] / pivot;
        const im = work[2 * (i * n + k) + 1] / pivot;
        for (let j = k + 1; j <= i; j++) {
          const above = 2 * (j * n + k);
          work[2 * (i * n + j)] -= re * work[above] + im * work[above + 1];
          work[2 * (i * n + j) + 1] -= im * work[above] - re * work[above + 1];
        }
      }
    }
    return product;
  }

  return {
    prepare(reception) {
      coherence = Math.min(frameLength, reception.coherence);
      const blocks = Math.ceil(frameLength / coherence);
      if (grams.length !== blocks * size) grams = new Float64Array(blocks * size);
      for (let block = 0; block < blocks; block++) fillGram(reception.gains, block);
    },
    at(snr) {
      let sum = 0;
      for (let start = 0, use = 0; use < frameLength; start += size, use += coherence) {
        sum += Math.min(coherence, frameLength - use) * Math.log(determinant(start, snr / tx));
      }
      return sum / (frameLength * Math.LN2);
    },
  };
}
