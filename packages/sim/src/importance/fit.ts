import { exp, log } from '@stc/core/internal';
import type { Proposal } from '@stc/results/internal';
import { candidates, type Sample } from './candidates.js';
import { boostOf, evenly, partRatio, withTotal, type Layout, type Part } from './proposal.js';

const ORDINARY_SHARE = 0.1;
const BALANCED_SHARE = 0.14;
/** The ladder's share, and what a singular fit or reliance on it adds. Its frames are cheap. */
const LADDER_SHARE = { least: 0.1, singular: 0.35, reliant: 0.8, most: 0.7 };
const ITERATIONS = 20;
const MOST_SAMPLES = 200;
const MOST_PARTS = 16;
const LEAST_SHARE = 0.01;
/** Milder parts lie this many standard deviations nearer to nature, and boost this much noise. */
const MILDER = { deviations: 1.5, noiseEnergy: 16, aim: 3 };
/** Each rung of the ladder has this many times the power of the last. */
const RUNG = 4;

/**
 * The mixture, of new candidates and `others`, that has the least variance on some failures.
 * The second moment is Σ need / ratio, which is convex in the shares (He and Owen, "Optimal mixture
 * weights in multiple importance sampling", 2014). Each step favours the parts along which it falls fastest.
 */
export function fit(
  layout: Layout,
  failures: readonly Sample[],
  others: readonly Part[],
): Proposal {
  const samples = thinned(failures);
  const parts = [...candidates(layout, samples), ...others];
  const ratiosOfParts = parts.map((part) => partRatio(layout, part));
  const ratios = samples.map(({ frame }) =>
    ratiosOfParts.map((ratio) => Math.min(1e200, ratio(frame))),
  );
  let shares = parts.map(() => 1 / parts.length);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const slopes = new Float64Array(parts.length);
    ratios.forEach((own, i) => {
      // Ordinary frames keep the ratio above 0 for a failure that no part is near.
      let ratio = ORDINARY_SHARE;
      for (let k = 0; k < own.length; k++) ratio += shares[k] * own[k];
      const pull = samples[i].need / ratio / ratio;
      for (let k = 0; k < own.length; k++) slopes[k] += pull * own[k];
    });
    const moved = shares.map((share, k) => share * Math.sqrt(slopes[k]));
    const total = moved.reduce((sum, share) => sum + share);
    shares = moved.map((share) => share / total);
  }
  const ranked = parts
    .map((part, k) => ({ ...part, share: shares[k] }))
    .sort((a, b) => b.share - a.share);
  const firstTilt = ranked.find(({ aim }) => !aim);
  return withTotal(
    ranked.filter((part, k) => part === firstTilt || (k < MOST_PARTS && part.share >= LEAST_SHARE)),
    1,
  );
}

/** About `MOST_SAMPLES` of the failures, which stand for all. Needy ones are kept more often. */
function thinned(failures: readonly Sample[]): Sample[] {
  const unit = failures.reduce((sum, { need }) => sum + Math.sqrt(need), 0) / MOST_SAMPLES;
  let due = 0.5;
  return failures.flatMap(({ frame, need }) => {
    const chance = Math.min(1, Math.sqrt(need) / unit);
    return Math.floor(due) < Math.floor((due += chance)) ? [{ frame, need: need / chance }] : [];
  });
}

/**
 * A fit, with room for the failures that a pilot run is too short to meet. Those lie on better
 * channels, and weigh much. Unless the proposal covers them, most runs end before they arrive,
 * with an estimate that is too low.
 */
export function guarded(layout: Layout, fitted: Proposal): Proposal {
  const scales = centreOf(fitted);
  const need = imbalance(fitted) * (1 - shareOfAims(fitted) / 2);
  const { least, singular, reliant, most } = LADDER_SHARE;
  const ladderShare = Math.min(
    most,
    least + Math.max(singular * need, reliant * relianceOnLadder(fitted)),
  );
  const balancedShare = (1 - ladderShare) * BALANCED_SHARE;
  const centre = { ...fitted.find(({ aim }) => !aim), scales };
  const milderParts = fitted.map((part) => ({ ...milder(layout, part), share: part.share / 2 }));
  return [
    ...withTotal([...fitted, ...milderParts], 1 - ladderShare - balancedShare - ORDINARY_SHARE),
    ...withTotal(ladder(layout, fitted), ladderShare),
    ...evenly(balanced(layout, centre), balancedShare),
    ...evenly([{ scales: scales.map(() => 1) }], ORDINARY_SHARE),
  ];
}

export function shareOfAims(parts: Proposal): number {
  return parts.reduce((sum, { share, aim }) => sum + (aim ? share : 0), 0);
}

/** The mean scales of the parts that have no aim. */
function centreOf(parts: Proposal): number[] {
  const fitted = withTotal(
    parts.filter(({ aim }) => !aim),
    1,
  );
  return fitted[0].scales.map((_, row) =>
    exp(fitted.reduce((sum, { share, scales }) => sum + share * log(scales[row]), 0)),
  );
}

/** Near 0 if frames fail on weak channels, and near 1 if they fail on ill-conditioned ones. */
export function imbalance(fitted: Proposal): number {
  const scales = centreOf(fitted);
  return 1 - Math.min(1, Math.sqrt(scales.at(-1)! / scales[0]));
}

/** From 0 to 1: how much the errors rest on the ladder's high rungs, which a pilot run seldom meets. */
export function relianceOnLadder(fitted: Proposal): number {
  return imbalance(fitted) * (1 - centreOf(fitted)[0]);
}

/** A part whose first rows have `gain` times the power, up to nature's. */
function raised(part: Part, gain: number, rows = part.scales.length): Part {
  const scales = part.scales.map((scale, row) => (row < rows ? Math.min(1, scale * gain) : scale));
  if (part.mean === undefined) return { ...part, scales };
  return { ...part, scales, mean: Math.min(1, part.mean * Math.sqrt(gain)) };
}

function milder(layout: Layout, part: Part): Part {
  const { shapes, centrePower } = layout.matrix;
  const { scales, aim, mean = 1, noise = boostOf(layout, MILDER.noiseEnergy) } = part;
  if (aim)
    return { ...part, aim: aim / MILDER.aim, noise: boostOf(layout, MILDER.noiseEnergy * 1.5) };
  // The logarithm of the power has the variance 1 / information.
  const information = shapes.reduce(
    (sum, shape, row) => sum + (scales[row] < 4 * scales.at(-1)! ? shape : 0),
    2 * mean * mean * centrePower,
  );
  return { ...raised(part, exp(MILDER.deviations / Math.sqrt(information))), noise };
}

/** Channels that are better conditioned than the fit's, and about as rare. */
function balanced(layout: Layout, { scales, mean, others }: Part): Part[] {
  const { shapes } = layout.matrix;
  const dimensions = shapes.reduce((sum, shape) => sum + shape);
  const even = scales.reduce((sum, scale, row) => sum + shapes[row] * log(scale), 0) / dimensions;
  const noise = boostOf(layout, MILDER.noiseEnergy);
  return [0.5, 1].map((way) => ({
    scales: scales.map((scale) => exp((1 - way) * log(scale) + way * even)),
    ...{ mean, others, noise },
  }));
}

/**
 * Channels whose first rows are stronger than the fit's, in steps all the way up to ordinary. Such
 * a channel fails only if its weak direction is that of two codewords' difference, so it takes many
 * frames to meet these errors. With no gap in the ladder, none of them weighs very much.
 */
export function ladder(layout: Layout, fitted: Proposal): Proposal {
  const scales = centreOf(fitted);
  const { mean, others } = fitted.find(({ aim }) => !aim)!;
  const noise = boostOf(layout, MILDER.noiseEnergy);
  const rungs: Proposal = [];
  for (let rows = 1; rows <= Math.max(1, scales.length - 1); rows++) {
    let rung: Part = { scales, ...(mean !== undefined && { mean }), ...(others && { others }) };
    for (
      let step = 1;
      step === 1 || rung.scales.slice(0, rows).some((scale) => scale < 1);
      step++
    ) {
      rung = raised(rung, RUNG, rows);
      // Without more noise, the weak direction must be weaker still.
      const deeper = rung.scales.map((scale, row) => (row < rows ? scale : scale / RUNG));
      rungs.push(
        ...evenly(
          [
            { ...rung, scales: deeper },
            { ...rung, noise },
          ],
          1 / Math.sqrt(step),
        ),
      );
    }
  }
  return rungs;
}
