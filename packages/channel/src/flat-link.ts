import type { Engine, FrameRandom, FrameShape, OpenChannel, Reception } from '@stc/core';
import { f64, kernel } from '@stc/core/kernel';
import { requireChoice, requireSize } from './checks.js';
import { code } from './generated/mix.js';
import { mix, type MixShape } from './mix.js';
import { fillGaussian } from './noise.js';

/** Y = HX + N for frames of one shape. A channel model writes `gains`, then calls `send`. */
export interface FlatLink {
  readonly gains: Float64Array;
  readonly blocks: number;
  send(sent: Float64Array, n0: number, random: FrameRandom): Reception;
}

/** Options that every channel model takes. */
export interface ChannelOptions {
  /** Receive antennas, from 1 to 8. */
  readonly rx?: number;
  readonly engine?: Engine;
}

interface Mixer {
  readonly gains: Float64Array;
  readonly samples: Float64Array;
  add(sent: Float64Array): void;
}

const mixKernel = kernel<{ mix(): void }>(code);

function tunedMixer(shape: MixShape, blocks: number): Mixer {
  const { tx, rx, uses } = shape;
  const { calls, arrays } = mixKernel.instantiate({
    ...shape,
    sent: f64(2 * uses * tx),
    gains: f64(2 * blocks * rx * tx),
    samples: f64(2 * uses * rx),
  });
  return {
    gains: arrays.gains,
    samples: arrays.samples,
    add(sent) {
      arrays.sent.set(sent);
      calls.mix();
    },
  };
}

function plainMixer(shape: MixShape, blocks: number): Mixer {
  const gains = new Float64Array(2 * blocks * shape.rx * shape.tx);
  const samples = new Float64Array(2 * shape.uses * shape.rx);
  return { gains, samples, add: (sent) => mix(shape, gains, sent, samples) };
}

export function flatLink(
  { tx, frameLength: uses }: FrameShape,
  rx: number,
  blockLength: number,
  engine: Engine = 'wasm',
): FlatLink {
  requireChoice('The engine', engine, ['wasm', 'plain']);
  const coherence = Math.min(blockLength, uses);
  const blocks = Math.ceil(uses / coherence);
  const mixer = (engine === 'wasm' ? tunedMixer : plainMixer)({ tx, rx, uses, coherence }, blocks);
  const { gains, samples } = mixer;
  const reception = { rx, samples, gains, coherence, n0: NaN };
  return {
    gains,
    blocks,
    send(sent, n0, random) {
      requireSize('A frame of channel uses × antennas', sent, uses, tx);
      fillGaussian(samples, n0, random.stream('noise'));
      mixer.add(sent);
      reception.n0 = n0;
      return reception;
    },
  };
}

/** `transmitThrough` for a link of one block, whose gains are the white matrix itself. */
export function throughWhite(
  link: FlatLink,
  rx: number,
  tx: number,
): OpenChannel['transmitThrough'] {
  return (white, sent, n0, random) => {
    requireSize('The channel matrix', white, rx, tx);
    link.gains.set(white);
    return link.send(sent, n0, random);
  };
}
