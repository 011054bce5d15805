import { InputError } from '@stc/core';
import type { FrameShape, RandomStream, Reception } from '@stc/core';
import { imagesOf } from '../images.js';
import type { Alphabet } from './alphabet.js';
import { Density } from './density.js';
import { gaussianInput } from './gaussian-input.js';
import { DEVIATION, HIGHEST_LOG_SNR, type Input } from './input.js';

/** Newton's steps, in the natural logarithm of the SNR: the longest, and one that counts as short. */
const STEP = { longest: 0.9, short: 0.45, mostTries: 40 };
/** The codewords of the first steps. The last takes as many as the deviation of a threshold needs. */
const ROUGH = [4, 8, 24];
const FINE = { least: 48, most: 8192 };

/** Means over some codewords, in bits per channel use. */
interface Estimate {
  readonly bpcu: number;
  readonly slope: number;
  /** Of one codeword. */
  readonly variance: number;
}

/** The codewords of an alphabet, equally likely. `energy` is theirs, for one channel use. */
export function finiteInput(
  alphabet: Alphabet,
  { tx, frameLength, codewordLength: uses, energy }: FrameShape,
  rx: number,
  bitwise = false,
): Input {
  if (bitwise && !Number.isInteger(alphabet.bits)) {
    throw new InputError('`bitwise` needs a number of codewords that is a power of two.');
  }
  const codewords = frameLength / uses;
  const gaussian = gaussianInput({ tx, frameLength, codewordLength: uses, energy }, rx);
  const images = imagesOf(alphabet.basis, { tx, rx, uses });
  const density = new Density(alphabet, 2 * rx * uses, bitwise);
  const unit = 1 / (uses * Math.LN2);
  let frame: Reception;
  let random: RandomStream;

  /** Sends `count` codewords, spread evenly over the frame. */
  function estimate(snr: number, count: number): Estimate {
    const offset = random.uniform();
    let [sum, squares, slope] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      const isNew = images.update(frame, uses * Math.floor(((i + offset) * codewords) / count));
      if (isNew || i === 0) density.metric.prepare(images.vectors, Math.sqrt((2 * snr) / energy));
      density.draw(random);
      sum += (unit * density.information) / count;
      squares += (unit * density.information) ** 2 / count;
      slope += (unit * density.slope) / count;
    }
    return { bpcu: sum, slope, variance: squares - sum * sum };
  }

  function threshold(bpcu: number, deviation = DEVIATION.coarsest): number {
    if (bpcu >= alphabet.bits / uses) return Infinity;
    // Gaussian samples need a little less.
    let x = Math.log(gaussian.threshold(bpcu)) + STEP.short;
    let last: Estimate;
    const settle = (count: number): void => {
      for (let tries = 0; tries < STEP.mostTries && x < HIGHEST_LOG_SNR; tries++) {
        last = estimate(Math.exp(x), count);
        const step = (bpcu - last.bpcu) / Math.max(last.slope, 1e-9);
        x += Math.max(-STEP.longest, Math.min(STEP.longest, step));
        if (Math.abs(step) < (count < FINE.least ? STEP.longest : STEP.short)) return;
      }
    };
    ROUGH.forEach(settle);
    if (x >= HIGHEST_LOG_SNR) return Infinity;
    const wanted = last!.variance / (last!.slope * deviation) ** 2 || 0;
    const count = Math.max(FINE.least, Math.min(FINE.most, wanted));
    settle(codewords * Math.ceil(count / codewords));
    return x < HIGHEST_LOG_SNR ? Math.exp(x) : Infinity;
  }

  return {
    prepare(reception, stream) {
      [frame, random] = [reception, stream];
      gaussian.prepare(reception, stream);
    },
    at: (snr) => estimate(snr, 1).bpcu,
    threshold,
  };
}
