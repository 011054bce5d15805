import { frameRandom, type FrameRandom, type Reception } from '@stc/core';
import { checkedChannel } from '../checked/checked-channel.js';
import type { OpenModel } from '../model.js';
import { scatter } from '../scatter.js';
import { alphabetOf } from './alphabet.js';
import { finiteInput } from './finite-input.js';
import { gaussianInput, type GaussianInput } from './gaussian-input.js';
import type { Input } from './input.js';
import { frameShape, type CapacityOptions } from './options.js';

/** Roughly the length of a list of codewords. */
const PATHS = 40;

/** The frames of a channel, and what an input makes of them. */
export interface Frames {
  readonly tx: number;
  readonly rx: number;
  readonly open: OpenModel;
  /** Channel uses in a frame, though `open` may be for one codeword that stands for them all. */
  readonly frameLength: number;
  /** The share of its channel uses that a frame does not spend on prefixes. */
  readonly efficiency: number;
  /** Matrices in a frame. */
  readonly blocks: number;
  readonly input: Input;
  /** Gaussian inputs on the same frames. */
  readonly gaussian: GaussianInput;
  /** The most that the input can carry, in bits per channel use. */
  readonly mostBpcu: number;
  /** Roughly the time of a frame with Gaussian inputs, where one 2×2 matrix takes 1. */
  readonly frameCost: number;
  /** Likewise, the time of one codeword of a finite input; 0 without one. */
  readonly codewordCost: number;
  /** The frame that is sent: all zeros. */
  readonly silence: Float64Array;
  /** The number of the ith of `count` frames. They lie evenly over a measured set, whatever its order. */
  frameAt(i: number, count: number): number;
  /** Prepares an input for a frame. `draw` stands in for the channel. */
  load(input: Input, frame: number, draw?: (random: FrameRandom) => Reception): void;
}

export function openFrames(options: CapacityOptions): Frames {
  const { scheme, bitwise, seed = 1 } = options;
  const channel = checkedChannel(options.channel);
  const whole = { ...frameShape(options), energy: scheme?.energy ?? 1 };
  let shape = whole;
  let open = channel.open(shape);
  const blocks = Math.ceil(shape.frameLength / open.coherence);
  if (blocks === 1 && open.gaussian?.blockLength === shape.frameLength) {
    // One matrix serves the frame, so a single codeword shows all of it.
    shape = { ...shape, frameLength: shape.codewordLength };
    open = channel.open(shape);
  }
  const [{ tx, frameLength, codewordLength }, { rx }] = [shape, channel];
  const alphabet = scheme && alphabetOf(scheme.signals);
  const gaussian = gaussianInput(shape, rx);
  const input = alphabet ? finiteInput(alphabet, shape, rx, bitwise) : gaussian;
  const silence = new Float64Array(2 * tx * frameLength);
  // The first choice is tried once, and each later one on many paths. Single bits take twice as
  // long, but need as many frames.
  const branches = alphabet?.choices.map(
    ({ from, to, count }) => count * (to - from) * (to < alphabet.basis.length ? PATHS : 1),
  );
  return {
    ...{ tx, rx, open, blocks, input, gaussian, silence },
    frameLength: whole.frameLength,
    efficiency: frameLength / (frameLength + (open.overhead ?? 0)),
    mostBpcu: alphabet ? alphabet.bits / codewordLength : Infinity,
    frameCost: Math.max(1, (tx * rx * (16 * blocks * Math.min(tx, rx) + frameLength)) / 256),
    codewordCost: branches?.reduce((sum, count) => sum + count / 400, 2) ?? 0,
    frameAt(i, count) {
      const { framesPerPass = 1 } = open;
      const span = framesPerPass * Math.ceil(count / framesPerPass);
      return Math.floor((i + scatter(i)) * (span / count));
    },
    load(target, frame, draw = (random) => open.transmit(silence, 0, random)) {
      const random = frameRandom(seed, frame);
      target.prepare(draw(random), random.stream('bits'));
    },
  };
}
