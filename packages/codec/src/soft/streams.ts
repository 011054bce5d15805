// The arithmetic on one stream that detectors and demappers share.
import {
  add,
  divide,
  exp,
  least,
  max,
  min,
  multiply,
  subtract,
  sum,
  type Moments,
  type NormalEquations,
  type Pair,
  type Value,
} from '@stc/sphere-decoder/internal';
import type { Stream } from '../signals/unknowns.js';

/** A point's metric is uᵀ `gram` u − 2 uᵀ `matched`, plus the sizes of the priors that it goes against. */
export interface Metric extends NormalEquations {
  readonly priors?: readonly Value[];
}

/** The part of each point's metric that needs no other stream, and no prior. */
export function ownMetrics({ coordinates, points }: Stream, { gram, matched }: Metric): Value[] {
  return points.map(({ values }) =>
    sum(
      0,
      coordinates.flatMap((i, a): Pair[] => [
        [-2 * values[a], matched[i]],
        ...coordinates
          .slice(0, a + 1)
          .map((j, b): Pair => [(a === b ? 1 : 2) * values[a] * values[b], gram[i][j]]),
      ]),
    ),
  );
}

/** For each point, the sizes of the priors that it goes against. Without priors, 0. */
export function priorMetrics({ bits, points }: Stream, priors?: readonly Value[]): Value[] {
  if (!priors) return points.map(() => 0);
  const against = bits.map((bit) => [max(multiply(priors[bit], -1), 0), max(priors[bit], 0)]);
  return points.map((point) =>
    point.bits.reduce<Value>((all, value, i) => add(all, against[i][value]), 0),
  );
}

/** The place and the LLR of each bit, from the two parts of the least metric that each point can have. */
export function llrsOf({ bits, points }: Stream, metrics: readonly Pair[]): [number, Value][] {
  return bits.map((bit, i) => {
    const [zero, one] = [0, 1].map((value) =>
      least(metrics.filter((_, at) => points[at].bits[i] === value)),
    );
    return [bit, subtract(one, zero)];
  });
}

/** The moments of each coordinate, when a point's probability falls as e to the minus its metric. */
export function streamMoments(
  { coordinates, points }: Stream,
  metrics: readonly Value[],
): Moments[] {
  const best = min(metrics);
  const weights = metrics.map((metric) => exp(subtract(best, metric)));
  const total = sum(
    0,
    weights.map((weight) => [1, weight]),
  );
  return coordinates.map((_, axis) => {
    const values = points.map((point) => point.values[axis]);
    if (values.every((value) => value === values[0])) return { mean: values[0], variance: 0 };
    const mean = divide(
      sum(
        0,
        values.map((value, at) => [value, weights[at]]),
      ),
      total,
    );
    const power = divide(
      sum(
        0,
        values.map((value, at) => [value * value, weights[at]]),
      ),
      total,
    );
    return { mean, variance: sum(power, [], [[mean, mean]]) };
  });
}
