import {
  divide,
  frontEnd,
  ifNegative,
  max,
  multiply,
  sum,
  type Moments,
  type NormalEquations,
  type Value,
} from '@stc/sphere-decoder/internal';
import type { Stream } from '../signals/unknowns.js';
import { priorMetrics, streamMoments } from '../soft/streams.js';

/** The share of a refinement's new values, beside the old ones. */
const STEP = 0.1;
/** No belief has a smaller variance, as a share of its coordinate's own. */
const LEAST_VARIANCE = 2e-6;

/** The moments of each coordinate, when all points are equally likely. */
export const plainBeliefs = (streams: readonly Stream[]): Moments[] =>
  streams.flatMap((stream) => streamMoments(stream, priorMetrics(stream)));

/** What the priors say of each coordinate, after some rounds of expectation propagation. */
export function beliefsOf(
  streams: readonly Stream[],
  equations: NormalEquations,
  noise: Value,
  refinements: number,
  priors?: Value[],
): Moments[] {
  const own = streams.map((stream) => priorMetrics(stream, priors));
  const floors = plainBeliefs(streams).map(({ variance }) => multiply(variance, LEAST_VARIANCE));
  const floored = (metrics: Value[][]): Moments[] =>
    streams
      .flatMap((stream, s) => streamMoments(stream, metrics[s]))
      .map(({ mean, variance }, j) => ({ mean, variance: max(variance, floors[j]) }));
  let beliefs = floored(own);
  for (let round = 0; round < refinements; round++) {
    const cavity = cavityOf(equations, beliefs, noise, floors);
    const metrics = streams.map((stream, s) => withCavity(stream, own[s], cavity));
    beliefs = floored(metrics).map((posterior, j) => refined(beliefs[j], posterior, cavity[j]));
  }
  return beliefs;
}

/** A Gaussian likelihood, as its precision and its precision times its mean. */
interface Cavity {
  readonly precision: Value;
  readonly pull: Value;
}

/** What the samples and the beliefs about all other coordinates say of each one. */
function cavityOf(
  { gram, matched }: NormalEquations,
  beliefs: Moments[],
  noise: Value,
  floors: Value[],
): Cavity[] {
  const front = frontEnd(gram, beliefs, noise);
  const half = multiply(noise, 0.5);
  return front.unbias(front.solve(matched)).map((mean, j) => {
    const precision = divide(1, max(divide(half, front.weights[j]), floors[j]));
    return { precision, pull: multiply(precision, mean) };
  });
}

const withCavity = ({ coordinates, points }: Stream, own: Value[], cavity: Cavity[]): Value[] =>
  points.map(({ values }, at) =>
    sum(
      own[at],
      values.map((u, i) => [(u * u) / 2, cavity[coordinates[i]].precision]),
      values.map((u, i) => [u, cavity[coordinates[i]].pull]),
    ),
  );

/**
 * Moves a belief towards the Gaussian that, with the cavity, has the posterior's moments: Céspedes,
 * Olmos, Sánchez-Fernández and Pérez-Cruz, "Expectation propagation detection for high-order
 * high-dimensional MIMO systems", 2014. It stays where that Gaussian has a negative precision.
 */
function refined(belief: Moments, posterior: Moments, cavity: Cavity): Moments {
  if (belief.variance === 0) return belief;
  const [old, sharp] = [belief, posterior].map(({ variance }) => divide(1, variance));
  const precision = sum(sharp, [], [[1, cavity.precision]]);
  const pull = sum(0, [[sharp, posterior.mean]], [[1, cavity.pull]]);
  const step = ifNegative(precision, 0, STEP);
  const kept = sum(old, [], [[step, old]]);
  const variance = divide(1, sum(kept, [[step, precision]]));
  return {
    mean: multiply(
      variance,
      sum(0, [
        [kept, belief.mean],
        [step, pull],
      ]),
    ),
    variance,
  };
}
