import { frameRandom, InputError, type Channel } from '@stc/core';
import type { FrameLoop } from '../run/frame-loop.js';

/** Refuses a channel whose failures do not come from one small or ill-conditioned Gaussian matrix. */
export function requireRayleighFrames({ channel, codec }: FrameLoop, { name, rx }: Channel): void {
  const refuse = (cause: string): never => {
    throw new InputError(
      `Importance sampling needs slow Rayleigh fading, but the channel "${name}" ${cause}. Leave out --importance.`,
    );
  };
  if (!channel.transmitThrough) return refuse('does not draw one Gaussian matrix for each frame');
  const { tx, frameLength } = codec.shape;
  const zero = new Float64Array(2 * rx * tx);
  const sent = new Float64Array(2 * tx * frameLength).map((_, i) => Math.sin(i + 1));
  const { samples } = channel.transmitThrough(zero, sent, 0, frameRandom(0, 0));
  if (samples.some((sample) => sample !== 0)) refuse('has a line of sight, which does not fade');
}
