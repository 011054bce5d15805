import { InputError, type Constellation, type Grid, type Partition } from '@stc/core';
import { toWord } from '@stc/core/internal';
import { spanOf } from './cosets.js';

export const FIELD_BITS = 24;
const COSET_PIECE_BITS = 8;
/** Stands in where points have no grid. Such a labelling leads to points, but not back. */
const NO_GRID: Grid = { columns: 0, rows: 0, corner: 0 };

export const bitsIn = (memberFields: readonly number[]): number =>
  memberFields.reduce((sum, bits) => sum + bits, 0);

/** A run of a member's bits: `(member[field] >> shift) & mask`. */
export interface Piece {
  readonly field: number;
  readonly shift: number;
  readonly mask: number;
}

/** Bits that choose a coset of 2Zⁿ within a label. */
export interface CosetPiece extends Piece {
  /** The parities that each value of the piece adds. */
  readonly parities: Int32Array;
  /** Where the piece stands in a syndrome. */
  readonly syndromeShift: number;
}

/** The free bits of one symbol. Its word is `free << parityBits | parities`, real parity lowest. */
export interface SymbolPiece extends Piece {
  readonly grid: Grid;
  /** `[word][re, im]`. */
  readonly values: Float64Array;
  /** The label that each word has in the symbol's constellation. */
  readonly labels: Int32Array;
  /** The free bits of the point with indices (column, row), at `column * grid.rows + row`. */
  readonly freeBits: Int32Array;
}

/**
 * How labels and members map to QAM points. A member's bits are those of the sublattice vectors,
 * then the free bits of each symbol. Without a partition, a symbol's free bits are its label. With
 * one, they count through the points of its parity class in the order of their labels, which on a
 * rectangle is the Gray code of each index div 2.
 */
export interface Labelling {
  readonly memberFields: readonly number[];
  /** 2 in a partitioned set, else 0. */
  readonly parityBits: number;
  /** Bit j of a label's entry is the parity that it adds to the index of coordinate j. */
  readonly labelParities: Int32Array;
  readonly cosetPieces: readonly CosetPiece[];
  readonly symbolPieces: readonly SymbolPiece[];
}

export function labellingOf(
  constellations: readonly Constellation[],
  partition: Partition | undefined,
): Labelling {
  const parityBits = partition ? 2 : 0;
  const words = partition?.sublatticeVectors.map(toWord) ?? [];
  const chunks = Array.from({ length: Math.ceil(words.length / COSET_PIECE_BITS) }, (_, i) =>
    words.slice(i * COSET_PIECE_BITS, (i + 1) * COSET_PIECE_BITS),
  );
  const { memberFields, pieces } = pack([
    ...chunks.map((chunk) => chunk.length),
    ...constellations.map(({ bits }) => bits - parityBits),
  ]);
  return {
    memberFields,
    parityBits,
    labelParities: spanOf(partition?.labelVectors.map(toWord) ?? []),
    cosetPieces: chunks.map((chunk, i) => ({
      ...pieces[i],
      parities: spanOf(chunk),
      syndromeShift: 2 * constellations.length - i * COSET_PIECE_BITS - chunk.length,
    })),
    symbolPieces: constellations.map((constellation, s) => ({
      ...pieces[chunks.length + s],
      ...symbolTables(constellation, parityBits),
    })),
  };
}

/** Packs runs of bits into fields, top bit first, and never splits a run. */
function pack(widths: readonly number[]): { memberFields: number[]; pieces: Piece[] } {
  const memberFields = [0];
  const ends = widths.map((width) => {
    if (memberFields[memberFields.length - 1] + width > FIELD_BITS) memberFields.push(0);
    const field = memberFields.length - 1;
    return { field, end: (memberFields[field] += width), mask: (1 << width) - 1 };
  });
  const pieces = ends.map(({ field, end, mask }) => ({
    field,
    shift: memberFields[field] - end,
    mask,
  }));
  return { memberFields, pieces };
}

function symbolTables(
  { name, size, points, grid = NO_GRID }: Constellation,
  parityBits: number,
): Omit<SymbolPiece, keyof Piece> {
  const values = new Float64Array(2 * size);
  const labels = new Int32Array(size);
  const freeBits = new Int32Array(grid.columns * grid.rows);
  const counts = [0, 0, 0, 0];
  const [x, y] = grid.centre ?? [0, 0];
  for (let label = 0; label < size; label++) {
    const point = points.subarray(2 * label, 2 * label + 2);
    const column = point[0] - x + (grid.columns - 1) / 2;
    const row = point[1] - y + (grid.rows - 1) / 2;
    const parities = parityBits ? (column & 1) | ((row & 1) << 1) : 0;
    const free = counts[parities]++;
    const word = (free << parityBits) | parities;
    values.set(point, 2 * word);
    labels[word] = label;
    if (grid === NO_GRID) continue;
    if (column !== (column >>> 0) % grid.columns || row !== (row >>> 0) % grid.rows) {
      throw new InputError(
        `Point ${label} of ${name} is not on its \`grid\`. Give the constellation to uncoded or ` +
          'trellisCoded, which find the grid from the points.',
      );
    }
    freeBits[column * grid.rows + row] = free;
  }
  return { grid, values, labels, freeBits };
}

/** Writes the real coordinates u of the codeword of one step. */
export function writeCoordinates(
  { memberFields, parityBits, labelParities, cosetPieces, symbolPieces }: Labelling,
  label: number,
  members: Int32Array,
  step: number,
  coordinates: Float64Array,
): void {
  const at = step * memberFields.length;
  let parities = labelParities[label];
  for (const piece of cosetPieces) {
    parities ^= piece.parities[(members[at + piece.field] >> piece.shift) & piece.mask];
  }
  for (let s = 0; s < symbolPieces.length; s++, parities >>>= 2) {
    const { field, shift, mask, values } = symbolPieces[s];
    const word = (((members[at + field] >> shift) & mask) << parityBits) | (parities & 3);
    coordinates[2 * s] = values[2 * word];
    coordinates[2 * s + 1] = values[2 * word + 1];
  }
}
