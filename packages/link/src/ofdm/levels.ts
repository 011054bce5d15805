import type { SampleBuffer } from '../sample-buffer.js';

/** A value counts as clipped if its square is within this share of the largest. */
const NEAR_PEAK = 0.97;
/** The samples that are looked at, which a burst always has. */
const COUNT = 1024;
/** A signal that fills its converter is exactly 0 far more rarely than this. */
const MOST_ZEROS = 0.1;

/**
 * The share of the worst antenna's samples that lie at their limit, whether it is one of each
 * part, as in a converter, or of the magnitude, as in an amplifier.
 */
export function clippedShare(buffer: SampleBuffer, start: number): number {
  const { values, rx } = buffer;
  const end = buffer.indexOf(start + COUNT);
  let worst = 0;
  for (let r = 0; r < rx; r++) {
    const first = buffer.indexOf(start) + 2 * r;
    let part = 0;
    let whole = 0;
    for (let i = first; i < end; i += 2 * rx) {
      const re = values[i] * values[i];
      const im = values[i + 1] * values[i + 1];
      if (re > part) part = re;
      if (im > part) part = im;
      if (re + im > whole) whole = re + im;
    }
    let parts = 0;
    let wholes = 0;
    let zeros = 0;
    let steady = 0;
    for (let i = first; i < end; i += 2 * rx) {
      const re = values[i] * values[i];
      const im = values[i + 1] * values[i + 1];
      if (re > NEAR_PEAK * part || im > NEAR_PEAK * part) parts++;
      if (re + im > NEAR_PEAK * whole) wholes++;
      if (re === 0) zeros++;
      if (values[i] === values[first] && values[i + 1] === values[first + 1]) steady++;
    }
    // An antenna that is stuck, or too quiet for its converter, has few values without any limit.
    if (zeros > MOST_ZEROS * COUNT || steady === COUNT) continue;
    worst = Math.max(worst, parts, wholes);
  }
  return worst / COUNT;
}

/** The power of the samples' mean, over that of the rest, summed over the antennas. */
export function dcShare(buffer: SampleBuffer, start: number): number {
  const { values, rx } = buffer;
  const end = buffer.indexOf(start + COUNT);
  let steady = 0;
  let energy = 0;
  for (let part = 0; part < 2 * rx; part++) {
    let sum = 0;
    for (let i = buffer.indexOf(start) + part; i < end; i += 2 * rx) {
      sum += values[i];
      energy += values[i] * values[i];
    }
    steady += (sum * sum) / COUNT;
  }
  return steady / (energy - steady);
}
