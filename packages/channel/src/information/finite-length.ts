// The normal approximation of Yang, Durisi, Koch and Polyanskiy, "Quasi-static multiple-antenna
// fading channels at finite blocklength" (2014). A frame of n uses and k bits fails with the chance
// Q((nC − k + ½ log₂ n) / √(nV)), where C is its mutual information and V its dispersion.
import { InputError, randomStream } from '@stc/core';
import { PLAIN, type Fades, type Judge } from './fades.js';
import type { Frames } from './frames.js';
import { rootOf } from './gaussian-input.js';

/** The normal variable is drawn this much wider than it is, since its tail makes the rare errors. */
const WIDENING = 2;

/** Q(x), the chance that a standard normal variable exceeds x, to about ten digits. */
export function gaussianTail(x: number): number {
  if (x < 0) return 1 - gaussianTail(-x);
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (density === 0) return 0;
  let sum = x;
  if (x < 3) {
    for (let k = 3, term = x; term > 1e-14; k += 2) sum += term *= (x * x) / k;
    return 0.5 - density * sum;
  }
  // Laplace's continued fraction.
  for (let k = 4 + Math.floor(200 / (x * x)); k > 0; k--) sum = x + k / sum;
  return density / sum;
}

export function judgeShortFrames(frames: Frames, fades: Fades, bpcu: number, seed: number): Judge {
  const { gaussian, frameLength: uses, load } = frames;
  const needed = bpcu - Math.log2(uses) / (2 * uses);
  if (needed <= 0) {
    throw new InputError(
      `The normal approximation needs more than ½ log₂ n bits in a frame of n uses, but ${uses} uses ` +
        `hold ${+(uses * bpcu).toPrecision(3)}. Raise \`bpcu\` or \`frameLength\`.`,
    );
  }
  const margin = (snr: number): number => gaussian.at(snr) - needed;
  const deviation = (snr: number): number => Math.sqrt(gaussian.dispersion(snr) / uses);
  const stream = randomStream(seed);
  return (frame) => {
    load(gaussian, frame, fades.draw);
    if (fades === PLAIN) {
      return { weight: 1, chance: (snr) => gaussianTail(margin(snr) / deviation(snr)) };
    }
    // Q is the chance that a normal variable z exceeds its argument. With z drawn, the frame fails
    // below one SNR, as in outage, and so its strength can still be integrated exactly.
    const drawn = stream.normal();
    const z = WIDENING * drawn;
    const excess = (x: number): number => margin(Math.exp(x)) - z * deviation(Math.exp(x));
    const strength = Math.exp(rootOf(excess, bpcu)) * fades.strength();
    return {
      weight: fades.weight() * WIDENING * Math.exp((drawn * drawn - z * z) / 2),
      chance: (snr) => fades.chance(strength / snr),
    };
  };
}
