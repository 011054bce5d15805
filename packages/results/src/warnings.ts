import { labelCurves, settingName } from './compare/labels.js';
import { likenessWarnings } from './compare/likeness.js';
import type { Curve } from './types.js';

/** A part of a pass that is below this share of the frames moves no rate by much. */
const SMALL_REST = 0.01;

/** One frame with this share of the weight leaves little of an estimate. */
const DOMINANT_SHARE = 0.25;

/** What a reader should know before trusting or comparing these curves, as sentences. */
export function curveWarnings(curves: readonly Curve[]): string[] {
  const labels = labelCurves(curves);
  const named = curves.map((curve, i) => ({ ...curve, scheme: labels[i] }));
  return [
    ...named.flatMap((curve) => [...warningsOf(curve), ...partPasses(curve), ...misses(curve)]),
    ...mismatches(curves, labels),
  ];
}

function mismatches(curves: readonly Curve[], labels: readonly string[]): string[] {
  const axes = [...new Set(curves.flatMap((curve) => curve.snrAs ?? []))];
  if (axes.length > 1) {
    return [
      `The curves differ in SNR convention (${axes.join(', ')}), so they are not like for like.`,
    ];
  }
  // Curves under HARQ are compared by their throughput, which charges for everything.
  if (curves.every(({ setup, plan }) => setup?.harq && !plan?.target)) return [];
  const [{ plan, sweep }] = curves;
  const swept = sweep && settingName(sweep.name);
  return likenessWarnings(curves, labels, plan?.target?.measure ?? 'fer', swept);
}

/** Whether a search has ended without the crossing that it was asked for, or with too rough a one. */
export function lacksAnswer({ plan, points, crossing, searchStep }: Curve): boolean {
  if (!plan?.target || searchStep || points.length === 0) return false;
  return !crossing || crossing.high - crossing.low > 2 * plan.target.precisionDb;
}

function warningsOf({ scheme, points, skippedSnrDb = [], setup, plan }: Curve): string[] {
  const warnings: string[] = [];
  const cut = points.filter(({ searchLimitHits }) => searchLimitHits > 0);
  if (cut.length > 0) {
    const where = cut
      .map(
        ({ snrDb, searchLimitHits, frames }) =>
          `${searchLimitHits} of ${frames} frames at ${snrDb} dB`,
      )
      .join(', ');
    warnings.push(
      `${scheme}: the search hit its node limit in ${where}. Those decisions may not be the exact ones. Raise \`nodeBudget\`.`,
    );
  }
  // A search falls back on plain frames unasked, and its interval allows for uneven weights.
  for (const { snrDb, importance, hasNoProposal } of points) {
    if (plan?.target && !plan.snrDb.includes(snrDb)) continue;
    const share = importance ? importance.largestWeight / importance.sums.fer[0] : 0;
    if (hasNoProposal) {
      warnings.push(
        `${scheme} at ${snrDb} dB: the frames are plain, because the pilot run found no way to meet all kinds of error more often.`,
      );
    } else if (share > DOMINANT_SHARE) {
      warnings.push(
        `${scheme} at ${snrDb} dB: a few weights dominate (one frame gives ${Math.round(100 * share)}% of the estimate). Raise \`errors\` or \`maxFrames\`.`,
      );
    }
  }
  if (
    setup?.work &&
    points.some(({ frames, meanNodes }) => frames > 0 && meanNodes === undefined)
  ) {
    warnings.push(`${scheme} has no tree search, so \`work\` finds no nodes to count.`);
  }
  if (skippedSnrDb.length > 0) {
    const [first, last] = [skippedSnrDb[0], skippedSnrDb.at(-1)];
    const list = skippedSnrDb.length > 6 ? `${first} to ${last}` : skippedSnrDb.join(', ');
    warnings.push(
      `${scheme}: skipped ${list} dB, because a lower SNR gave no errors. Raise \`maxFrames\` to go further.`,
    );
  }
  return warnings;
}

function partPasses({ scheme, points, framesPerPass: pass, plan }: Curve): string[] {
  if (pass === undefined || plan?.shard) return [];
  const uneven = points.filter(({ frames }) => {
    const rest = frames - Math.ceil(Math.floor(frames / pass) * pass);
    return rest > SMALL_REST * frames;
  });
  if (uneven.length === 0) return [];
  return [
    `${scheme} at ${uneven.map(({ snrDb }) => snrDb).join(', ')} dB: the frames did not meet all the measured matrices equally often, so the rate depends on their order. One pass through them takes ${Math.ceil(pass)} frames: ${uneven.some(({ stop }) => stop === 'errors') ? 'start the run afresh to get whole passes' : 'make `maxFrames` a multiple of that'}.`,
  ];
}

/** Says why a search ended without the answer that it was asked for. */
function misses(curve: Curve): string[] {
  const { scheme, plan, points, crossing, errorFloor } = curve;
  if (!plan?.target || !lacksAnswer(curve)) return [];
  const { measure, rate, precisionDb } = plan.target;
  const target = `${measure.toUpperCase()} ${rate.toExponential()}`;
  if (errorFloor) {
    return [
      `${scheme} has no SNR for ${target}: it has an error floor near ${errorFloor.rate.toExponential(1)}, up to ${points.at(-1)!.snrDb} dB.`,
    ];
  }
  const short = crossing ? `to within ${precisionDb} dB` : 'at all';
  return [
    `${scheme}: ${plan.maxFrames} frames for a point are too few to find the SNR of ${target} ${short}. Raise \`maxFrames\`.`,
  ];
}
