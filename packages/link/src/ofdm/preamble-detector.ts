import type { SampleBuffer } from '../sample-buffer.js';
import { HALF_PREAMBLE, PERIOD, PREAMBLE } from './format.js';

/** A stretch of samples that looks like a preamble. */
export interface Candidate {
  /** Its first sample, give or take a period. */
  readonly start: number;
  /** In cycles a sample, give or take a tenth of a subcarrier. */
  readonly carrierOffset: number;
}

/** The detector steps by blocks of one period. */
const BLOCKS = PREAMBLE / PERIOD;
const HALF = HALF_PREAMBLE / PERIOD;
/** Numbers for a block and an antenna: Σ y(n)·y*(n − PERIOD), Σ y(n) and Σ |y(n)|². */
const SUMS = 5;
/** With one antenna, a preamble passes from about −5 dB on, and one block of noise in 40,000. */
const THRESHOLD = 0.05;

/**
 * Finds preambles by the method of Schmidl and Cox, on both halves at once. Their correlations
 * have opposite signs, whereas those of a tone, such as a transmitter's carrier leak, agree.
 */
export class PreambleDetector {
  /** The first sample of the next block. */
  position: number;
  /** `[block, in a ring][antenna][sum]`. */
  private readonly sums: Float64Array;
  private oldest = 0;
  private best?: Candidate & { readonly score: number };
  private readonly halves = new Float64Array(4);

  constructor(
    private readonly buffer: SampleBuffer,
    offset: number,
  ) {
    this.position = offset;
    this.sums = new Float64Array(BLOCKS * buffer.rx * SUMS);
  }

  /** The next candidate, or undefined when the samples run out first. */
  next(): Candidate | undefined {
    while (this.position + PERIOD <= this.buffer.end) {
      this.addBlock();
      this.judge();
      const { best } = this;
      if (!best || this.position < best.start + 2 * PREAMBLE) continue;
      this.best = undefined;
      return best;
    }
    return undefined;
  }

  /** Goes on from a later sample. */
  skipTo(position: number): void {
    if (position <= this.position) return;
    this.position = position;
    this.sums.fill(0);
  }

  private addBlock(): void {
    const { sums, buffer } = this;
    const { values, rx } = buffer;
    const back = 2 * rx * PERIOD;
    for (let r = 0, at = this.oldest * rx * SUMS; r < rx; r++, at += SUMS) {
      let re = 0;
      let im = 0;
      let sumRe = 0;
      let sumIm = 0;
      let energy = 0;
      for (let n = 0, i = buffer.indexOf(this.position) + 2 * r; n < PERIOD; n++, i += 2 * rx) {
        const x = values[i];
        const y = values[i + 1];
        re += x * values[i - back] + y * values[i - back + 1];
        im += y * values[i - back] - x * values[i - back + 1];
        sumRe += x;
        sumIm += y;
        energy += x * x + y * y;
      }
      sums[at] = re;
      sums[at + 1] = im;
      sums[at + 2] = sumRe;
      sums[at + 3] = sumIm;
      sums[at + 4] = energy;
    }
    this.oldest = (this.oldest + 1) % BLOCKS;
    this.position += PERIOD;
  }

  private judge(): void {
    const { halves } = this;
    const { rx } = this.buffer;
    halves.fill(0);
    for (let r = 0; r < rx; r++) for (let half = 0; half < 2; half++) this.addHalf(r, half);
    const score = -(halves[0] * halves[2] + halves[1] * halves[3]) / (rx * rx);
    if (!(score > (this.best?.score ?? THRESHOLD / rx))) return;
    const angle = Math.atan2(halves[1] - halves[3], halves[0] - halves[2]);
    this.best = {
      score,
      start: this.position - PREAMBLE,
      carrierOffset: angle / (2 * Math.PI * PERIOD),
    };
  }

  /** Adds an antenna's correlation coefficient, about its mean, so that DC and gain do not count. */
  private addHalf(antenna: number, half: number): void {
    const { sums, halves } = this;
    let re = 0;
    let im = 0;
    let sumRe = 0;
    let sumIm = 0;
    let energy = 0;
    for (let block = half * HALF + 1; block < (half + 1) * HALF; block++) {
      const at = (((this.oldest + block) % BLOCKS) * this.buffer.rx + antenna) * SUMS;
      re += sums[at];
      im += sums[at + 1];
      sumRe += sums[at + 2];
      sumIm += sums[at + 3];
      energy += sums[at + 4];
    }
    const steady = (sumRe * sumRe + sumIm * sumIm) / (HALF_PREAMBLE - PERIOD);
    // Where the signal ends, the earlier factor of each product may be far the larger.
    const scale = Math.max(energy - steady, Math.sqrt((re - steady) ** 2 + im ** 2));
    if (!(scale > 1e-9 * energy)) return;
    halves[2 * half] += (re - steady) / scale;
    halves[2 * half + 1] += im / scale;
  }
}
