import type { FrameShape } from '@stc/core';
import type { Modulator } from '../waveform.js';
import { linkPilots } from './pilots.js';

/** Puts pilots before each frame. */
export function plainModulator(shape: FrameShape, pilots?: number): Modulator {
  const block = linkPilots(shape, pilots);
  const burstLength = block.length + shape.frameLength;
  const burst = new Float64Array(2 * shape.tx * burstLength);
  burst.set(block.samples);
  return {
    burstLength,
    burstFrames: 1,
    pilots: block.length,
    put: (_, samples) => burst.set(samples, block.samples.length),
    finish: () => burst,
  };
}
