/** A complex matrix, stored as `[column][row][re, im]`. */
export class Columns {
  readonly values: Float64Array;

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    this.values = new Float64Array(2 * height * width);
  }

  /** Gram–Schmidt: this matrix becomes the Q of its QR decomposition, and `r` receives the R. */
  factor(r: Columns): void {
    const { values, height, width } = this;
    r.values.fill(0);
    for (let column = 0; column < width; column++) {
      const c = 2 * height * column;
      for (let row = 0; row < column; row++) {
        const q = 2 * height * row;
        let [re, im] = [0, 0];
        for (let i = 0; i < 2 * height; i += 2) {
          re += values[q + i] * values[c + i] + values[q + i + 1] * values[c + i + 1];
          im += values[q + i] * values[c + i + 1] - values[q + i + 1] * values[c + i];
        }
        this.addColumn(column, this, row, -re, -im);
        r.values[2 * (width * column + row)] = re;
        r.values[2 * (width * column + row) + 1] = im;
      }
      let squares = 0;
      for (let i = 0; i < 2 * height; i++) squares += values[c + i] ** 2;
      const norm = Math.sqrt(squares);
      for (let i = 0; i < 2 * height; i++) values[c + i] /= norm;
      r.values[2 * (width * column + column)] = norm;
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

  /** Multiplies a row by `gain`, and returns its squared norm. */
  scaleRow(row: number, gain: number): number {
    const { values, height } = this;
    let squares = 0;
    for (let at = 2 * row; at < values.length; at += 2 * height) {
      squares += (values[at] *= gain) ** 2 + (values[at + 1] *= gain) ** 2;
    }
    return squares;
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
