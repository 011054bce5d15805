/** Columns count as orthogonal below this squared cosine. */
const ORTHOGONAL = 1e-18;
const MOST_SWEEPS = 30;

/** A complex matrix, stored as `[column][row][re, im]`. */
export class Columns {
  readonly values: Float64Array;

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    this.values = new Float64Array(2 * height * width);
  }

  /**
   * The singular value decomposition, by Hestenes's one-sided Jacobi method. This matrix, U Σ V†,
   * becomes U Σ, and `v` receives V. Returns the columns with their squared norms, largest first.
   */
  decompose(v: Columns): { column: number; power: number }[] {
    const { width } = this;
    v.values.fill(0);
    for (let i = 0; i < width; i++) v.values[2 * (width + 1) * i] = 1;
    for (let sweep = 0, isDone = false; !isDone && sweep < MOST_SWEEPS; sweep++) {
      isDone = true;
      for (let p = 0; p < width; p++) {
        for (let q = p + 1; q < width; q++) isDone = !this.separate(p, q, v) && isDone;
      }
    }
    const columns = [];
    for (let column = 0; column < width; column++) {
      columns.push({ column, power: this.columnProduct(column, this) });
    }
    return columns.sort((a, b) => b.power - a.power);
  }

  scaleColumn(column: number, gain: number): void {
    const length = 2 * this.height;
    for (let at = column * length; at < (column + 1) * length; at++) this.values[at] *= gain;
  }

  /** The real part of the inner product of a column with the same column of `other`. */
  columnProduct(column: number, other: Columns): number {
    const length = 2 * this.height;
    let sum = 0;
    for (let at = column * length; at < (column + 1) * length; at++) {
      sum += this.values[at] * other.values[at];
    }
    return sum;
  }

  /** Rotates two columns until they are orthogonal, and those of `v` alike. False if they were. */
  private separate(p: number, q: number, v: Columns): boolean {
    const { values } = this;
    const length = 2 * this.height;
    let [first, second, re, im] = [0, 0, 0, 0];
    for (let a = p * length, b = q * length, end = a + length; a < end; a += 2, b += 2) {
      first += values[a] * values[a] + values[a + 1] * values[a + 1];
      second += values[b] * values[b] + values[b + 1] * values[b + 1];
      re += values[a] * values[b] + values[a + 1] * values[b + 1];
      im += values[a] * values[b + 1] - values[a + 1] * values[b];
    }
    const overlap = re * re + im * im;
    if (!(overlap > ORTHOGONAL * first * second)) return false;
    const half = (second - first) / 2;
    const root = Math.sqrt(half * half + overlap);
    const slope = 1 / (half < 0 ? half - root : half + root);
    const cos = 1 / Math.sqrt(1 + slope * slope * overlap);
    this.rotate(p, q, cos, cos * slope * re, cos * slope * im);
    v.rotate(p, q, cos, cos * slope * re, cos * slope * im);
    return true;
  }

  /** With the sine s = re + j im: p becomes cos p − s* q, and q becomes s p + cos q. */
  private rotate(p: number, q: number, cos: number, re: number, im: number): void {
    const { values } = this;
    const length = 2 * this.height;
    for (let a = p * length, b = q * length, end = a + length; a < end; a += 2, b += 2) {
      const [w, x, y, z] = [values[a], values[a + 1], values[b], values[b + 1]];
      values[a] = cos * w - re * y - im * z;
      values[a + 1] = cos * x - re * z + im * y;
      values[b] = cos * y + re * w - im * x;
      values[b + 1] = cos * z + re * x + im * w;
    }
  }

  setProduct(left: Columns, right: Columns): void {
    this.values.fill(0);
    for (let column = 0, at = 0; column < this.width; column++) {
      for (let k = 0; k < right.height; k++, at += 2) {
        this.addColumn(column, left, k, right.values[at], right.values[at + 1]);
      }
    }
  }

  /** Becomes the conjugate transpose of `source`. */
  setAdjoint({ values }: Columns): void {
    for (let column = 0, at = 0; column < this.width; column++) {
      for (let from = 2 * column; from < values.length; from += 2 * this.width, at += 2) {
        this.values[at] = values[from];
        this.values[at + 1] = -values[from + 1];
      }
    }
  }

  /** Adds (re + j im) times a column of `source` to one of this matrix. */
  private addColumn(to: number, source: Columns, from: number, re: number, im: number): void {
    const [target, added] = [this.values, source.values];
    const length = 2 * this.height;
    for (let i = 0, t = to * length, s = from * length; i < length; i += 2) {
      target[t + i] += re * added[s + i] - im * added[s + i + 1];
      target[t + i + 1] += re * added[s + i + 1] + im * added[s + i];
    }
  }
}
