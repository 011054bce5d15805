import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import type { OrthogonalReduction } from './lll.js';

export interface SearchOptions {
  /** Steps after which the search is refused rather than left to run. The default is 10⁸. */
  readonly nodeBudget?: number;
}

/**
 * Visits the lattice points within a radius of a target, depth first and nearest branch first
 * (Schnorr and Euchner, "Lattice basis reduction", 1994). `centre` is the target's coordinate along
 * each orthogonal vector. `visit` returns the squared radius to go on with.
 */
export function enumerate(
  { mu, norms }: Pick<OrthogonalReduction, 'mu' | 'norms'>,
  centre: readonly number[],
  radius: number,
  { nodeBudget = 1e8 }: SearchOptions,
  visit: (coefficients: Float64Array, distance: number) => number,
): void {
  requireInteger('nodeBudget', nodeBudget, 1);
  const coefficients = new Float64Array(norms.length);
  const columns = norms.map((_, j) => Float64Array.from(mu, (row) => row[j]));
  let nodes = 0;

  const descend = (level: number, above: number): void => {
    const column = columns[level];
    let ideal = centre[level];
    for (let i = level + 1; i < norms.length; i++) ideal -= coefficients[i] * column[i];
    let value = Math.round(ideal);
    let step = ideal >= value ? 1 : -1;
    for (;;) {
      const distance = above + (ideal - value) * (ideal - value) * norms[level];
      if (distance >= radius) return;
      if (++nodes > nodeBudget) {
        throw new InputError(
          `The exact search needs more than ${nodeBudget} steps. Raise nodeBudget, or use fewer dimensions.`,
        );
      }
      coefficients[level] = value;
      if (level > 0) descend(level - 1, distance);
      else radius = visit(coefficients, distance);
      value += step;
      step = -step - Math.sign(step);
    }
  };
  descend(norms.length - 1, 0);
}
