import type { Curve } from './types.js';

/** One frame with this share of the weight makes the variance itself unreliable. */
const DOMINANT_SHARE = 0.2;

/** What a reader should know before trusting or comparing these curves, as sentences. */
export function curveWarnings(curves: readonly Curve[]): string[] {
  return [...curves.flatMap(warningsOf), ...mismatches(curves)];
}

function warningsOf({ scheme, points, skippedSnrDb = [] }: Curve): string[] {
  const warnings: string[] = [];
  for (const { snrDb, searchLimitHits, frames, importance } of points) {
    if (searchLimitHits > 0) {
      warnings.push(
        `${scheme} at ${snrDb} dB: the search hit its node limit in ${searchLimitHits} of ${frames} frames, whose decisions may not be the exact ones. Raise --node-budget.`,
      );
    }
    const share = importance ? importance.largestWeight / importance.sums.fer[0] : 0;
    if (share > DOMINANT_SHARE) {
      warnings.push(
        `${scheme} at ${snrDb} dB: a few weights dominate (one frame gives ${Math.round(100 * share)}% of the estimate), so the interval may be too narrow. Raise --errors or --max-frames.`,
      );
    }
  }
  if (skippedSnrDb.length > 0) {
    const [first, last] = [skippedSnrDb[0], skippedSnrDb.at(-1)];
    const list = skippedSnrDb.length > 6 ? `${first} to ${last}` : skippedSnrDb.join(', ');
    warnings.push(
      `${scheme}: skipped ${list} dB, because a lower SNR gave no errors. Raise --max-frames to go further.`,
    );
  }
  return warnings;
}

function mismatches(curves: readonly Curve[]): string[] {
  const aspects = [
    ['bpcu', 'rate (bits per channel use)'],
    ['frameLength', 'frame length (channel uses)'],
    ['snrAs', 'SNR convention'],
  ] as const;
  return aspects.flatMap(([field, words]) => {
    const known = curves.filter((curve) => curve[field] !== undefined);
    if (new Set(known.map((curve) => curve[field])).size < 2) return [];
    const values = known.map((curve) => `${curve.scheme} has ${curve[field]}`).join(', ');
    return [`The curves differ in ${words}, so they are not like for like: ${values}.`];
  });
}
