import { InputError, type Reception } from '@stc/core';

/** Priors up to this size cost no precision, and are taken as they are. */
const MODEST = 1000;

/** No codeword has more than half this many times the mean energy. */
const PEAK = 64;

/** Signs are random, so a branch on them would cost more than all the rest. */
export const clamp = (value: number, bound: number): number =>
  Math.abs(value) > bound ? bound * (2 * Number(value > 0) - 1) : value;

/**
 * A prior so large that the channel cannot overrule it: it is more than any frame's distance, since
 * |Y − H X|² ≤ 2 |Y|² + 2 |H|² |X|². A larger prior would change no extrinsic value.
 */
function certainty({ samples, gains, rx, coherence, n0 }: Reception, energy: number): number {
  const uses = Math.min(coherence, samples.length / (2 * rx));
  let distance = 0;
  for (let i = 0; i < samples.length; i++) distance += 2 * samples[i] * samples[i];
  for (let i = 0; i < gains.length; i++) distance += PEAK * energy * uses * gains[i] * gains[i];
  return MODEST + distance / n0!;
}

/**
 * Checks priors, and copies them into `own` unless all are 0. Huge ones are cut down to what still
 * means certainty.
 */
export function takePriors(
  priors: ArrayLike<number>,
  own: Float64Array,
  reception: Reception,
  energy: number,
): Float64Array | undefined {
  if (priors?.length !== own.length) {
    throw new InputError(`A frame has ${own.length} bits, but there are ${priors?.length} priors.`);
  }
  let first = 0;
  while (first < own.length && priors[first] === 0) first++;
  if (first === own.length) return undefined;
  let most = 0;
  for (let bit = 0; bit < own.length; bit++) {
    const prior = priors[bit];
    if (typeof prior !== 'number' || Number.isNaN(prior)) {
      throw new InputError(`Prior ${bit} is not a number.`);
    }
    own[bit] =
      Math.abs(prior) <= MODEST ? prior : clamp(prior, (most ||= certainty(reception, energy)));
  }
  return own;
}

export function largestOf(priors: Float64Array): number {
  let largest = 0;
  for (let bit = 0; bit < priors.length; bit++) largest = Math.max(largest, Math.abs(priors[bit]));
  return largest;
}

/** Takes the priors that the search used out of its LLRs. */
export function writeExtrinsic(
  llrs: Float64Array,
  priors: Float64Array | undefined,
  clip: number,
  extrinsic: Float64Array,
): void {
  for (let bit = 0; bit < llrs.length; bit++) {
    const added = priors ? llrs[bit] - priors[bit] : llrs[bit];
    if (Number.isNaN(added))
      throw new InputError('Squared distances over `n0` overflow. Raise it.');
    extrinsic[bit] = clamp(added, clip);
  }
}
