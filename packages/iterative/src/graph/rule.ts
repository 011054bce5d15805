// The rule that chooses whatever a graph code's description leaves open.
//
// Near capacity, a codeword that gives r bits to the checks has about 2ʳ likely points. With fewer
// than about 16, the constellation itself falls short of the capacity. With many more, a symbol of 8
// bits cannot tell them apart, and the lists grow long. So r is held near 4 at every rate and for any
// number of antennas, and then the sparsest graph does best: two checks over GF(256) on each codeword.
import { gam, qam, type Constellation, type InnerCode } from '@stc/core';

const FIELD_BITS = 8;
const REDUNDANCY = 4;
/** Of the largest constellation. */
const MOST_SYMBOL_BITS = 10;
/** The most points that a search may have to try blindly, as a power of two. */
const BLIND_BITS = 12;

type Shape = Pick<InnerCode, 'symbols' | 'uses'>;

/** The bits in each real coordinate of the smallest square QAM that has enough. */
const depthFor = (symbols: number, bits: number): number => Math.ceil(bits / (2 * symbols));

/** Symbols beyond those that the receiver can separate must be tried one and all. */
const blindBits = ({ symbols, uses }: Shape, rx: number, bits: number): number =>
  Math.min(bits, 2 * (symbols - rx * uses) * depthFor(symbols, bits));

/**
 * The bits that a label should have. It fills a symbol of the field even at the lowest rates, where
 * the spare checks repeat symbols. Where several symbols reach the receiver in fewer than four
 * dimensions, their points lie unevenly, and it takes a bit or two more if the search can afford them.
 */
export function wantedBits(inner: Shape, rx: number, bpcu: number): number {
  const { symbols, uses } = inner;
  const dimensions = Math.min(symbols, rx * uses);
  const least = Math.ceil(bpcu * uses + REDUNDANCY - 0.5);
  let bits = least + (symbols === 1 || dimensions >= 4 ? 0 : dimensions > 1 ? 1 : 2);
  while (bits > least && blindBits(inner, rx, bits) >= BLIND_BITS) bits--;
  return Math.max(FIELD_BITS, bits);
}

/**
 * A channel mixes several symbols into something nearly Gaussian. A lone symbol must be shaped itself,
 * and has few enough points to do without a grid.
 */
export function chooseConstellation(inner: Shape, bits: number, canShape: boolean): Constellation {
  if (inner.symbols === 1 && canShape) return gam(2 ** Math.min(bits, MOST_SYMBOL_BITS));
  return qam(2 ** Math.min(2 * depthFor(inner.symbols, bits), MOST_SYMBOL_BITS));
}

/** How many streams to multiplex. Only one for each transmit antenna reaches the capacity. */
export function chooseStreams(tx: number, rx: number, bpcu: number): number {
  for (let symbols = tx; symbols > rx; symbols--) {
    const inner = { symbols, uses: 1 };
    if (blindBits(inner, rx, wantedBits(inner, rx, bpcu)) <= BLIND_BITS) return symbols;
  }
  return Math.min(tx, rx);
}

export const chooseFieldBits = (labelBits: number): number =>
  Math.max(2, Math.min(FIELD_BITS, labelBits));

/**
 * A small field makes the cycles of degree 2 into light codewords, so it takes a third check on an
 * eighth of the codewords for each bit that it has less than 6, as far as parity allows.
 */
export function chooseDegrees(fieldBits: number, redundancy: number): number[][] {
  const thirds = Math.min(6 - fieldBits, Math.floor(7 - (8 * redundancy) / fieldBits));
  return thirds > 0 ? Array.from({ length: 8 }, (_, k) => [k < 8 - thirds ? 2 : 3]) : [[2]];
}

/**
 * In many dimensions a codeword has so many neighbours that some escape both its checks. A long third
 * check costs next to no rate, and catches them.
 */
export const chooseLongDegree = ({ symbols }: Shape, labelBits: number): number =>
  symbols > 4 && labelBits > FIELD_BITS ? 64 : 0;
