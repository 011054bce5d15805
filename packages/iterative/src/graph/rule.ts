// The rule that chooses whatever a graph code's description leaves open.
import { qam, type Constellation, type InnerCode } from '@stc/core';

const FIELD_BITS = 8;
const LARGEST_DEPTH = 5;
/** The most points that a search may have to try blindly, as a power of two. */
const BLIND_BITS = 10;

/** The bits of a codeword that checks should take. */
const redundancy = (symbols: number): number => (symbols === 3 || symbols === 2 ? 5 : 4);

/** The bits that a label should have. */
export const wantedBits = (
  { symbols, uses }: Pick<InnerCode, 'symbols' | 'uses'>,
  bpcu: number,
): number => Math.max(FIELD_BITS, Math.round(bpcu * uses + redundancy(symbols) - 1e-9));

const depthFor = (symbols: number, bits: number): number => Math.ceil(bits / (2 * symbols));

export function chooseConstellation(inner: InnerCode, bpcu: number): Constellation {
  return qam(4 ** Math.min(depthFor(inner.symbols, wantedBits(inner, bpcu)), LARGEST_DEPTH));
}

/** How many streams to multiplex over `tx` antennas. */
export function chooseStreams(tx: number, rx: number, bpcu: number): number {
  for (let symbols = tx; symbols > rx; symbols--) {
    const bits = wantedBits({ symbols, uses: 1 }, bpcu);
    if (Math.min(bits, 2 * (symbols - rx) * depthFor(symbols, bits)) <= BLIND_BITS) return symbols;
  }
  return Math.min(tx, rx);
}

export const chooseFieldBits = (labelBits: number): number =>
  Math.max(2, Math.min(FIELD_BITS, labelBits));

export function chooseDegrees(): number[][] {
  return [[2]];
}
