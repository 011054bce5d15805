import { InputError, type RealMatrixLike } from '@stc/core';
import { requireFinite } from '@stc/core/internal';
import { enumerate, type SearchOptions } from './enumerate.js';
import { dot } from './independence.js';
import { combine, readBasis } from './lattice.js';
import { reduce } from './lll.js';

export interface LatticePoint {
  /** The whole multiples of the given basis vectors that add up to the point. */
  readonly coefficients: number[];
  readonly point: number[];
  /** The squared distance from the target. */
  readonly distance: number;
}

/**
 * The lattice point nearest to `target`, exactly. Basis vectors are rows, and need not be reduced
 * or span the target. Of equally near points, every run gives the same one.
 */
export function closestPoint(
  basis: RealMatrixLike,
  target: ArrayLike<number>,
  options: SearchOptions = {},
): LatticePoint {
  const rows = readBasis(basis);
  requireFinite('The target', target);
  if (target.length !== rows[0].length) {
    throw new InputError(
      `The target has ${target.length} entries, but the basis vectors (the rows) have ${rows[0].length}.`,
    );
  }
  const reduced = reduce(rows, 0.99);
  const centre = reduced.orthogonal.map((vector, i) => dot(target, vector) / reduced.norms[i]);
  if (!centre.every((x) => Math.abs(x) < 2 ** 50)) {
    throw new InputError('The target lies too many basis vectors away for double precision.');
  }
  const best = orthogonalBlocks(reduced.mu).flatMap(([from, to]) => {
    const mu = reduced.mu.slice(from, to).map((row) => row.slice(from, to));
    const norms = reduced.norms.slice(from, to);
    // Points that differ by rounding errors alone are ties, and the first one stands.
    const slack = 1e-12 * Math.min(...norms);
    let nearest: number[] = [];
    enumerate({ mu, norms }, centre.slice(from, to), Infinity, options, (found, distance) => {
      nearest = Array.from(found);
      return distance - slack;
    });
    return nearest;
  });
  const point = combine(best, reduced.basis);
  const error = point.map((x, i) => x - target[i]);
  return { coefficients: combine(best, reduced.transform), point, distance: dot(error, error) };
}

/** Runs of basis vectors at right angles to all the others. Each is a search of its own. */
function orthogonalBlocks(mu: readonly number[][]): [number, number][] {
  const isCut = (at: number): boolean =>
    mu.slice(at).every((row) => row.slice(0, at).every((x) => Math.abs(x) < 1e-14));
  const starts = mu.map((_, i) => i).filter(isCut);
  return starts.map((from, i) => [from, starts[i + 1] ?? mu.length]);
}
