import type { FrameRandom, Reception } from '@stc/core';
import { dot } from '../images.js';
import { fillGaussian } from '../noise.js';
import { WeakMatrices } from '../tilt/weak-matrices.js';
import type { Frames } from './frames.js';

/** With more blocks, a frame's overall strength hardly varies. */
const MOST_BLOCKS = 16;

/** Frames take turns to have their weakest direction shrunk by these. The 1s bound every weight. */
const DEPTHS = [1, 1, 1 / 4, 1 / 16, 1 / 128, 1 / 2048];

/** A way to draw frames, and to say how likely each is to be in outage. */
export interface Fades {
  /** No frame weighs more than this. */
  readonly heaviest: number;
  draw?(random: FrameRandom): Reception;
  /** The likelihood ratio of the last frame. */
  weight(): number;
  /** Its strength, in the unit that `chance` takes. */
  strength(): number;
  /** The chance that a frame like it has less than the `needed` strength. */
  chance(needed: number): number;
}

/** Draws a frame, and gives its likelihood ratio and its chance of failing at any SNR. */
export type Judge = (frame: number) => { readonly weight: number; chance(snr: number): number };

export const PLAIN: Fades = {
  heaviest: 1,
  weight: () => 1,
  strength: () => 1,
  chance: (needed) => Number(needed > 1),
};

/** The distribution function of a sum of n exponential variables of mean 1. */
function gammaDistribution(n: number): (x: number) => number {
  let logFactorial = 0;
  for (let k = 2; k <= n; k++) logFactorial += Math.log(k);
  return (x) => {
    if (x > 2 * n + 50) return 1;
    // A Poisson count of mean x is at least n. Its terms are summed on the side that lies in a tail.
    let term = Math.exp(n * Math.log(x) - x - logFactorial);
    let sum = 0;
    if (x < n) for (let k = n + 1; term > 1e-12 * sum; term *= x / k++) sum += term;
    else for (let k = n; k > 0; k--) sum += term *= k / x;
    return x < n ? sum : 1 - sum;
  };
}

/**
 * For Rayleigh fading in a few blocks. The strength of a frame's white matrices, their squared
 * norm, is a gamma variable that is independent of their direction, and it only scales the SNR.
 * So directions alone are drawn, and each gives an exact chance of outage at every SNR.
 */
export function rayleighFades({ tx, rx, open, silence }: Frames): Fades | undefined {
  const { gaussian } = open;
  if (!gaussian || gaussian.whiteOf(new Float64Array(2 * rx * tx)).some((x) => x !== 0))
    return undefined;
  const blocks = Math.ceil(silence.length / (2 * tx * gaussian.blockLength));
  if (blocks > MOST_BLOCKS) return undefined;
  const entries = blocks * rx * tx;
  const white = new Float64Array(2 * entries);
  const matrix = new WeakMatrices(rx, tx);
  const last = matrix.shapes.length - 1;
  const isTilted = blocks === 1 && last > 0;
  const tilts = DEPTHS.map((depth) => ({
    scales: matrix.shapes.map((_, row) => depth ** ((row / last) ** 3)),
  }));
  let strength = NaN;
  return {
    heaviest: isTilted ? DEPTHS.length / 2 : 1,
    draw(random) {
      const stream = random.stream('proposal');
      if (isTilted) matrix.draw(tilts[random.frame % tilts.length], stream, white);
      else fillGaussian(white, 1, stream);
      strength = dot(white, white);
      return gaussian.transmit(white, silence, 0, random);
    },
    weight() {
      if (!isTilted) return 1;
      let sum = 0;
      for (const tilt of tilts) {
        const { volume, energy } = matrix.logRatio(tilt, matrix.spectrum);
        // The density of a direction is that of the matrix, integrated over the strength.
        sum += Math.exp(volume - entries * Math.log(1 - energy / strength));
      }
      return tilts.length / sum;
    },
    strength: () => strength,
    chance: gammaDistribution(entries),
  };
}
