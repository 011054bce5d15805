import { frameRandom, type FrameShape, type OpenChannel } from '@stc/core';

/** Channel uses that one matrix lasts, found by sending a silent frame. */
export function coherenceOf(open: OpenChannel, { tx, frameLength }: FrameShape): number {
  const silence = new Float64Array(2 * tx * frameLength);
  return Math.min(frameLength, open.transmit(silence, 0, frameRandom(0, 0)).coherence);
}
