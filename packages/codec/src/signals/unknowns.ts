import type { InnerCode, SignalSet } from '@stc/core';
import { bitsIn, type Labelling, type SymbolPiece } from './labelling.js';
import { listedSubsets, symbolSubsets, type Subsets } from './subsets.js';
import { symbolView } from './symbols.js';

/** Coordinates that take their values together: one axis of square QAM, or a whole symbol. */
export interface Stream {
  readonly coordinates: readonly number[];
  /** The places in the member, counted from its top bit, of the bits that the stream carries. */
  readonly bits: readonly number[];
  readonly points: readonly StreamPoint[];
}

export interface StreamPoint {
  /** One for each of the stream's coordinates. */
  readonly values: readonly number[];
  /** One for each of the stream's bits. */
  readonly bits: readonly number[];
  /** In a partitioned set, bit j is the parity of the index of coordinate j. */
  readonly parities: number;
}

/** The codewords of a signal set as X = Σ u[j] A[j], and the values that u takes. */
export interface Unknowns {
  readonly inner: InnerCode;
  /** The streams of each symbol. */
  readonly symbols: readonly (readonly Stream[])[];
  /** Absent for a set that is only a list. Its symbols are the entries of the codeword. */
  readonly labelling?: Labelling;
  readonly subsets: Subsets;
}

export function unknownsOf(signals: SignalSet): Unknowns {
  const view = symbolView(signals);
  if (!view) return entriesOf(signals);
  const { inner, labelling } = view;
  return {
    inner,
    labelling,
    subsets: symbolSubsets(view),
    get symbols() {
      return labelling.symbolPieces.map((piece, s) => streamsOf(piece, s, labelling));
    },
  };
}

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The places in the member of a run of its bits, the top one first. */
export function placesOf(
  { field, shift, mask }: Labelling['cosetPieces' | 'symbolPieces'][number],
  { memberFields }: Labelling,
): number[] {
  const end = bitsIn(memberFields.slice(0, field + 1)) - shift;
  const count = 32 - Math.clz32(mask);
  return range(count).map((i) => end - count + i);
}

/** A symbol is two streams where its points fill a rectangle, and each bit follows one axis alone. */
function streamsOf(piece: SymbolPiece, s: number, labelling: Labelling): Stream[] {
  const { values } = piece;
  const places = placesOf(piece, labelling);
  const words = range(piece.labels.length);
  const parityMask = (1 << labelling.parityBits) - 1;
  const flags = places.map((_, i) => words.length >> (i + 1));
  /** The stream of some axes, whose values settle the bits in `mask` of a word. */
  const streamOf = (axes: number[], mask: number, own: number[]): Stream => ({
    coordinates: axes.map((axis) => 2 * s + axis),
    bits: places.filter((_, i) => mask & flags[i]),
    points: own.map((word) => ({
      values: axes.map((axis) => values[2 * word + axis]),
      bits: flags.filter((flag) => mask & flag).map((flag) => Number((word & flag) > 0)),
      parities: (word & mask & parityMask) << (2 * s),
    })),
  });
  const [real, imaginary] = [0, 1].map((axis) => {
    const levels = new Map(words.map((word) => [values[2 * word + axis], word]));
    const mask = words.reduce(
      (same, word) => same & ~(word ^ levels.get(values[2 * word + axis])!),
      words.length - 1,
    );
    return { mask, stream: streamOf([axis], mask, [...levels.values()]) };
  });
  const isRectangle = real.stream.points.length * imaginary.stream.points.length === words.length;
  if (isRectangle && (real.mask | imaginary.mask) === words.length - 1)
    return [real.stream, imaginary.stream];
  return [streamOf([0, 1], words.length - 1, words)];
}

/** Takes each entry of the codeword for a symbol of its own, which carries no particular bit. */
function entriesOf(signals: SignalSet): Unknowns {
  const { tx, uses, labels } = signals;
  const n = 2 * tx * uses;
  const dispersion = Float64Array.from({ length: n * n }, (_, at) => (at % (n + 1) ? 0 : 1));
  const subsets = listedSubsets(signals);
  return {
    inner: { name: 'entries', tx, uses, symbols: tx * uses, dispersion, scale: 1 },
    subsets,
    get symbols() {
      const codewords = range(labels).flatMap((label) => subsets.boxes(label));
      return range(tx * uses).map((s) => {
        const entries = codewords.map((box) => [box[2 * s][0], box[2 * s + 1][0]]);
        const distinct = new Map(entries.map((values) => [values.join(), values]));
        const points = [...distinct.values()].map((values) => ({ values, bits: [], parities: 0 }));
        return [{ coordinates: [2 * s, 2 * s + 1], bits: [], points }];
      });
    },
  };
}
