import { estimateChannel, pilotBlock, type PilotBlock } from '@stc/channel';
import { InputError, LIMITS, type FrameShape } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { multiply, squaredNorm } from '../arithmetic.js';

/** Estimation adds tx / pilots of the noise again, so this costs 10 log10(1 + 1/8) = 0.5 dB. */
const PILOTS_PER_ANTENNA = 8;

/**
 * The Fourier pilots times the chirp exp(jπu² / length). Turning all antennas alike keeps them
 * orthogonal, and spreads them over the band, so that a receiver's DC offset does not look like
 * the first antenna.
 */
export function linkPilots(shape: FrameShape, pilots?: number): PilotBlock {
  const { tx, frameLength, codewordLength: uses, energy } = shape;
  const length = pilots ?? uses * Math.ceil((PILOTS_PER_ANTENNA * tx) / uses);
  // One use more than the antennas need leaves a residual, from which the noise is measured.
  requireInteger('The number of pilots', length, tx + 1, LIMITS.frameLength - frameLength);
  if (length % uses !== 0) {
    throw new InputError(
      `The pilots must fill whole codewords of ${uses} channel uses, and ${length} do not.`,
    );
  }
  const block = pilotBlock({ tx, length, energy });
  for (let use = 0; use < length; use++) {
    const angle = (Math.PI * (use ** 2 % (2 * length))) / length;
    multiply(block.samples, 2 * tx * use, tx, Math.cos(angle), Math.sin(angle));
  }
  return block;
}

/** The least-squares channel of one frame, and the noise that it leaves unexplained. */
export class PilotFit {
  readonly gains: Float64Array;
  /** The mean energy that the gains explain of a channel use, summed over the antennas. */
  signal = 0;
  n0 = 0;
  /** The variance of each gain's error. */
  estimateError = 0;

  constructor(
    private readonly block: PilotBlock,
    private readonly rx: number,
  ) {
    this.gains = new Float64Array(2 * rx * block.tx);
  }

  estimate(received: Float64Array): this {
    const { tx, length, energy } = this.block;
    estimateChannel(this.block, received, { into: this.gains });
    this.signal = (squaredNorm(this.gains) * energy) / tx;
    // The fit is a projection, which uses up tx of each antenna's degrees of freedom.
    this.n0 = Math.max(0, squaredNorm(received) - this.signal * length) / (this.rx * (length - tx));
    this.estimateError = (this.n0 * tx) / (length * energy);
    return this;
  }
}
