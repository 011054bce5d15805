import type { Channel } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { requireSize } from '../checks.js';
import { mix } from '../mix.js';
import { mixer, type Mixer } from '../mixer.js';
import { fillGaussian } from '../noise.js';
import { withEffect } from '../wrap.js';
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
  return withEffect(channel, name, ({ tx, frameLength: uses, engine }) => {
    const right = correlationRoot(sending, tx, 'transmit');
    /** Multiplies so many vectors by one square matrix. */
    function times(matrix: Float64Array, size: number, count: number): Mixer {
      const made = mixer({ tx: size, rx: size, uses: count, coherence: count }, engine);
      made.gains.set(matrix);
      return made;
    }
    // The transpose of a Hermitian matrix is its conjugate.
    const transposed = right.root.map((value, i) => (i % 2 === 0 ? value : -value));
    const [before, after] = [times(transposed, tx, uses), times(left.root, rx, uses)];
    let blocks: Mixer | undefined;
    return {
      needsScatter: true,
      innerGains(gains) {
        const white = new Float64Array(gains.length);
        const shape = { tx: rx * tx, rx: rx * tx, uses: 1, coherence: 1 };
        mix(shape, kronecker(left.inverse, rx, right.inverse, tx), gains, white);
        return white;
      },
      send(inner, sent, n0, random) {
        requireSize('A frame of channel uses × antennas', sent, uses, tx);
        const reception = inner(product(before, sent), 0, random);
        fillGaussian(after.samples, n0, random.stream('noise'));
        after.sent.set(reception.samples);
        after.mix();
        const { gains, coherence } = reception;
        if (blocks?.sent.length !== gains.length) {
          const both = kronecker(left.root, rx, right.root, tx);
          blocks = times(both, rx * tx, Math.ceil(uses / coherence));
        }
        return { ...reception, samples: after.samples, gains: product(blocks, gains), n0 };
      },
    };
  });
}

function product({ sent, samples, mix }: Mixer, vectors: Float64Array): Float64Array {
  sent.set(vectors);
  samples.fill(0);
  mix();
  return samples;
}
