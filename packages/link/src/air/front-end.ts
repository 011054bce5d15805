import { multiply } from '../arithmetic.js';
import type { Impairments } from './impairments.js';
import { Resampler } from './resampler.js';

/** A receiving radio: its clock, its oscillator, its DC offset, its amplifiers and its overflows. */
export class FrontEnd {
  private readonly resampler?: Resampler;
  private readonly gains: number[];
  /** `[antenna][re, im]`. */
  private readonly dc: number[];
  private count = 0;

  /** `power` is the mean of the signal at an antenna. */
  constructor(
    private readonly rx: number,
    private readonly impairments: Impairments,
    power: number,
  ) {
    const { delay = 0, clockOffsetPpm = 0, dcOffsetDb = -Infinity, gainsDb } = impairments;
    if (delay % 1 !== 0 || clockOffsetPpm !== 0) {
      this.resampler = new Resampler(rx, delay % 1, 1 / (1 + 1e-6 * clockOffsetPpm));
    }
    this.gains = Array.from({ length: rx }, (_, r) => 10 ** ((gainsDb?.[r] ?? 0) / 20));
    const level = Math.sqrt(power) * 10 ** (dcOffsetDb / 20);
    this.dc = this.gains.flatMap((_, r) => [level * Math.cos(1 + r), level * Math.sin(1 + r)]);
  }

  /** What the radio records of a stream. Each piece is valid until the next, and may be changed. */
  *record(pieces: Iterable<Float64Array>): Generator<Float64Array> {
    for (const piece of pieces) yield this.convert(this.resampler?.pass(piece) ?? piece);
    if (this.resampler) yield this.convert(this.resampler.finish());
  }

  private convert(samples: Float64Array): Float64Array {
    const { rx, gains, dc } = this;
    const { carrierOffset = 0, lose = [] } = this.impairments;
    let kept = 0;
    for (let at = 0; at < samples.length; at += 2 * rx) {
      const n = this.count++;
      if (lose.some(({ first, count }) => n >= first && n < first + count)) continue;
      const angle = 2 * Math.PI * ((carrierOffset * n) % 1);
      if (angle !== 0) multiply(samples, at, rx, Math.cos(angle), Math.sin(angle));
      for (let i = 0; i < 2 * rx; i++) samples[kept++] = gains[i >> 1] * (samples[at + i] + dc[i]);
    }
    return samples.subarray(0, kept);
  }
}
