/** A seeded source of random numbers. */
export interface RandomStream {
  /** Uniform on (0, 1), never 0 or 1. */
  uniform(): number;
  /** Gaussian, with mean 0 and variance 1. */
  normal(): number;
  /** The values that as many calls of `normal` would give, times `deviation`. */
  fillNormal(target: Float64Array, deviation?: number): void;
  fillBytes(target: Uint8Array): void;
}

/** What a stream is for. Streams of different purposes are independent. */
export type Purpose = 'bits' | 'fading' | 'noise' | 'pilots' | 'proposal' | 'search';

/** The randomness of one frame. */
export interface FrameRandom {
  readonly frame: number;
  /** Starts the frame's stream for `purpose` from its beginning. */
  stream(purpose: Purpose): RandomStream;
}
