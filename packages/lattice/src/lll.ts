import { InputError, type RealMatrixLike } from '@stc/core';
import { dot } from './independence.js';
import { readBasis } from './lattice.js';

/** A reduced basis of the same lattice. */
export interface Reduction {
  readonly basis: number[][];
  /** Whole numbers with determinant ±1: `basis` is `transform` times the given basis. */
  readonly transform: number[][];
}

/** A reduction with its Gram-Schmidt form: basis[i] = orthogonal[i] + Σ mu[i][j] orthogonal[j]. */
export interface OrthogonalReduction extends Reduction {
  readonly orthogonal: number[][];
  readonly mu: number[][];
  /** Squared lengths of the orthogonal vectors. */
  readonly norms: number[];
}

/**
 * The reduction of Lenstra, Lenstra and Lovász, "Factoring polynomials with rational
 * coefficients" (1982). Basis vectors are rows. `delta` lies between 1/4 and 1; larger is stronger.
 */
export function lll(
  basis: RealMatrixLike,
  { delta = 0.99 }: { readonly delta?: number } = {},
): Reduction {
  if (!(delta > 0.25 && delta < 1)) {
    throw new InputError(`delta must lie between 0.25 and 1, not ${delta}.`);
  }
  const reduced = reduce(readBasis(basis), delta);
  return { basis: reduced.basis, transform: reduced.transform };
}

const MOST_STEPS = 1_000_000;
/** A little over 1/2, so that rounding errors cannot send a vector back and forth. */
const SIZE_BOUND = 0.5 + 1e-9;

export function reduce(given: readonly (readonly number[])[], delta: number): OrthogonalReduction {
  const basis = given.map((row) => [...row]);
  const transform = basis.map((_, i) => basis.map((_, j) => Number(i === j)));
  const orthogonal = basis.map((row) => [...row]);
  const mu = basis.map(() => basis.map(() => 0));
  const norms = basis.map(() => 0);
  const isExact = given.every((row) => row.every(Number.isSafeInteger));
  const lengths = given.map((row) => Math.sqrt(dot(row, row)));

  const orthogonalise = (k: number): void => {
    orthogonal[k] = [...basis[k]];
    for (let j = 0; j < k; j++) {
      mu[k][j] = dot(orthogonal[k], orthogonal[j]) / norms[j];
      subtract(orthogonal[k], mu[k][j], orthogonal[j]);
    }
    norms[k] = dot(orthogonal[k], orthogonal[k]);
  };
  /** True if vector k changed; its Gram-Schmidt form is then found afresh, to shed rounding. */
  const sizeReduce = (k: number): boolean => {
    let changed = false;
    for (let j = k - 1; j >= 0; j--) {
      if (Math.abs(mu[k][j]) <= SIZE_BOUND) continue;
      const multiple = Math.round(mu[k][j]);
      subtract(basis[k], multiple, basis[j]);
      subtract(transform[k], multiple, transform[j]);
      subtract(mu[k], multiple, mu[j]);
      changed = true;
    }
    return changed;
  };
  /** Dependent vectors reduce to zero or, with fractions, to the rounding errors of their sum. */
  const isLost = (k: number): boolean => {
    const noise = isExact ? 0 : 1e-13 * dot(transform[k].map(Math.abs), lengths);
    return !(dot(basis[k], basis[k]) > noise ** 2 && transform[k].every(Number.isSafeInteger));
  };

  for (let k = 0, steps = 0; k < basis.length; steps++) {
    if (isLost(k) || steps > MOST_STEPS) {
      throw new InputError(
        'The basis vectors (the rows) are dependent, or too nearly so for double precision.',
      );
    }
    orthogonalise(k);
    if (sizeReduce(k)) continue;
    if (k === 0 || norms[k] >= (delta - mu[k][k - 1] ** 2) * norms[k - 1]) {
      k++;
      continue;
    }
    for (const rows of [basis, transform]) [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    k--;
  }
  return { basis, transform, orthogonal, mu, norms };
}

function subtract(target: number[], multiple: number, other: readonly number[]): void {
  for (let i = 0; i < target.length; i++) target[i] -= multiple * other[i];
}
