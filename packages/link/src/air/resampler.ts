import { SampleBuffer } from '../sample-buffer.js';

/** Samples on either side that an output draws on. */
const REACH = 16;
/** Fractions of a sample for which the filter is kept. The nearest is off by less than −70 dB. */
const PHASES = 4096;

/** A sinc under Blackman's window, which is flat over the 85% of the band that a burst may use. */
function makeFilters(): Float64Array {
  return new Float64Array((PHASES + 1) * 2 * REACH).map((_, i) => {
    const x = Math.PI * (Math.floor(i / (2 * REACH)) / PHASES + REACH - 1 - (i % (2 * REACH)));
    const window = 0.42 + 0.5 * Math.cos(x / REACH) + 0.08 * Math.cos((2 * x) / REACH);
    return x === 0 ? 1 : (window * Math.sin(x)) / x;
  });
}

/** Samples a stream anew: output n is the input at the time `n·step − delay`. */
export class Resampler {
  private readonly filters = makeFilters();
  private readonly buffer: SampleBuffer;
  private output = new Float64Array(0);
  private count = 0;

  constructor(
    rx: number,
    private readonly delay: number,
    private readonly step: number,
  ) {
    this.buffer = new SampleBuffer(rx);
  }

  /** The outputs that these samples complete, valid until the next call. */
  pass(samples: Float64Array): Float64Array {
    const { buffer, filters } = this;
    const width = 2 * buffer.rx;
    buffer.append(samples, Math.floor(this.time) - REACH);
    const most = width * (Math.ceil(samples.length / width / this.step) + 2);
    if (this.output.length < most) this.output = new Float64Array(most);
    const { values, end } = buffer;
    let length = 0;
    for (; this.time + REACH < end; this.count++) {
      const before = Math.floor(this.time);
      const filter = 2 * REACH * Math.round((this.time - before) * PHASES);
      const first = buffer.indexOf(before + 1 - REACH);
      for (let start = first; start < first + width; start += 2) {
        let re = 0;
        let im = 0;
        for (let k = filter, i = start; k < filter + 2 * REACH; k++, i += width) {
          re += filters[k] * values[i];
          im += filters[k] * values[i + 1];
        }
        this.output[length++] = re;
        this.output[length++] = im;
      }
    }
    return this.output.subarray(0, length);
  }

  /** The last outputs. */
  finish(): Float64Array {
    return this.pass(new Float64Array(2 * this.buffer.rx * (REACH + 1)));
  }

  private get time(): number {
    return this.count * this.step - this.delay;
  }
}
