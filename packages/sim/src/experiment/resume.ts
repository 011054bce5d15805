import { difference, PARTS, shardDifference } from '@stc/results/internal';
import type { Setup, SimulatedCurve } from '../results.js';
import { jobAt, openLoop, type Experiment } from './define.js';
import { partWithoutSource } from './rebuild.js';

/** Of the frames that a stored point had right, the first few are tried again. */
const RIGHT_FRAMES_TRIED = 30;

/** The experiment that goes on from a stored curve, or else what keeps it from that, in words. */
export function resume(
  experiment: Experiment,
  stored: SimulatedCurve,
  { isSameProgram = true } = {},
): Experiment | string {
  const curve = { ...experiment.curve };
  const earlier = { ...stored, setup: withRecordsOf(curve.setup, stored.setup) };
  // A search that chooses its own sampling can use points of either kind.
  if (curve.plan.target && experiment.options.importance === undefined) {
    earlier.importance = curve.importance ||= stored.importance;
  }
  const clash =
    difference(earlier, curve) ??
    shardDifference(earlier, curve) ??
    (isSameProgram && !partWithoutSource(stored.setup) && !stored.setup.isKnownByName
      ? undefined
      : disagreement(stored, experiment));
  if (clash) return clash;
  const isSameTarget = JSON.stringify(stored.plan.target) === JSON.stringify(curve.plan.target);
  const { points, searchStep } = stored;
  return {
    ...experiment,
    curve: { ...curve, points, ...(isSameTarget && searchStep && { searchStep }) },
  };
}

/** Where a stored set-up knows the user's parts by name alone, the trial of frames must tell. */
function withRecordsOf(fresh: Setup, stored: Setup): Setup {
  if (!stored.isKnownByName) return stored;
  const setup = { ...stored, fingerprints: fresh.fingerprints };
  for (const part of PARTS) {
    const [old, now] = [stored[part], fresh[part]];
    if (old && now && 'module' in old && 'module' in now && old.module?.name === now.module?.name) {
      Object.assign(setup, { [part]: { ...old, module: now.module } });
    }
  }
  return setup;
}

/**
 * No record shows all that an object or another version does: it may decode in another way. So
 * some frames of the last point with errors are run again, and must end as they did.
 */
function disagreement(stored: SimulatedCurve, experiment: Experiment): string | undefined {
  const point = stored.points.findLast(
    ({ failedFrames, importance }) => failedFrames.length > 0 && !importance?.samplerOf,
  );
  if (!point) return undefined;
  const { snrDb, failedFrames, frameRanges, importance } = point;
  const [[from, to]] = frameRanges;
  const length = Math.min(RIGHT_FRAMES_TRIED, to - from, failedFrames.at(-1)! - from);
  const loop = openLoop(experiment);
  const job = { ...jobAt(experiment, snrDb), proposal: importance?.proposal };
  const odd = [...failedFrames, ...Array.from({ length }, (_, i) => from + i)].find(
    (frame) =>
      loop.run(job, [frame, frame + 1]).failures.length > 0 !== failedFrames.includes(frame),
  );
  if (odd === undefined) return undefined;
  const part = partWithoutSource(stored.setup);
  const cause = part
    ? `another definition of the ${part}`
    : 'counts that this version does not repeat';
  return `${cause} (frame ${odd} at ${snrDb} dB ends otherwise)`;
}
