import type { Reception } from '@stc/core';

/** So many codewords tell the disturbance well enough. */
const MOST_STEPS = 256;

interface Shape {
  readonly tx: number;
  readonly uses: number;
  readonly steps: number;
  readonly rx: number;
  readonly coherence: number;
}

/** A shorter frame that stands for a long one. */
export interface Sampler extends Pick<Shape, 'steps' | 'coherence'> {
  sample(reception: Reception): Reception;
}

/** Takes codewords at even distances, so that the meter's time and memory do not grow with the frame. */
export function sampler({ tx, uses, steps, rx, coherence }: Shape): Sampler {
  if (steps <= MOST_STEPS) return { steps, coherence, sample: (reception) => reception };
  const [row, matrix] = [2 * rx, 2 * rx * tx];
  const samples = new Float64Array(MOST_STEPS * uses * row);
  const gains = new Float64Array(MOST_STEPS * uses * matrix);
  return {
    steps: MOST_STEPS,
    coherence: 1,
    sample(reception) {
      for (let k = 0; k < MOST_STEPS * uses; k++) {
        const use = Math.floor((Math.floor(k / uses) * steps) / MOST_STEPS) * uses + (k % uses);
        const block = Math.floor(use / coherence);
        samples.set(reception.samples.subarray(use * row, (use + 1) * row), k * row);
        gains.set(reception.gains.subarray(block * matrix, (block + 1) * matrix), k * matrix);
      }
      return { rx, samples, gains, coherence: 1 };
    },
  };
}
