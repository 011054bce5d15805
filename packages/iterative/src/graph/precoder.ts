// A fixed code has bad channels: those that bring some of its codewords together. Turning the
// codewords by ever other unitary matrices leaves the capacity as it is, and lets the checks average
// over the bad and the good. Stored descriptions name these matrices by their seed.
import { randomStream, type Reception } from '@stc/core';
import type { Stage } from './stage.js';

/** A frame has at least so many matrices, where it has the codewords. Each costs the receiver time. */
const LEAST_MATRICES = 32;

export interface PrecoderShape {
  readonly antennas: number;
  /** The antennas of the inner code. */
  readonly streams: number;
  readonly uses: number;
  readonly steps: number;
  readonly seed: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Makes the vector at `end` a unit vector, orthogonal to those from `start` on. */
function orthonormalise(columns: Float64Array, start: number, end: number, width: number): void {
  const own = columns.subarray(end, end + width);
  for (let at = start; at < end; at += width) {
    let [re, im] = [0, 0];
    for (let k = 0; k < width; k += 2) {
      re += columns[at + k] * own[k] + columns[at + k + 1] * own[k + 1];
      im += columns[at + k] * own[k + 1] - columns[at + k + 1] * own[k];
    }
    for (let k = 0; k < width; k += 2) {
      own[k] -= re * columns[at + k] - im * columns[at + k + 1];
      own[k + 1] -= re * columns[at + k + 1] + im * columns[at + k];
    }
  }
  const length = Math.sqrt(own.reduce((sum, x) => sum + x * x, 0));
  for (let k = 0; k < width; k++) own[k] /= length;
}

/**
 * `[matrix][stream][antenna][re, im]`. With fewer streams than antennas, each column is orthogonal
 * to those just before it, of earlier matrices too, so that all directions get the same power.
 */
function drawColumns({ antennas, streams, seed }: PrecoderShape, matrices: number): Float64Array {
  const width = 2 * antennas;
  const columns = new Float64Array(matrices * streams * width);
  randomStream(seed + 1, 'plain').fillNormal(columns);
  for (let k = 0; k < matrices * streams; k++) {
    const first = k - Math.max(k % antennas, k % streams);
    orthonormalise(columns, first * width, k * width, width);
  }
  return columns;
}

export function randomPrecoder(shape: PrecoderShape): Stage {
  const { antennas, streams, uses, steps } = shape;
  const frameLength = steps * uses;
  let span = uses;
  while (span < 8 * uses && frameLength >= 2 * span * LEAST_MATRICES) span *= 2;
  const columns = drawColumns(shape, Math.ceil(frameLength / span));
  const width = 2 * antennas;
  const samples = new Float64Array(frameLength * width);
  return {
    send(codewords) {
      samples.fill(0);
      for (let use = 0, from = 0; use < frameLength; use++) {
        let at = Math.floor(use / span) * streams * width;
        for (let s = 0; s < streams; s++, from += 2) {
          const re = codewords[from];
          const im = codewords[from + 1];
          for (let to = use * width; to < (use + 1) * width; to += 2, at += 2) {
            samples[to] += re * columns[at] - im * columns[at + 1];
            samples[to + 1] += re * columns[at + 1] + im * columns[at];
          }
        }
      }
      return samples;
    },
    open(rx, blockLength) {
      const coherence = blockLength < frameLength ? gcd(blockLength, span) : span;
      const gains = new Float64Array(Math.ceil(frameLength / coherence) * 2 * rx * streams);
      function undo(given: Reception): Reception {
        const channel = given.gains;
        for (let use = 0, to = 0; use < frameLength; use += coherence) {
          const block = Math.floor(use / blockLength) * rx * width;
          const first = Math.floor(use / span) * streams * width;
          for (let row = block; row < block + rx * width; row += width) {
            for (let at = first; at < first + streams * width; to += 2) {
              let [re, im] = [0, 0];
              for (let h = row; h < row + width; h += 2, at += 2) {
                re += channel[h] * columns[at] - channel[h + 1] * columns[at + 1];
                im += channel[h] * columns[at + 1] + channel[h + 1] * columns[at];
              }
              gains[to] = re;
              gains[to + 1] = im;
            }
          }
        }
        return {
          rx,
          samples: given.samples,
          gains,
          coherence,
          n0: given.n0,
          estimateError: given.estimateError,
        };
      }
      return { coherence, undo };
    },
  };
}
