import { frameRandom, randomStream, type OpenChannel } from '@stc/core';
import type { Impairments } from './impairments.js';

export interface Propagation extends Pick<Impairments, 'echoes' | 'delay' | 'gap'> {
  /** Opened for one burst at a time. */
  readonly channel: OpenChannel;
  readonly tx: number;
  readonly rx: number;
  readonly n0: number;
  readonly seed: number;
}

/** Samples of noise that are made at a time. */
const PIECE = 4096;

/**
 * What the receive antennas get of bursts: each echo meets its own draw of the channel, and rings
 * on into what follows. Each piece is valid until the next, and may be changed.
 */
export function* propagate(
  bursts: Iterable<Float64Array>,
  options: Propagation,
): Generator<Float64Array> {
  const { channel, rx, n0, seed, delay = 0, gap = 0 } = options;
  const { echoes = [{ delay: 0, powerDb: 0 }] } = options;
  const total = echoes.reduce((sum, { powerDb }) => sum + 10 ** (powerDb / 10), 0);
  const ringing = 2 * rx * Math.max(...echoes.map((echo) => echo.delay));
  const noise = randomStream(seed);
  const piece = new Float64Array(2 * rx * PIECE);
  /** The signal from the present sample on. */
  let heard = new Float64Array(ringing);

  function pass(samples: Float64Array): Float64Array {
    const count = Math.min(samples.length, heard.length);
    for (let i = 0; i < count; i++) samples[i] += heard[i];
    heard.copyWithin(0, count).fill(0, heard.length - count);
    return samples;
  }

  function* wait(samples: number): Generator<Float64Array> {
    for (let left = samples; left > 0; left -= PIECE) {
      const quiet = piece.subarray(0, 2 * rx * Math.min(left, PIECE));
      noise.fillNormal(quiet, Math.sqrt(n0 / 2));
      yield pass(quiet);
    }
  }

  yield* wait(Math.floor(delay));
  let draws = 0;
  let output = new Float64Array(0);
  for (const burst of bursts) {
    if (output.length === 0) {
      output = new Float64Array((burst.length / options.tx) * rx);
      heard = new Float64Array(output.length + ringing);
    }
    output.fill(0);
    echoes.forEach(({ delay, powerDb }, i) => {
      const amplitude = Math.sqrt(10 ** (powerDb / 10) / total);
      // The channel makes the noise, since a user's may not be Gaussian. It comes with the first echo.
      const variance = i === 0 ? n0 / amplitude ** 2 : 0;
      const { samples } = channel.transmit(burst, variance, frameRandom(seed, draws++));
      for (let k = 0; k < samples.length; k++) heard[2 * rx * delay + k] += amplitude * samples[k];
    });
    yield pass(output);
    yield* wait(gap);
  }
  if (gap === 0) yield* wait(ringing / (2 * rx));
}
