import { i32, kernel } from '@stc/core/kernel';
import { code } from '../generated/lattice.js';
import type { Labelling } from '../signals/labelling.js';

/** The calls of assembly/lattice. Each instance lays out what one of them needs. */
interface Calls {
  modulate(): void;
  applyTaps(inputs: number): void;
  writeMatrices(gains: number, matrices: number): void;
  readMembers(points: number, syndromes: number, count: number, to: number): void;
}

export const latticeKernel = kernel<Calls>(code);

/** Where each table starts when they lie one after another. */
export function startsOf(tables: readonly { length: number }[]): number[] {
  let end = 0;
  return tables.map(({ length }) => (end += length) - length);
}

/** The part of a layout that assembly/lattice/pieces.ts declares, apart from the tables. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the value is the type
export function piecesLayout({ memberFields, cosetPieces, symbolPieces }: Labelling) {
  const pieces = [...cosetPieces, ...symbolPieces];
  return {
    fields: memberFields.length,
    cosetPieces: cosetPieces.length,
    symbols: symbolPieces.length,
    pieceFields: i32(pieces.map(({ field }) => field)),
    pieceShifts: i32(pieces.map(({ shift }) => shift)),
    pieceMasks: i32(pieces.map(({ mask }) => mask)),
  };
}
