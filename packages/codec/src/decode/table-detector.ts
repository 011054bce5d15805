import type { Reception, TableSignalSet } from '@stc/core';
import type { ViterbiPath } from '@stc/trellis';
import type { DecoderSetup } from './frame-decoder.js';
import { fade } from './real-model.js';

/** One frame's distances to the codewords of a listed signal set. */
export interface TableDetector {
  /** Starts on a frame. */
  receive(reception: Reception): void;
  /** Writes, as `[step][label]`, the squared distance to the nearest member of each subset. */
  measure(metrics: Float64Array): void;
  /** Writes which member that was, for one label at each step. Between equals, the lowest. */
  readMembers(labels: Int32Array, members: Int32Array): void;
  /** The path that Viterbi would find on those metrics, where there is a shorter way to it. */
  search?(): Omit<ViterbiPath, 'metric'> | undefined;
}

/** The plain twin: fades every codeword once for each channel, and measures the way to each. */
export function plainTableDetector(setup: DecoderSetup<TableSignalSet>): TableDetector {
  const { signals, rx, coherence } = setup;
  const { tx, uses, labels, points } = signals;
  const { steps } = setup.framing;
  const size = 1 << signals.memberFields[0];
  const faded = new Float64Array(labels * size * uses * 2 * rx);
  const fadedBy = new Int32Array(uses);
  const nearest = new Int32Array(steps * labels);
  let frame: Reception;

  function distanceTo(point: number, samples: Float64Array, step: number): number {
    let sum = 0;
    let x = point * uses * 2 * rx;
    let y = step * uses * 2 * rx;
    for (let use = 0; use < uses; use++) {
      let re = 0;
      let im = 0;
      for (let r = 0; r < rx; r++, x += 2, y += 2) {
        re += (samples[y] - faded[x]) * (samples[y] - faded[x]);
        im += (samples[y + 1] - faded[x + 1]) * (samples[y + 1] - faded[x + 1]);
      }
      sum += re + im;
    }
    return sum;
  }

  return {
    receive: (reception) => void (frame = reception),
    measure(metrics) {
      const { samples, gains } = frame;
      fadedBy.fill(-1);
      metrics.fill(Infinity);
      for (let step = 0; step < steps; step++) {
        for (let use = 0; use < uses; use++) {
          const block = Math.floor((step * uses + use) / coherence);
          if (fadedBy[use] === block) continue;
          fadedBy[use] = block;
          for (let at = use; at < labels * size * uses; at += uses) {
            fade(gains, block, rx, tx, points, 2 * tx * at, faded, 2 * rx * at);
          }
        }
        for (let label = 0, cell = step * labels; label < labels; label++, cell++) {
          for (let member = 0; member < size; member++) {
            const distance = distanceTo(label * size + member, samples, step);
            if (distance >= metrics[cell]) continue;
            metrics[cell] = distance;
            nearest[cell] = member;
          }
        }
      }
    },
    readMembers(chosen, members) {
      for (let step = 0; step < steps; step++)
        members[step] = nearest[step * labels + chosen[step]];
    },
  };
}
