import { sampler, type CapacityOptions } from './sampler.js';

export interface CapacityPoint {
  readonly snrDb: number;
  /** Bits per channel use. */
  readonly capacity: number;
  readonly standardError: number;
}

/** The mean of log2 det(I + (SNR / tx)·HH†): the ergodic capacity with white Gaussian inputs. */
export function ergodicCapacity(options: CapacityOptions): CapacityPoint[] {
  const budget = Math.min(40_000, 1e6 / options.snrDb?.length);
  const { samples, information, draw } = sampler(options, false, budget);
  const snrs = Array.from(options.snrDb, (value) => 10 ** (value / 10));
  const means = new Float64Array(snrs.length);
  const squares = new Float64Array(snrs.length);
  for (let frame = 0; frame < samples; frame++) {
    draw(frame);
    for (let i = 0; i < snrs.length; i++) {
      // Welford's update, which stays exact for a channel that never changes.
      const value = information.at(snrs[i]);
      const change = value - means[i];
      means[i] += change / (frame + 1);
      squares[i] += change * (value - means[i]);
    }
  }
  return snrs.map((_, i) => ({
    snrDb: options.snrDb[i],
    capacity: means[i],
    standardError: Math.sqrt(squares[i] / (samples - 1) / samples),
  }));
}
