import type { Engine } from './engine.js';
import type { FrameRandom } from './random.js';

/** All that a receiver has of one frame. */
export interface Reception {
  readonly rx: number;
  /** `[use][receive antenna][re, im]`. */
  readonly samples: Float64Array;
  /** Channel matrices, true or estimated: `[block][receive antenna][transmit antenna][re, im]`. */
  readonly gains: Float64Array;
  /** Channel use t meets the matrix of block `floor(t / coherence)`. */
  readonly coherence: number;
  /** Variance of one complex noise sample. Maximum-likelihood decoders do without it. */
  readonly n0?: number;
  /** Where `gains` are estimates: the variance of one entry's error. Soft decoders count it as noise. */
  readonly estimateError?: number;
}

/** The channel matrices of a frame. */
export type Gains = Pick<Reception, 'gains' | 'coherence'>;

/** What a channel must know of the frames that it will carry. */
export interface FrameShape {
  readonly tx: number;
  /** Channel uses in a frame. */
  readonly frameLength: number;
  /** Channel uses in a codeword. */
  readonly codewordLength: number;
  /** Mean energy per channel use, summed over the antennas. */
  readonly energy: number;
}

/** The frames that a channel will carry, and how it is to compute. Pass it on whole to any channel within. */
export interface ChannelSetup extends FrameShape {
  /** Overrides the engine that the channel was made with. */
  readonly engine?: Engine;
}

export interface Channel {
  readonly name: string;
  readonly rx: number;
  /** A hash of the data that the channel replays, which tells two measured sets apart. */
  readonly digest?: string;
  /** Checks the shape and allocates all that the frames need. */
  open(setup: ChannelSetup): OpenChannel;
}

/** A channel ready for frames of one shape. A reception is valid until the next call. */
export interface OpenChannel {
  /** Channel uses that each frame spends on pilots and prefixes. The true rate counts them. */
  readonly overhead?: number;
  /** The `coherence` of every reception. */
  readonly coherence?: number;
  /** For a channel that replays a list of matrices: the frames that use it up. It need not be whole. */
  readonly framesPerPass?: number;
  /** Present when the fading is made of independent Gaussian matrices. Importance sampling needs it. */
  readonly gaussian?: GaussianFading;
  /** Sends `[use][antenna][re, im]` samples. The result depends on the arguments alone. */
  transmit(sent: Float64Array, n0: number, random: FrameRandom): Reception;
  /** Present when a reception's `gains` are not the truth: the matrices that the last frame met. */
  trueGains?(): Gains;
}

/**
 * Block fading whose matrices each follow from a white matrix, one of independent CN(0, 1) entries.
 * The noise is white and Gaussian too. It is added to the signal, and no estimate depends on it.
 */
export interface GaussianFading {
  /** Channel uses that each white matrix serves, no more than a frame. */
  readonly blockLength: number;
  /** The white matrix that comes nearest to giving these gains. Both are `[rx][tx][re, im]`. */
  whiteOf(gains: Float64Array): Float64Array;
  /** Like the channel's own `transmit`, with the white matrix of each block given. */
  transmit(white: Float64Array, sent: Float64Array, n0: number, random: FrameRandom): Reception;
}
