/** Silence before the first sample, so that a receiver may look back from there. */
const LEAD = 1024;

/** The latest part of a stream of `[sample][antenna][re, im]` numbers. Samples count from 0. */
export class SampleBuffer {
  values: Float64Array;
  private first = -LEAD;
  private length: number;

  constructor(readonly rx: number) {
    this.length = 2 * rx * LEAD;
    this.values = new Float64Array(this.length);
  }

  /** The first sample that has not arrived whole. */
  get end(): number {
    return this.first + Math.floor(this.length / (2 * this.rx));
  }

  /** Where a sample begins in `values`. */
  indexOf(sample: number): number {
    return 2 * this.rx * (sample - this.first);
  }

  /** Adds numbers, and may forget the samples before `keepFrom`. What is not finite becomes 0. */
  append(numbers: ArrayLike<number>, keepFrom: number): void {
    if (this.length + numbers.length > this.values.length) this.makeRoom(numbers.length, keepFrom);
    const { values, length: first } = this;
    const end = (this.length += numbers.length);
    values.set(numbers, first);
    for (let i = first; i < end; i++) if (values[i] - values[i] !== 0) values[i] = 0;
  }

  private makeRoom(count: number, keepFrom: number): void {
    const first = Math.max(this.first, Math.min(keepFrom, this.end));
    const kept = this.values.subarray(this.indexOf(first), this.length);
    const wanted = 2 * (kept.length + count);
    if (wanted > this.values.length) this.values = new Float64Array(2 * wanted);
    this.values.set(kept);
    this.first = first;
    this.length = kept.length;
  }
}
