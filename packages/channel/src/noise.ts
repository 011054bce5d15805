import type { RandomStream } from '@stc/core';
import { requireRange } from './checks.js';

/** Fills `target` with CN(0, variance) values: the real and imaginary parts take half each. */
export function fillGaussian(target: Float64Array, variance: number, stream: RandomStream): void {
  requireRange('The noise variance', variance, 0);
  if (variance === 0) target.fill(0);
  else stream.fillNormal(target, Math.sqrt(variance / 2));
}
