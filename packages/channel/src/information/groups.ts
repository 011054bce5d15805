import { randomStream } from '@stc/core';
import type { Fades } from './fades.js';
import type { Frames } from './frames.js';
import { DEVIATION } from './input.js';

/** Frames that are alike, and the one that stands for them. */
export interface Group {
  frame: number;
  /** The sum of the frames' weights, and of their squares. */
  weight: number;
  squares: number;
}

/**
 * The error of each frame's threshold flattens the curve of outage, so it is held to a quarter of
 * the spread between the frames.
 */
export function thresholdDeviation({ gaussian, frameAt, load }: Frames, bpcu: number): number {
  const logs = Array.from({ length: 64 }, (_, i) => {
    load(gaussian, frameAt(i, 64));
    return Math.log(gaussian.threshold(bpcu));
  }).sort((a, b) => a - b);
  // Two thirds of the values of a normal variable lie within one deviation of its mean.
  const spread = (logs[53] - logs[10]) / 2 || 0;
  return Math.max(DEVIATION.finest, Math.min(DEVIATION.coarsest, spread / 4));
}

/**
 * A finite input takes hundreds of times as long as a Gaussian one, and fails on much the same
 * frames. So `screened` frames are ranked by the SNR that Gaussian inputs need, and cut into at most
 * `samples` groups. The worst frames make the smallest groups, since outage lies among them.
 */
export function groupFrames(
  { gaussian, frameAt, load }: Frames,
  fades: Fades,
  { bpcu, seed, screened, samples }: Record<'bpcu' | 'seed' | 'screened' | 'samples', number>,
): Group[] {
  const needs = new Float64Array(screened);
  const weights = new Float64Array(screened).map((_, frame) => {
    load(gaussian, frameAt(frame, screened), fades.draw);
    needs[frame] = gaussian.threshold(bpcu) * fades.strength();
    return fades.weight();
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  const worstFirst = new Int32Array(screened)
    .map((_, i) => i)
    .sort((a, b) => needs[b] - needs[a] || a - b);
  const stream = randomStream(seed);
  const groups: Group[] = [];
  let [passed, lastPlace] = [0, -1];
  for (const frame of worstFirst) {
    const place = Math.floor(samples * Math.cbrt(passed / total));
    if (place > lastPlace) groups.push({ frame: NaN, weight: 0, squares: 0 });
    const [group, weight] = [groups.at(-1)!, weights[frame]];
    group.weight += weight;
    group.squares += weight * weight;
    // Each frame ends up standing for its group with a chance in proportion to its weight.
    if (stream.uniform() * group.weight <= weight) group.frame = frameAt(frame, screened);
    [passed, lastPlace] = [passed + weight, place];
  }
  return groups;
}
