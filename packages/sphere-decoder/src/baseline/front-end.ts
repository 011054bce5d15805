import {
  add,
  divide,
  max,
  min,
  multiply,
  subtract,
  sum,
  type Pair,
  type Value,
} from '../lanes/values.js';
import { toProblem } from '../problem.js';
import type { SearchSpace } from '../contracts.js';

/** All that y = G u + noise says about u: GᵀG and Gᵀy. */
export interface NormalEquations {
  readonly gram: readonly (readonly Value[])[];
  readonly matched: readonly Value[];
}

/** What is believed of one unknown. A variance of 0 makes it a constant. */
export interface Moments {
  readonly mean: Value;
  readonly variance: Value;
}

/** The linear filter of least mean square error, for given beliefs about the unknowns. */
export interface FrontEnd {
  /** The diagonal of Λ: the noise variance of one entry of y, over that of each unknown. */
  readonly loads: readonly Value[];
  /** P = (GᵀG + Λ)⁻¹: the covariance of the estimate's error, in units of that noise variance. */
  readonly covariance: readonly (readonly Value[])[];
  /**
   * Without its own belief, unknown j has the cost `weights[j]` · (u − its unbiased estimate)², on
   * the scale of |y − G u|². The others count as Gaussian noise.
   */
  readonly weights: readonly Value[];
  /** The estimate of u less its mean, from Gᵀy. */
  solve(matched: readonly Value[]): Value[];
  /** The estimates of u that `weights` speaks of, from the result of `solve`. */
  unbias(solved: readonly Value[]): Value[];
}

/** A filter is made for noise of at least this share of the strongest unknown's power. */
const LEAST_NOISE = 1e-10;
const TINY = 1e-250;

/** The moments of each column, when all points are equally likely. */
export function momentsOf(space: SearchSpace): { mean: number; variance: number }[] {
  return toProblem({ space, rows: 1 }).columns.map(({ values, partner, ranges }) => {
    const counts = values.map((_, i) =>
      partner < 0 ? 1 : ranges.filter(([first, last]) => first <= i && i <= last).length,
    );
    const total = counts.reduce((all, count) => all + count);
    const mean = values.reduce((all, value, i) => all + counts[i] * value, 0) / total;
    const spread = values.reduce((all, x, i) => all + counts[i] * (x - mean) * (x - mean), 0);
    return { mean, variance: spread / total };
  });
}

/**
 * The N0 to make a filter for. It is never so small that rounding decides the inverse of a singular
 * matrix, so that an `n0` of 0 gives zero forcing, or the pseudo-inverse.
 */
export function designNoise(
  gram: NormalEquations['gram'],
  moments: readonly Moments[],
  n0: Value,
): Value {
  return moments.reduce<Value>(
    (noise, { variance }, j) => max(noise, multiply(gram[j][j], multiply(variance, LEAST_NOISE))),
    max(n0, TINY),
  );
}

/** The one front end of zero forcing, MMSE, cancellation, K-best, EP and MMSE-PIC. */
export function frontEnd(
  gram: NormalEquations['gram'],
  moments: readonly Moments[],
  noise: Value,
): FrontEnd {
  const half = multiply(noise, 0.5);
  const isKnown = moments.map(({ variance }) => variance === 0);
  const loads = moments.map(({ variance }, j) => (isKnown[j] ? 1 : divide(half, variance)));
  const entry = (i: number, j: number): Value => (isKnown[i] || isKnown[j] ? 0 : gram[i][j]);
  const { lower, inverses } = factor(loads.length, (i, j) =>
    i === j ? add(entry(i, i), loads[i]) : entry(i, j),
  );
  /** Column i of L below its diagonal, each entry paired with one of `values`. */
  const below = (i: number, values: readonly Value[]): Pair[] =>
    lower.slice(i + 1).map((row, k) => [row[i], values[i + 1 + k]]);

  // Takahashi's recurrence, P = D⁻¹L⁻¹ + (I − Lᵀ) P, fills the inverse from its last row up.
  const covariance = loads.map((): Value[] => []);
  for (let i = loads.length - 1; i >= 0; i--) {
    for (let j = loads.length - 1; j >= i; j--) {
      covariance[i][j] = covariance[j][i] = sum(
        i === j ? inverses[i] : 0,
        [],
        below(i, covariance[j]),
      );
    }
  }
  const precisions = covariance.map((row, j) => divide(1, row[j]));
  const weights = precisions.map((precision, j) =>
    max(subtract(precision, loads[j]), multiply(precision, Number.EPSILON)),
  );
  const gains = precisions.map((precision, j) => divide(precision, weights[j]));
  return {
    loads,
    covariance,
    weights,
    // Multiplying by P instead would lose every digit where the matrix is singular.
    solve(matched) {
      const x: Value[] = [];
      lower.forEach((row, i) => {
        const centre = moments.map(({ mean }, j): Pair => [gram[i][j], mean]);
        const earlier = row.map((share, j): Pair => [share, x[j]]);
        x[i] = isKnown[i] ? 0 : sum(matched[i], [], [...centre, ...earlier]);
      });
      for (let i = x.length - 1; i >= 0; i--) x[i] = sum(0, [[inverses[i], x[i]]], below(i, x));
      return x;
    },
    unbias: (solved) => solved.map((x, j) => sum(moments[j].mean, [[gains[j], x]])),
  };
}

/** L D Lᵀ of a positive definite matrix: the rows of L before the diagonal, and 1 / D. */
function factor(
  size: number,
  entry: (i: number, j: number) => Value,
): { lower: Value[][]; inverses: Value[] } {
  const lower: Value[][] = [];
  const inverses: Value[] = [];
  for (let i = 0; i < size; i++) {
    const scaled: Value[] = [];
    lower[i] = [];
    for (let j = 0; j <= i; j++) {
      const rest = sum(
        entry(i, j),
        [],
        scaled.map((value, k) => [value, lower[j][k]]),
      );
      if (j === i) inverses[i] = divide(1, rest);
      else lower[i][j] = multiply((scaled[j] = rest), inverses[j]);
    }
  }
  return { lower, inverses };
}

/**
 * The weights of a filter that was made for `noise`, when the true N0 may be less. Only the noise in
 * an estimate's error then shrinks. What the other unknowns leave in it stays.
 */
export function weightsAt(
  { weights, covariance, loads }: FrontEnd,
  noise: Value,
  n0: Value,
): Value[] {
  const ratio = max(divide(min([n0, noise]), noise), 1e-90);
  const excess = divide(subtract(1, ratio), ratio);
  return covariance.map((row, j) => {
    const leaks = row.map((entry, k): Pair => [entry, k === j ? 0 : multiply(entry, loads[k])]);
    // The share of the error's variance that the other unknowns make.
    const share = divide(sum(0, leaks), multiply(row[j], multiply(row[j], weights[j])));
    return divide(weights[j], sum(1, [[excess, share]]));
  });
}
