// What the scripts that compare error counts with other people's have in common.
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Whether the module at `url` is being run, and not imported by a test. */
export const isProgram = (url) => realpathSync(process.argv[1]) === fileURLToPath(url);

/** The pooled two-sample z of two frame error rates. It is positive when ours is the higher. */
export function twoSampleZ(ours, theirs) {
  const pooled = (ours.frameErrors + theirs.frameErrors) / (ours.frames + theirs.frames);
  const variance = pooled * (1 - pooled) * (1 / ours.frames + 1 / theirs.frames);
  const difference = ours.frameErrors / ours.frames - theirs.frameErrors / theirs.frames;
  return difference === 0 ? 0 : difference / Math.sqrt(variance);
}

/** The variance of one frame's count of bit errors. Errors cluster, so it is measured. */
export function bitErrorVariance({ frames, bitErrors, bitErrorSquares }) {
  return bitErrorSquares / frames - (bitErrors / frames) ** 2;
}
