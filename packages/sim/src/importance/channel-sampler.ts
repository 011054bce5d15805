import { frameRandom, type FrameRandom } from '@stc/core';
import { densityRatio, rowShapes, type Proposal } from './proposal.js';

/** Draws channel matrices from a proposal, and finds their weights. */
export class ChannelSampler {
  readonly shapes: readonly number[];
  /** The squared norms of the rows of R, for the last matrix drawn. */
  readonly norms: Float64Array;
  private readonly white: Float64Array;
  /** `[column][entry][re, im]` of the tall form: Gaussian at first, then Q. */
  private readonly columns: Float64Array;
  private readonly height: number;
  private readonly entryStride: number;
  private readonly columnStride: number;

  constructor(rx: number, tx: number) {
    this.shapes = rowShapes(rx, tx);
    this.norms = new Float64Array(this.shapes.length);
    this.white = new Float64Array(2 * rx * tx);
    this.columns = new Float64Array(2 * rx * tx);
    this.height = Math.max(rx, tx);
    [this.entryStride, this.columnStride] = rx >= tx ? [2 * tx, 2] : [2, 2 * tx];
  }

  /** The frame's matrix, as `[rx][tx][re, im]`. It is valid until the next call. */
  draw(proposal: Proposal, random: FrameRandom): Float64Array {
    const stream = random.stream('proposal');
    let component = 0;
    let left = stream.uniform();
    while (component < proposal.length - 1 && (left -= proposal[component].share) > 0) component++;
    stream.fillNormal(this.columns, Math.SQRT1_2);
    this.white.fill(0);
    const { scales } = proposal[component];
    for (let row = 0; row < scales.length; row++) this.addRow(row, scales[row]);
    return this.white;
  }

  /** How much less likely nature is than the proposal to give this frame its channel. */
  weight(proposal: Proposal, seed: number, frame: number): number {
    this.draw(proposal, frameRandom(seed, frame));
    return 1 / densityRatio(proposal, this.shapes, this.norms);
  }

  /** One step of Gram–Schmidt finds a column of Q and a row of R. Their product joins the matrix. */
  private addRow(row: number, scale: number): void {
    const { columns, white, height, entryStride, columnStride } = this;
    const q = 2 * height * row;
    let diagonal = 0;
    for (let i = 0; i < 2 * height; i++) diagonal += columns[q + i] ** 2;
    diagonal = Math.sqrt(diagonal);
    for (let i = 0; i < 2 * height; i++) columns[q + i] /= diagonal;

    const gain = Math.sqrt(scale);
    this.norms[row] = 0;
    for (let column = row; column < this.shapes.length; column++) {
      const c = 2 * height * column;
      let re = column === row ? diagonal : 0;
      let im = 0;
      for (let i = 0; column > row && i < 2 * height; i += 2) {
        re += columns[q + i] * columns[c + i] + columns[q + i + 1] * columns[c + i + 1];
        im += columns[q + i] * columns[c + i + 1] - columns[q + i + 1] * columns[c + i];
      }
      this.norms[row] += scale * (re * re + im * im);
      for (let i = 0, at = column * columnStride; i < 2 * height; i += 2, at += entryStride) {
        const partRe = re * columns[q + i] - im * columns[q + i + 1];
        const partIm = re * columns[q + i + 1] + im * columns[q + i];
        white[at] += gain * partRe;
        white[at + 1] += gain * partIm;
        if (column === row) continue;
        columns[c + i] -= partRe;
        columns[c + i + 1] -= partIm;
      }
    }
  }
}
