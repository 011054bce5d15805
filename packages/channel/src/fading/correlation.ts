import type { Channel } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { requireSize } from '../checks.js';
import { mix } from '../mix.js';
import { fillGaussian } from '../noise.js';
import { matchBlocks, ownReception, withEffect } from '../wrap.js';
import { correlationRoot, type Correlation } from './correlation-root.js';

export interface CorrelationOptions {
  /** Between the transmit antennas; none by default. */
  readonly tx?: Correlation;
  /** Between the receive antennas; none by default. */
  readonly rx?: Correlation;
}

/** A ⊗ B, which takes a matrix W, read by rows, to A·W·Bᵀ. */
function kronecker(a: Float64Array, m: number, b: Float64Array, n: number): Float64Array {
  const product = new Float64Array(2 * (m * n) ** 2);
  for (let row = 0, at = 0; row < m * n; row++) {
    for (let column = 0; column < m * n; column++, at += 2) {
      const i = 2 * (Math.floor(row / n) * m + Math.floor(column / n));
      const j = 2 * ((row % n) * n + (column % n));
      product[at] = a[i] * b[j] - a[i + 1] * b[j + 1];
      product[at + 1] = a[i] * b[j + 1] + a[i + 1] * b[j];
    }
  }
  return product;
}

const label = (correlation: Correlation): string =>
  typeof correlation === 'object' ? 'matrix' : String(correlation);

/**
 * The Kronecker model, on a channel with uncorrelated gains W: H = √Rrx·W·√Rtxᵀ, so the mean of
 * H[r][t] times the conjugate of H[s][u] is Rrx[r][s]·Rtx[t][u]. The noise stays white.
 * @example
 * const channel = withCorrelation(rayleigh(), { tx: 0.5, rx: 0.3 });
 */
export function withCorrelation(channel: Channel, options: CorrelationOptions): Channel {
  warnOfUnknownOptions('withCorrelation', options, ['tx', 'rx']);
  const { tx: sending = 0, rx: receiving = 0 } = options;
  const { rx } = channel;
  const left = correlationRoot(receiving, rx, 'receive');
  const name = `correlation ${label(sending)} (tx) and ${label(receiving)} (rx)`;
  return withEffect(channel, name, ({ tx, frameLength: uses }) => {
    const right = correlationRoot(sending, tx, 'transmit');
    const both = kronecker(left.root, rx, right.root, tx);
    // The transpose of a Hermitian matrix is its conjugate.
    const transposed = right.root.map((value, i) => (i % 2 === 0 ? value : -value));
    const before = { tx, rx: tx, uses, coherence: uses };
    const after = { tx: rx, rx, uses, coherence: uses };
    const blocks = { tx: rx * tx, rx: rx * tx, uses: 0, coherence: uses };
    const shaped = new Float64Array(2 * uses * tx);
    const own = ownReception(rx, uses);
    return {
      innerGains(gains) {
        const white = new Float64Array(gains.length);
        mix({ ...blocks, uses: 1 }, kronecker(left.inverse, rx, right.inverse, tx), gains, white);
        return white;
      },
      send(inner, sent, n0, random) {
        requireSize('A frame of channel uses × antennas', sent, uses, tx);
        mix(before, transposed, sent, shaped.fill(0));
        const reception = inner(shaped, 0, random);
        fillGaussian(own.samples, n0, random.stream('noise'));
        mix(after, left.root, reception.samples, own.samples);
        matchBlocks(own, reception);
        blocks.uses = Math.ceil(uses / reception.coherence);
        mix(blocks, both, reception.gains, own.gains.fill(0));
        own.n0 = n0;
        return own;
      },
    };
  });
}
