import type { SearchSpace, SphereDecoder } from '../contracts.js';
import { createSphereDecoder } from '../create-sphere-decoder.js';
import type { Decider } from './contracts.js';
import type { Equaliser } from './equaliser.js';

/**
 * Takes each estimate as a channel of its own. On a plain grid the nearest point of that diagonal
 * model is found by rounding; the exact search also keeps it inside a cross or a coset.
 */
export class Slicer implements Decider {
  private readonly diagonal: SphereDecoder;
  /** The share of a column's own value in its estimate: 1 for zero forcing, less for MMSE. */
  private readonly gains: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    space: SearchSpace,
    private readonly equaliser: Equaliser,
  ) {
    const n = space.alphabets.length;
    this.diagonal = createSphereDecoder({ space, rows: n, engine: 'plain' });
    this.gains = new Float64Array(n);
    this.weights = new Float64Array(n);
  }

  prepare(): void {
    const { diagonal, gains, weights } = this;
    const { covariance, loads } = this.equaliser;
    const n = gains.length;
    diagonal.matrices.fill(0);
    for (let j = 0; j < n; j++) {
      // P GᵀG = I − P Λ, and the estimate over its gain has an error variance of P[j][j] / gain.
      const variance = covariance[j * n + j];
      gains[j] = Math.max(1 - loads[j] * variance, Number.EPSILON);
      weights[j] = diagonal.matrices[j * n + j] = Math.sqrt(gains[j] / variance);
    }
    diagonal.prepare();
  }

  decide(syndrome: number, mask: number, indices: Int32Array): number {
    const { diagonal, gains, weights } = this;
    const { estimates, means } = this.equaliser;
    for (let j = 0; j < gains.length; j++) {
      diagonal.received[j] = weights[j] * (means[j] + estimates[j] / gains[j]);
    }
    const metric = diagonal.findInCoset(0, syndrome, mask);
    indices.set(diagonal.points);
    return metric;
  }
}
