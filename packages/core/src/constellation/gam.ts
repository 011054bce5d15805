import type { Constellation } from '../contracts/signal-set.js';
import { InputError } from '../errors.js';
import { cosSin } from '../internal/portable-circle.js';
import { log } from '../internal/portable.js';
import { fromPoints } from './from-points.js';

const SIZES = [16, 32, 64, 128, 256, 512, 1024];
/** The golden angle, in turns. */
const TURN = (3 - Math.sqrt(5)) / 2;
/** The share of a Gaussian that the points cover. Its far tail would only raise the peak power. */
const COVERED = 0.97;

/**
 * Golden angle modulation (Larsson, 2018): each point lies one golden angle beyond the last, at radii
 * that make the whole nearly Gaussian. It gains up to a decibel over QAM, but only under a code that
 * does not rely on Gray labels, such as a graph code.
 * @example
 * gam(256).bits; // 8
 */
export function gam(size: number): Constellation {
  if (!SIZES.includes(size)) {
    throw new InputError(`GAM has ${SIZES.join(', ')} points, not ${size}.`);
  }
  const points = new Float64Array(2 * size);
  for (let k = 0; k < size; k++) {
    const radius = Math.sqrt(-log(1 - (COVERED * (k + 0.5)) / size));
    const [cos, sin] = cosSin(2 * Math.PI * ((k * TURN) % 1));
    points.set([radius * cos, radius * sin], 2 * k);
  }
  return fromPoints(`${size}-GAM`, points);
}
