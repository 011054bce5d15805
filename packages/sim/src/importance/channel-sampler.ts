import { frameRandom, type FrameRandom, type RandomStream } from '@stc/core';
import { Columns } from './columns.js';
import { densityRatio, rowShapes, type Proposal } from './proposal.js';

/**
 * Draws channel matrices from a proposal, as Q R V, and finds their weights. V is a uniformly
 * random unitary matrix. It changes no weight, since a Gaussian matrix stays Gaussian when turned,
 * and it lets the weak direction fall on any antenna, and not mostly on the last.
 */
export class ChannelSampler {
  readonly shapes: readonly number[];
  private readonly norms: Float64Array;
  private readonly q: Columns;
  private readonly r: Columns;
  private readonly v: Columns;
  private readonly turned: Columns;
  private readonly tall: Columns;
  private readonly white: Float64Array;

  constructor(
    private readonly rx: number,
    private readonly tx: number,
  ) {
    const [long, short] = [Math.max(rx, tx), Math.min(rx, tx)];
    this.shapes = rowShapes(rx, tx);
    this.norms = new Float64Array(short);
    [this.q, this.tall] = [0, 1].map(() => new Columns(long, short));
    [this.r, this.v, this.turned] = [0, 1, 2].map(() => new Columns(short, short));
    this.white = new Float64Array(2 * rx * tx);
  }

  /** The frame's matrix, as `[rx][tx][re, im]`. It is valid until the next call. */
  draw(proposal: Proposal, random: FrameRandom): Float64Array {
    const { q, r, v, turned, tall, white, rx, tx } = this;
    const stream = random.stream('proposal');
    this.drawFactors(proposal, stream);
    stream.fillNormal(v.values);
    v.factor(turned);
    turned.setProduct(r, v);
    tall.setProduct(q, turned);
    // The columns of the tall form are the rows of a wide matrix.
    if (rx < tx) return tall.values;
    for (let entry = 0; entry < rx * tx; entry++) {
      const at = 2 * ((entry % tx) * rx + Math.floor(entry / tx));
      white[2 * entry] = tall.values[at];
      white[2 * entry + 1] = tall.values[at + 1];
    }
    return white;
  }

  /** The squared norms of the rows of the frame's R. They are valid until the next call. */
  rowNorms(proposal: Proposal, seed: number, frame: number): Float64Array {
    this.drawFactors(proposal, frameRandom(seed, frame).stream('proposal'));
    return this.norms;
  }

  /** How much less likely nature is than the proposal to give this frame its channel. */
  weight(proposal: Proposal, seed: number, frame: number): number {
    return 1 / densityRatio(proposal, this.shapes, this.rowNorms(proposal, seed, frame));
  }

  private drawFactors(proposal: Proposal, stream: RandomStream): void {
    let component = 0;
    let left = stream.uniform();
    while (component < proposal.length - 1 && (left -= proposal[component].share) > 0) component++;
    stream.fillNormal(this.q.values, Math.SQRT1_2);
    this.q.factor(this.r);
    proposal[component].scales.forEach((scale, row) => {
      this.norms[row] = this.r.scaleRow(row, Math.sqrt(scale));
    });
  }
}
