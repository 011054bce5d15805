import type { SearchSpace } from '../contracts.js';
import { designNoise, frontEnd, momentsOf, weightsAt } from './front-end.js';
import type { Filtered } from './nulling-order.js';

/** The front end of one matrix of plain numbers, given by columns. */
export interface MatrixFilter extends Filtered {
  /** See `FrontEnd`. */
  readonly weights: readonly number[];
  solve(received: ArrayLike<number>): number[];
  unbias(solved: readonly number[]): number[];
}

/** @param n0 What the filter is made for: 0 gives zero forcing. */
export function matrixFilter(
  space: SearchSpace,
  matrix: Float64Array,
  n0: number,
  trueN0: number,
): MatrixFilter {
  const moments = momentsOf(space);
  const rows = matrix.length / moments.length;
  const columns = moments.map((_, j) => matrix.subarray(j * rows, (j + 1) * rows));
  const match = (y: ArrayLike<number>): number[] =>
    columns.map((column) => column.reduce((sum, entry, r) => sum + entry * y[r], 0));
  const gram = columns.map(match);
  const noise = designNoise(gram, moments, n0);
  const front = frontEnd(gram, moments, noise);
  // From numbers alone, the front end makes numbers alone.
  return {
    loads: front.loads as number[],
    covariance: front.covariance.flat() as number[],
    weights: weightsAt(front, noise, trueN0) as number[],
    solve: (received) => front.solve(match(received)) as number[],
    unbias: (solved) => front.unbias(solved) as number[],
  };
}
