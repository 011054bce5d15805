import { densityRatio, type Proposal } from './proposal.js';

/** A failed frame of the pilot run, with the squared norms of its rows. */
export interface WeightedFailure {
  readonly weight: number;
  readonly norms: readonly number[];
}

const SHARES = { fitted: 0.8, ladder: 0.1, ordinary: 0.1 };
const MOST_CANDIDATES = 96;
const ITERATIONS = 12;
const LEAST_SHARE = 0.005;
/** Each rung of the ladder has this many times the power of the last. */
const RUNG = 4;

/** A proposal for failures like these: a fit to them, a ladder above it, and ordinary channels. */
export function fitProposal(
  failures: readonly WeightedFailure[],
  shapes: readonly number[],
): Proposal {
  const widened = failures.flatMap((failure) => [failure, ...neighbours(failure, shapes)]);
  const fitted = leastVariance(candidates(widened, shapes), widened, shapes);
  return gathered([
    ...withTotal(fitted, SHARES.fitted),
    ...withTotal(ladder(fitted), SHARES.ladder),
    { share: SHARES.ordinary, scales: shapes.map(() => 1) },
  ]);
}

/**
 * Failures imagined on better channels than one that was seen. Such channels seldom fail, so a
 * pilot run meets too few of them. Unless the proposal covers them well, a run stops before their
 * large weights arrive, with an estimate that is too low. A gain g makes a row g^shape times as
 * likely, so rows of a large shape get small gains.
 */
function neighbours(
  { weight, norms }: WeightedFailure,
  shapes: readonly number[],
): WeightedFailure[] {
  const entries = shapes.reduce((sum, shape) => sum + shape);
  const better = norms.map((norm) => norm * Math.min(2, 2 ** (4 / entries)));
  const stillBetter = shapes.map((shape, row) => ({
    weight: 0.3 * weight,
    norms: better.with(row, better[row] * Math.min(4, 2 ** (3 / shape))),
  }));
  return [{ weight, norms: better }, ...stillBetter];
}

/** Components centred on the failures. */
function candidates(failures: readonly WeightedFailure[], shapes: readonly number[]): Proposal {
  const centred = failures.map(({ weight, norms }) => ({
    share: weight,
    scales: norms.map((norm, row) => rounded(norm / shapes[row])),
  }));
  return withTotal(gathered(centred).slice(0, MOST_CANDIDATES), 1);
}

/**
 * The estimate's second moment is Σ weight / ratio over the failures, which is convex in the shares
 * (He and Owen, 2014). Each step favours the components along which it falls fastest.
 */
function leastVariance(
  start: Proposal,
  failures: readonly WeightedFailure[],
  shapes: readonly number[],
): Proposal {
  const ratios = failures.map(({ norms }) =>
    start.map(({ scales }) => densityRatio([{ share: 1, scales }], shapes, norms)),
  );
  const heaviest = failures.reduce((most, { weight }) => Math.max(most, weight), 0);
  let mixture = start;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const slopes = start.map(() => 0);
    failures.forEach(({ weight }, i) => {
      // Ordinary channels keep the ratio above 0 for a failure that no candidate is near.
      let ratio = SHARES.ordinary;
      mixture.forEach(({ share }, k) => (ratio += share * ratios[i][k]));
      ratios[i].forEach((own, k) => (slopes[k] += (weight / heaviest / ratio) * (own / ratio)));
    });
    const moved = mixture.map((part, k) => ({ ...part, share: part.share * Math.sqrt(slopes[k]) }));
    mixture = withTotal(moved, 1);
  }
  return mixture.filter(({ share }) => share >= LEAST_SHARE);
}

/**
 * Channels whose first rows are stronger than the fit's, in steps all the way up to ordinary. They
 * fail too seldom for a pilot run to show, yet hold most of the errors of a code without full rank.
 * With no gap in the ladder, such errors arrive with large weights, and keep the run going.
 */
function ladder(fitted: Proposal): Proposal {
  const mixture = withTotal(fitted, 1);
  const centre = mixture[0].scales.map(
    (_, row) =>
      2 ** mixture.reduce((sum, { share, scales }) => sum + share * Math.log2(scales[row]), 0),
  );
  const rungs: Proposal = [];
  for (let raised = 1; raised <= Math.max(1, centre.length - 1); raised++) {
    for (let step = 1, atTop = false; !atTop; step++) {
      const scales = centre.map((scale, row) =>
        rounded(row < raised ? scale * RUNG ** step : scale),
      );
      rungs.push({ share: 1 / step, scales });
      atTop = scales.slice(0, raised).every((scale) => scale === 1);
    }
  }
  return rungs;
}

const rounded = (scale: number): number => Math.min(1, 2 ** Math.round(Math.log2(scale)));

function withTotal(parts: Proposal, total: number): Proposal {
  const sum = parts.reduce((sofar, { share }) => sofar + share, 0);
  return parts.map(({ share, scales }) => ({ share: total * (share / sum), scales }));
}

/** Joins equal components, and puts the largest first. */
function gathered(parts: Proposal): Proposal {
  const joined = new Map<string, Proposal[number]>();
  for (const { share, scales } of parts) {
    const key = String(scales);
    joined.set(key, { share: share + (joined.get(key)?.share ?? 0), scales });
  }
  return [...joined.values()].sort((a, b) => b.share - a.share);
}
