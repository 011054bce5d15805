import type { Reception } from '@stc/core';

/** The mutual information of one frame with white Gaussian inputs, at any SNR. */
export interface FrameInformation {
  prepare(reception: Reception): void;
  /** The mean of log2 det(I + (snr / tx)·HH†) over the frame's channel uses; `snr` is E/N0. */
  at(snr: number): number;
}

/**
 * det(I + ρG) = 1 + e₁ρ + … + eₙρⁿ, where G is the smaller of HH† and H†H. `prepare` finds the
 * coefficients once, so that each SNR costs a polynomial and a logarithm.
 */
export function frameInformation(tx: number, rx: number, frameLength: number): FrameInformation {
  const n = Math.min(tx, rx);
  const [across, along] = rx <= tx ? [2 * tx, 2] : [2, 2 * tx];
  const width = Math.max(tx, rx);
  const gram = new Float64Array(2 * n * n);
  const previous = new Float64Array(2 * n * n);
  const product = new Float64Array(2 * n * n);
  let coefficients = new Float64Array(0);
  let coherence = frameLength;

  function fillGram(gains: Float64Array, start: number): void {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let re = 0;
        let im = 0;
        let a = start + i * across;
        let b = start + j * across;
        for (let k = 0; k < width; k++, a += along, b += along) {
          re += gains[a] * gains[b] + gains[a + 1] * gains[b + 1];
          im += gains[a + 1] * gains[b] - gains[a] * gains[b + 1];
        }
        gram[2 * (i * n + j)] = product[2 * (i * n + j)] = re;
        gram[2 * (i * n + j) + 1] = product[2 * (i * n + j) + 1] = im;
      }
    }
  }

  /** product ← G·(e·I − product), a step of the Faddeev–LeVerrier recursion. */
  function step(e: number): void {
    for (let i = 0; i < product.length; i++) previous[i] = -product[i];
    for (let i = 0; i < n; i++) previous[2 * i * (n + 1)] += e;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let re = 0;
        let im = 0;
        for (let a = 2 * i * n, b = 2 * j; b < product.length; a += 2, b += 2 * n) {
          re += gram[a] * previous[b] - gram[a + 1] * previous[b + 1];
          im += gram[a] * previous[b + 1] + gram[a + 1] * previous[b];
        }
        product[2 * (i * n + j)] = re;
        product[2 * (i * n + j) + 1] = im;
      }
    }
  }

  return {
    prepare(reception) {
      coherence = Math.min(frameLength, reception.coherence);
      const blocks = Math.ceil(frameLength / coherence);
      if (coefficients.length !== blocks * n) coefficients = new Float64Array(blocks * n);
      for (let block = 0; block < blocks; block++) {
        fillGram(reception.gains, 2 * rx * tx * block);
        for (let k = 1, at = block * n; k <= n; k++, at++) {
          if (k > 1) step(coefficients[at - 1]);
          let trace = 0;
          for (let i = 0; i < n; i++) trace += product[2 * i * (n + 1)];
          coefficients[at] = Math.max(0, trace / k);
        }
      }
    },
    at(snr) {
      const rho = snr / tx;
      let sum = 0;
      for (let at = 0, use = 0; use < frameLength; at += n, use += coherence) {
        let value = 0;
        for (let k = n - 1; k >= 0; k--) value = (value + coefficients[at + k]) * rho;
        sum += Math.min(coherence, frameLength - use) * Math.log(1 + value);
      }
      return sum / (frameLength * Math.LN2);
    },
  };
}
