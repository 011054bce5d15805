// A codeword's label is cut into symbols of GF(2ᵐ), and a small step must upset more than one check:
// - A layered code gives each symbol checks of its own, and adds to it `mixing` times the one before.
// - A folded code takes the symbols as the coefficients of a polynomial. The k-th check of a codeword
//   sees its value at the k-th of the points 0, `mixing` and `mixing`², so that it covers every bit.
import type { SignalSet } from '@stc/core';
import type { GaloisField } from '@stc/ldpc';
import { VIEWS } from '@stc/ldpc/internal';
import type { Levels } from './levels.js';
import { bitsOf, LinearMap, numberOf, runs, type BitMap } from './linear-map.js';

/** The widest field that moves to or from a payload in one piece. */
export const FIELD_BITS = 24;

export interface LabelRule {
  readonly signals: SignalSet;
  /** Without them, a label is made from the bits of the member itself. */
  readonly levels: Levels | undefined;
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
  // Shortening fixes a label's first bits. Those of a member may stand for its energy, and so go last.
  const {
    levels = {
      ofMember: (bits) => scramble(bits.toReversed()),
      toMember: (bits) => scramble(bits).reverse(),
    } satisfies Partial<Levels>,
  } = rule;
  const ofMember: BitMap = (bits) => mix(levels.ofMember(bits), false);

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
    toMember: new LinearMap(fields, memberFields, (bits) => levels.toMember(mix(bits, true))),
    viewsOfLabel: new LinearMap(fields, seen, views),
    viewsOfMember: new LinearMap(memberFields, seen, (bits) => views(ofMember(bits))),
  };
}
