import { randomStream, type RandomStream } from '@stc/core';
import { log } from '@stc/core/internal';
import { dot } from '../images.js';
import { matrixOrder } from '../matrix-order.js';
import { Columns } from './columns.js';

/** A way to draw weak matrices more often than nature does. Scales and a mean of 1 change nothing. */
export interface Tilt {
  /** Factors on the gaps. All of them give weak matrices; the last, ill-conditioned ones. */
  readonly scales: number[];
  /** A factor on the line of sight, before the scales. */
  readonly mean?: number;
}

/** The logarithm of a tilt's density over nature's is the sum of these two. */
export interface LogRatio {
  /** The same for a matrix and its multiples. */
  readonly volume: number;
  /** Without a line of sight, it grows with the squared norm of the matrix. */
  readonly energy: number;
}

const TYPICAL_OF = 64;
const MOST_MEANS = 24;

/**
 * Draws white matrices under a tilt. Let C be the white matrix that gives no gain at all, which is
 * 0 without a line of sight. A matrix is C + U Σ V†, and its gaps are the steps from each squared
 * singular value down to the next, and from the last to 0. A tilt scales the gaps, so the values
 * keep their order, and Wishart's density gives the exact change of volume.
 */
export class WeakMatrices {
  /** The complex dimensions that shrink with each gap, if all the later gaps shrink too. */
  readonly shapes: readonly number[];
  /** C, as `[rx][tx][re, im]`, and its squared norm. */
  readonly centre: Float64Array;
  readonly centrePower: number;
  /** All that densities need of the last matrix: each gap, then the real part of each u† C v. */
  readonly spectrum: Float64Array;
  /** For each number of a tall matrix, its place in `[rx][tx][re, im]`. */
  private readonly places: Int32Array;
  private readonly tall: Record<'x' | 'centre' | 'product', Columns>;
  private readonly square: Record<'v' | 'adjoint', Columns>;
  private readonly typicalGaps: number[][] = [];

  constructor(
    readonly rx: number,
    readonly tx: number,
    centre: Float64Array = new Float64Array(2 * rx * tx),
  ) {
    const [long, short] = [Math.max(rx, tx), Math.min(rx, tx)];
    const tall = (): Columns => new Columns(long, short);
    this.shapes = Array.from({ length: short }, (_, i) => rx + tx - 1 - 2 * i);
    this.centre = centre.slice();
    this.centrePower = dot(centre, centre);
    this.spectrum = new Float64Array(2 * short);
    // The columns of the tall form are the rows of a wide matrix.
    this.places = matrixOrder(rx, tx, rx >= tx);
    this.tall = { x: tall(), centre: tall(), product: tall() };
    this.square = { v: new Columns(short, short), adjoint: new Columns(short, short) };
    this.places.forEach((place, i) => (this.tall.centre.values[i] = centre[place]));
  }

  /** Writes a matrix into `white`, as `[rx][tx][re, im]`, and fills `spectrum`. */
  draw({ scales, mean = 1 }: Tilt, stream: RandomStream, white: Float64Array): void {
    const { x, centre, product } = this.tall;
    const { spectrum, places, square } = this;
    stream.fillNormal(x.values, Math.SQRT1_2);
    for (let i = 0; i < places.length; i++) x.values[i] -= mean * centre.values[i];
    const columns = this.decompose();
    for (let i = columns.length - 1, power = 0; i >= 0; i--) {
      power += spectrum[i] *= scales[i];
      x.scaleColumn(columns[i].column, Math.sqrt(power / columns[i].power));
    }
    square.adjoint.setAdjoint(square.v);
    product.setProduct(x, square.adjoint);
    for (let i = 0; i < places.length; i++) {
      white[places[i]] = product.values[i] + centre.values[i];
    }
  }

  /** Fills `spectrum` for a matrix that was drawn in some other way. */
  measure(white: Float64Array): void {
    const { x, centre } = this.tall;
    this.places.forEach((place, i) => (x.values[i] = white[place] - centre.values[i]));
    this.decompose();
  }

  logRatio({ scales, mean = 1 }: Tilt, spectrum: Float64Array): LogRatio {
    const count = scales.length;
    const excess = this.shapes[count - 1] - 1;
    let [volume, energy] = [0, (1 - mean * mean) * this.centrePower];
    // Each squared singular value, and what it was before the tilt.
    for (let i = count - 1, power = 0, before = 0; i >= 0; i--) {
      power += spectrum[i];
      before += spectrum[i] / scales[i];
      const lean = spectrum[count + i];
      energy += power - before + 2 * lean * (Math.sqrt(power) - mean * Math.sqrt(before));
      // Vandermonde's determinant holds its distances to the smaller values.
      let stretch = 1 / Math.sqrt(scales[i]);
      for (let j = i, distance = 0, earlier = 0; j < count - 1; j++) {
        stretch *= (earlier += spectrum[j] / scales[j]) / (distance += spectrum[j]);
      }
      volume += 2 * log(stretch) + (excess && excess * log(before / power));
    }
    return { volume, energy };
  }

  /** A tilt, no stronger than nature anywhere, of which this spectrum is typical. */
  likeliest(spectrum: Float64Array): Tilt {
    const { centrePower } = this;
    // A step of the mean moves the matrix by about its deviation, or less.
    const steps = centrePower && Math.min(MOST_MEANS, Math.ceil(4 + 2 * Math.sqrt(centrePower)));
    let best: { tilt: Tilt; score: number } | undefined;
    for (let step = 0; step <= steps; step++) {
      const mean = steps && step / steps;
      const typical = (this.typicalGaps[step] ??= this.meanGaps(mean));
      const scales = typical.map((gap, i) => Math.min(1, spectrum[i] / gap));
      const tilt = { scales, ...(steps > 0 && { mean }) };
      const { volume, energy } = this.logRatio(tilt, spectrum);
      if (!best || volume + energy > best.score) best = { tilt, score: volume + energy };
    }
    return best!.tilt;
  }

  private meanGaps(mean: number): number[] {
    const [stream, white] = [randomStream(0), new Float64Array(this.places.length)];
    const scales = this.shapes.map(() => 1);
    let gaps = scales.map(() => 0);
    for (let draw = 0; draw < TYPICAL_OF; draw++) {
      this.draw({ scales, mean }, stream, white);
      gaps = gaps.map((gap, i) => gap + this.spectrum[i] / TYPICAL_OF);
    }
    return gaps;
  }

  /** Turns `x` into U Σ, and fills `spectrum`. */
  private decompose(): ReturnType<Columns['decompose']> {
    const { x, centre, product } = this.tall;
    const columns = x.decompose(this.square.v);
    if (this.centrePower > 0) product.setProduct(centre, this.square.v);
    columns.forEach(({ column, power }, i) => {
      this.spectrum[i] = power - (columns[i + 1]?.power ?? 0);
      this.spectrum[columns.length + i] =
        this.centrePower && x.columnProduct(column, product) / Math.sqrt(power);
    });
    return columns;
  }
}
