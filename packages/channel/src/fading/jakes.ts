import type { RandomStream } from '@stc/core';
import { requireRange } from '../checks.js';
import { fillGaussian } from '../noise.js';

/** Independent CN(0, 1) processes, read one instant after another. */
export interface FadingProcess {
  start(stream: RandomStream): void;
  /** Writes the values of the next instant into `target`, from index `at` on. */
  next(target: Float64Array, at: number): void;
}

const RAYS = 32;

export function requireDoppler(doppler: number): void {
  requireRange('The Doppler frequency, in cycles per channel use,', doppler, 0, 0.5);
}

/**
 * Clarke's ring of scatterers: rays with Gaussian amplitudes arrive from evenly spaced angles α, and
 * turn by `doppler`·cos α cycles at each instant. Each value is exactly Gaussian. The ring's
 * rotation is random, so the autocorrelation is exactly J₀(2π·doppler·lag), at every lag.
 */
export function jakes(count: number, doppler: number): FadingProcess {
  const amplitudes = new Float64Array(2 * RAYS * count);
  const steps = new Float64Array(2 * RAYS);
  const phasors = new Float64Array(2 * RAYS);
  return {
    start(stream) {
      const rotation = stream.uniform();
      fillGaussian(amplitudes, 1 / RAYS, stream);
      for (let ray = 0; ray < RAYS; ray++) {
        const angle = 2 * Math.PI * doppler * Math.cos((2 * Math.PI * (ray + rotation)) / RAYS);
        steps[2 * ray] = Math.cos(angle);
        steps[2 * ray + 1] = Math.sin(angle);
        phasors[2 * ray] = 1;
        phasors[2 * ray + 1] = 0;
      }
    },
    next(target, at) {
      for (let a = 0; a < amplitudes.length; at += 2) {
        let re = 0;
        let im = 0;
        for (let p = 0; p < phasors.length; p += 2, a += 2) {
          re += amplitudes[a] * phasors[p] - amplitudes[a + 1] * phasors[p + 1];
          im += amplitudes[a] * phasors[p + 1] + amplitudes[a + 1] * phasors[p];
        }
        target[at] = re;
        target[at + 1] = im;
      }
      for (let p = 0; p < phasors.length; p += 2) {
        const re = phasors[p];
        phasors[p] = re * steps[p] - phasors[p + 1] * steps[p + 1];
        phasors[p + 1] = re * steps[p + 1] + phasors[p + 1] * steps[p];
      }
    },
  };
}
