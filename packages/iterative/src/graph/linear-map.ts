import { toVector, toWord } from '@stc/core/internal';

const BYTES = 4;

/** Works on bits one to an entry, the top bit first. */
export type BitMap = (bits: readonly number[]) => number[];

export const numberOf = (bits: readonly number[]): number => toWord(bits.toReversed());
export const bitsOf = (value: number, count: number): number[] => toVector(value, count).reverse();

/** `count` runs of `width` entries each. */
export const runs = (bits: readonly number[], count: number, width: number): number[][] =>
  Array.from({ length: count }, (_, k) => bits.slice(k * width, (k + 1) * width));

/** Writes bits into fields of the given widths, the first bit at the top of the first field. */
function pack(bits: readonly number[], widths: readonly number[]): number[] {
  let at = 0;
  return widths.map((width) => numberOf(bits.slice(at, (at += width))));
}

function lookUp(tables: Int32Array, table: number, value: number): number {
  const low = tables[table + (value & 255)] ^ tables[table + 256 + ((value >> 8) & 255)];
  if (value >>> 16 === 0) return low;
  return low ^ tables[table + 512 + ((value >> 16) & 255)] ^ tables[table + 768 + (value >>> 24)];
}

/** A linear map over GF(2) between records of bit fields, tabulated byte by byte. */
export class LinearMap {
  /** `[output field][input field][byte][value]`. */
  readonly tables: Int32Array;
  private readonly inputs: number;
  private readonly outputs: number;

  /** `map` takes and gives the bits of all fields, one field after another. */
  constructor(from: readonly number[], to: readonly number[], map: BitMap) {
    const total = from.reduce((sum, width) => sum + width);
    const tables = new Int32Array(to.length * from.length * BYTES * 256);
    let end = 0;
    from.forEach((width, input) => {
      end += width;
      for (let bit = 0; bit < width; bit++) {
        const unit = Array.from({ length: total }, (_, k) => Number(k === end - 1 - bit));
        pack(map(unit), to).forEach((image, output) => {
          const table = ((output * from.length + input) * BYTES + (bit >> 3)) * 256;
          for (let v = 0; v < 256; v++) if ((v >> (bit & 7)) & 1) tables[table + v] ^= image;
        });
      }
    });
    this.tables = tables;
    this.inputs = from.length;
    this.outputs = to.length;
  }

  /** What the value of one input field adds to one output field. */
  share(value: number, input: number, output: number): number {
    return lookUp(this.tables, (output * this.inputs + input) * BYTES * 256, value);
  }

  /** One field of the image of one of the `records`. */
  field(records: Int32Array, record: number, output: number): number {
    const { inputs } = this;
    let image = 0;
    for (let input = 0; input < inputs; input++) {
      image ^= this.share(records[record * inputs + input], input, output);
    }
    return image;
  }

  /** Writes the images of the first `count` records, by default of as many as there is room for. */
  apply(records: Int32Array, images: Int32Array, count = images.length / this.outputs): void {
    const { tables, inputs, outputs } = this;
    for (let output = 0, table = 0; output < outputs; output++) {
      for (let input = 0; input < inputs; input++, table += BYTES * 256) {
        for (let from = input, to = output; from < count * inputs; from += inputs, to += outputs) {
          const image = lookUp(tables, table, records[from]);
          images[to] = input > 0 ? images[to] ^ image : image;
        }
      }
    }
  }
}
