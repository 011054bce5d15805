import type { RealMatrixLike } from '@stc/core';
import { enumerate, type SearchOptions } from './enumerate.js';
import { dot } from './independence.js';
import { combine, readBasis } from './lattice.js';
import { reduce } from './lll.js';

export interface ShortestVector {
  /** The whole multiples of the given basis vectors that add up to the vector. */
  readonly coefficients: number[];
  readonly vector: number[];
  /** The squared length. */
  readonly norm: number;
  /** How many vectors have that length, both signs counted. */
  readonly kissing: number;
}

/** Squared lengths of fractional vectors count as equal when they agree this closely. */
const TIE = 1e-8;

/** A shortest nonzero vector of the lattice, exactly. Basis vectors are rows. */
export function shortestVector(basis: RealMatrixLike, options: SearchOptions = {}): ShortestVector {
  const reduced = reduce(readBasis(basis), 0.99);
  const tie = reduced.basis.every((row) => row.every(Number.isInteger)) ? 0 : TIE;
  const origin = reduced.norms.map(() => 0);
  let best = origin.with(0, 1);
  let least = reduced.norms[0];
  let kissing = 0;
  enumerate(reduced, origin, least * (1 + TIE), options, (coefficients) => {
    const vector = combine(coefficients, reduced.basis);
    const norm = dot(vector, vector);
    if (norm > 0 && norm < least) {
      if (norm < least * (1 - tie)) kissing = 0;
      [best, least] = [Array.from(coefficients), norm];
    }
    if (norm > 0 && norm <= least * (1 + tie)) kissing++;
    return least * (1 + TIE);
  });
  const vector = combine(best, reduced.basis);
  return { coefficients: combine(best, reduced.transform), vector, norm: least, kissing };
}
