import type { SphereDecoder, SphereDecoderOptions } from './contracts.js';
import { PlainDecoder } from './plain/plain-decoder.js';
import { toProblem } from './problem.js';
import { suitsKernel, tunedDecoder } from './tuned/tuned-decoder.js';

/** Allocates a decoder for batches of one shape. */
export function createSphereDecoder(options: SphereDecoderOptions): SphereDecoder {
  const problem = toProblem(options);
  const isTuned = options.engine !== 'plain' && suitsKernel(problem);
  return isTuned ? tunedDecoder(problem) : new PlainDecoder(problem);
}
