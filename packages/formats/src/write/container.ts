/** What one record adds to an array. In the file, the records lie along a further, first axis. */
export interface ArrayLayout {
  readonly name: string;
  /** Complex values come as pairs, the real part first. */
  readonly type: 'uint8' | 'real' | 'complex';
  /** The last axis changes fastest. */
  readonly shape: readonly number[];
}

export interface Contents {
  readonly arrays: readonly ArrayLayout[];
  readonly records: number;
  /** Further variables, each a text. */
  readonly texts: Readonly<Record<string, string>>;
}

export type Batch = Uint8Array | Float64Array;

/** Writes bytes at a position of the file. What is never written must read as zeros. */
export type WriteAt = (bytes: Uint8Array, position: number) => void;

/** A file whose arrays all have their places from the start, so that they can grow side by side. */
export interface Container {
  /** For each array: stores whole records, of which the first has this number. They come in order. */
  readonly stores: ((batch: Batch, first: number) => void)[];
  finish(): void;
}

export const entriesOf = ({ shape }: ArrayLayout): number => shape.reduce((a, b) => a * b, 1);

export const recordBytes = (array: ArrayLayout): number =>
  entriesOf(array) * { uint8: 1, real: 8, complex: 16 }[array.type];

export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
