// The label of a codeword says in which coset it lies at each level of a chain of lattices.
//
// Write the index of each QAM coordinate in binary. The lowest bits of all coordinates form one
// vector, and its components in the basis of the chain are the first bits of the label: they name
// the coset of 2Zⁿ. The next bits, in the same basis, name the coset of 4Zⁿ within that, and so on.
// So two codewords whose labels begin alike differ by a point of a sparse sublattice. Frozen bits
// are the first of all, are always 0, and are left out.
//
// The label is cut into symbols of GF(2ᵐ), and a small step must upset more than one check:
// - A layered code gives each symbol checks of its own, and adds to it `mixing` times the one before.
// - A folded code takes the symbols as the coefficients of a polynomial. The k-th check of a codeword
//   sees its value at the k-th of the points 0, `mixing` and `mixing`², so that it covers every bit.
import { gray, type SignalSet } from '@stc/core';
import { Elimination, toVector, toWord } from '@stc/core/internal';
import type { GaloisField } from '@stc/ldpc';
import { VIEWS } from '@stc/ldpc/internal';
import { LinearMap } from './linear-map.js';

/** The widest field that moves to or from a payload in one piece. */
const FIELD_BITS = 24;

type BitMap = (bits: readonly number[]) => number[];

/** How the bits of a member become those of a label, before any mixing, and back. */
export interface BitOrder {
  readonly ofMember: BitMap;
  readonly toMember: BitMap;
}

export interface LabelRule {
  readonly signals: SignalSet;
  /** Without it the constellation has no levels, and the label begins as the member itself. */
  readonly order: BitOrder | undefined;
  readonly field: GaloisField;
  /** The symbols that checks are placed on. A folded code has one. */
  readonly symbols: number;
  readonly mixing: number;
  readonly folded: boolean;
  /** The top bits of the symbol that a folded code's last view holds. */
  readonly shortenedBits: number;
}

/** Maps between a member of the signal set, its label, and the symbols that the checks see. */
export interface Labels {
  /** A label's first field holds its `symbols`, and the others the rest of its bits. */
  readonly fields: readonly number[];
  readonly ofMember: LinearMap;
  readonly toMember: LinearMap;
  readonly viewsOfLabel: LinearMap;
  readonly viewsOfMember: LinearMap;
}

const numberOf = (bits: readonly number[]): number => toWord(bits.toReversed());
const bitsOf = (value: number, count: number): number[] => toVector(value, count).reverse();
const ungray = (code: number): number => code && code ^ ungray(code >> 1);

/** `count` runs of `width` entries each. */
const runs = (bits: readonly number[], count: number, width: number): number[][] =>
  Array.from({ length: count }, (_, k) => bits.slice(k * width, (k + 1) * width));

/**
 * For square QAM with `depth` bits in each coordinate. A member of the whole set is the Gray codes
 * of the indices. That of a sublattice is its first level, and then the Gray codes of their halves.
 */
export function levelOrder(basis: readonly number[], depth: number, frozen: number): BitOrder {
  const dimension = basis.length;
  const [direct, coded] = frozen > 0 ? [dimension - frozen, depth - 1] : [0, depth];
  const components = new Elimination();
  for (const word of basis) components.add(word);
  return {
    ofMember(bits) {
      const indices = runs(bits.slice(direct), dimension, coded).map((c) => ungray(numberOf(c)));
      const planes = Array.from({ length: coded }, (_, p) => toWord(indices.map((k) => k >> p)));
      const levels = planes.flatMap((plane) => toVector(components.reduce(plane).tag, dimension));
      return [...bits.slice(0, direct), ...levels];
    },
    toMember(bits) {
      const planes = runs(bits.slice(direct), coded, dimension).map((run) =>
        run.reduce((plane, bit, k) => plane ^ (bit ? basis[k] : 0), 0),
      );
      const indices = basis.map((_, j) => toWord(planes.map((plane) => plane >>> j)));
      return [...bits.slice(0, direct), ...indices.flatMap((index) => bitsOf(gray(index), coded))];
    },
  };
}

export function labelsOf(rule: LabelRule): Labels {
  const { field, symbols, mixing, folded, shortenedBits } = rule;
  const { memberFields } = rule.signals;
  const { bits: width, size, products } = field;
  const total = memberFields.reduce((sum, bits) => sum + bits);
  const times = (a: number, b: number): number => products[a * size + b];
  const cut = (bits: readonly number[], count: number): number[] =>
    runs(bits, count, width).map(numberOf);
  const valueAt = (bits: readonly number[], x: number): number =>
    cut(bits, Math.ceil(total / width)).reduceRight((sum, symbol) => times(sum, x) ^ symbol, 0);
  const withSymbols = (first: number[], bits: readonly number[]): number[] => [
    ...first.flatMap((symbol) => bitsOf(symbol, width)),
    ...bits.slice(first.length * width),
  ];

  /** Going forward each symbol takes its share from the mixed one before it, and so going back. */
  function mix(bits: readonly number[], isMixed: boolean): number[] {
    const given = cut(bits, symbols);
    const result = [...given];
    const mixed = isMixed ? given : result;
    for (let k = 1; k < symbols; k++) result[k] ^= times(mixing, mixed[k - 1]);
    return withSymbols(result, bits);
  }
  // Without levels, no bits are far apart. So the first symbol takes in the rest, which undoes itself.
  const square = times(mixing, mixing);
  const scramble: BitMap = (bits) => withSymbols([valueAt(bits, times(square, mixing))], bits);
  const { order = { ofMember: scramble, toMember: scramble } } = rule;
  const ofMember: BitMap = (bits) => mix(order.ofMember(bits), false);

  function views(bits: readonly number[]): number[] {
    if (!folded) return bits.slice(0, symbols * width);
    const values = [0, mixing, square].map((x) => valueAt(bits, x));
    return withSymbols([...values, values[0] >> (width - shortenedBits)], []);
  }

  const fields = [symbols * width];
  for (let free = total - fields[0]; free > 0; free -= FIELD_BITS) {
    fields.push(Math.min(free, FIELD_BITS));
  }
  const seen = [(folded ? VIEWS : symbols) * width];
  return {
    fields,
    ofMember: new LinearMap(memberFields, fields, ofMember),
    toMember: new LinearMap(fields, memberFields, (bits) => order.toMember(mix(bits, true))),
    viewsOfLabel: new LinearMap(fields, seen, views),
    viewsOfMember: new LinearMap(memberFields, seen, (bits) => views(ofMember(bits))),
  };
}
