import { correlate } from '../arithmetic.js';
import type { DelayFit } from './delay-fit.js';
import { ON_TIME, removeChips, type Demodulator } from './demodulator.js';
import { HEADER_SYMBOL, PREAMBLE, PREFIX, SIZE, SLOTS, SYMBOL, trainingChips } from './format.js';
import { headerWeights } from './header.js';
import type { Candidate } from './preamble-detector.js';

/** A burst whose training has been found. Its `start` is the middle of its echoes. */
export interface Acquired extends Candidate {
  /** A noisy value for each slot of the header. */
  readonly header: Float64Array;
  /** The share of the training's energy that echoes within a prefix explain. */
  readonly clarity: number;
}

/** The samples that `acquire` may read from a candidate's start on. */
export const HEAD_LENGTH = PREAMBLE + (HEADER_SYMBOL + 1) * SYMBOL + SIZE;

/**
 * Noise or data put an even share within a prefix, and this is eight standard deviations more. More
 * antennas do not lower it, since they may all hear the same.
 */
const LEAST_CLARITY = PREFIX / SIZE + 0.13;
const CHIPS = [0, 1].map(trainingChips);

/**
 * Confirms a candidate by the first two training symbols, and refines its timing and carrier
 * offset. This part of a burst is the same for every scheme and any number of antennas.
 */
export function acquire(
  candidate: Candidate,
  demodulator: Demodulator,
  fit: DelayFit,
): Acquired | undefined {
  const rx = demodulator.scales.length;
  const width = 2 * rx * SLOTS;
  let { start, carrierOffset } = candidate;
  let clarity = 0;
  // The first look is blurred by the candidate's errors, and the second is not.
  for (let look = 0; look < 2; look++) {
    ({ carrierOffset } = demodulator.run(start, carrierOffset, HEADER_SYMBOL + 1));
    const profile = new Float64Array(SIZE);
    CHIPS.forEach((chips, use) => {
      removeChips(demodulator.cells, use * width, chips, rx);
      fit.addProfile(demodulator.cells.subarray(use * width, (use + 1) * width), profile);
    });
    const echoes = findEchoes(profile);
    clarity = echoes.share;
    if (!(clarity > LEAST_CLARITY)) return undefined;
    if (Math.abs(echoes.middle - ON_TIME) > SIZE / 3) return undefined;
    start += echoes.middle - ON_TIME;
  }
  const { cells } = demodulator;
  const header = new Float64Array(2 * SLOTS);
  for (let slot = 0, at = 0; slot < SLOTS; slot++, at += 2 * rx) {
    const reference = headerWeights(slot) * width + at;
    correlate(header, 2 * slot, cells, HEADER_SYMBOL * width + at, cells, reference, rx);
  }
  return { start, carrierOffset, header, clarity };
}

/** The stretch of one prefix that holds the most power, and the middle of the echoes in it. */
function findEchoes(profile: Float64Array): { share: number; middle: number } {
  const at = (delay: number): number => profile[delay & (SIZE - 1)];
  let [first, most, total, power] = [0, 0, 0, 0];
  for (let delay = 0; delay < PREFIX; delay++) power += at(delay - SIZE / 2);
  for (let from = -SIZE / 2; from < SIZE / 2; from++) {
    if (power > most) [first, most] = [from, power];
    power += at(from + PREFIX) - at(from);
    total += at(from);
  }
  const delays = Array.from({ length: PREFIX }, (_, i) => first + i);
  const peak = Math.max(...delays.map(at));
  const least = Math.min(peak, Math.max(peak / 50, (6 * (total - most)) / (SIZE - PREFIX)));
  const strong = delays.filter((delay) => at(delay) >= least);
  return { share: most / total, middle: Math.round((strong[0] + strong.at(-1)!) / 2) };
}
