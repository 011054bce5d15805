import { perReception } from '@stc/codec/internal';
import type { FrameShape, Reception } from '@stc/core';
import { randomInterleaver } from '@stc/trellis';

/** After so many choices of antennas, the first comes again. */
const CHOICES = 64;

/** How the frame of an inner scheme lies in the frame that is sent. */
export interface Placement {
  readonly shape: FrameShape;
  /** The samples of all antennas, from those of the inner scheme. */
  spread(samples: Float64Array): Float64Array;
  /** The reception as the inner scheme sees it. */
  narrow(reception: Reception): Reception;
}

/**
 * Antenna switching: each codeword leaves from another choice of the `tx` antennas, so that the
 * outer code meets the fading of all. Channel uses after the last codeword are silent.
 */
export function placement(inner: FrameShape, tx: number, frameLength: number): Placement {
  if (tx === inner.tx && frameLength === inner.frameLength) {
    return { shape: inner, spread: (samples) => samples, narrow: (reception) => reception };
  }
  const energy = (inner.energy * inner.frameLength) / frameLength;
  const shape = { ...inner, tx, frameLength, energy };
  const antennas = chooseAntennas(inner, tx);
  const sent = new Float64Array(2 * tx * frameLength);

  const narrowers = perReception(shape, (rx, given) => {
    const keepsCodewords = given % inner.codewordLength === 0 || given === frameLength;
    const coherence = tx === inner.tx ? given : keepsCodewords ? inner.codewordLength : 1;
    const sources = new Int32Array(Math.ceil(inner.frameLength / coherence) * rx * inner.tx).map(
      (_, at) => {
        const row = Math.floor(at / inner.tx);
        const use = coherence * Math.floor(row / rx);
        const antenna = antennas[use * inner.tx + (at % inner.tx)];
        return (Math.floor(use / given) * rx + (row % rx)) * tx + antenna;
      },
    );
    return { coherence, sources, gains: new Float64Array(2 * sources.length) };
  });

  return {
    shape,
    spread(samples) {
      for (let use = 0, at = 0; use < inner.frameLength; use++) {
        for (const end = at + inner.tx; at < end; at++) {
          sent[2 * (use * tx + antennas[at])] = samples[2 * at];
          sent[2 * (use * tx + antennas[at]) + 1] = samples[2 * at + 1];
        }
      }
      return sent;
    },
    narrow(reception) {
      const { coherence, sources, gains } = narrowers.of(reception);
      for (let at = 0; at < sources.length; at++) {
        gains[2 * at] = reception.gains[2 * sources[at]];
        gains[2 * at + 1] = reception.gains[2 * sources[at] + 1];
      }
      const samples = reception.samples.subarray(0, 2 * reception.rx * inner.frameLength);
      return { ...reception, samples, gains, coherence };
    },
  };
}

/** `[use][inner antenna]`. A random choice moves round by one for each codeword, until it is back. */
function chooseAntennas(
  { tx: few, frameLength, codewordLength }: FrameShape,
  tx: number,
): Int32Array {
  const antennas = new Int32Array(frameLength * few).map((_, at) => at % few);
  if (few === tx) return antennas;
  const choices = Array.from({ length: CHOICES }, (_, seed) => randomInterleaver(tx, seed).order);
  return antennas.map((antenna, at) => {
    const codeword = Math.floor(at / (few * codewordLength));
    return (choices[Math.floor(codeword / tx) % CHOICES][antenna] + codeword) % tx;
  });
}
