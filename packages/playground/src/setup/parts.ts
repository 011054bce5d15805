import { describeTransceiver } from '@stc/catalog';
import { tryTo } from '../attempt.js';

/** A description, or a part of one, which need not be right. */
export type Loose = Record<string, unknown>;

/** Words for each kind of outer code. Those of a concatenation go by their field `code`. */
export const OUTER_CODES: Readonly<Record<string, string>> = {
  none: 'none',
  trellis: 'trellis',
  graph: 'graph code',
  'nr-transport': '5G transport block',
  'nr-ldpc': '5G LDPC block',
  'nr-polar': '5G polar code',
  turbo: 'turbo code',
  convolutional: 'convolutional code',
  ldpc: 'LDPC code',
};

/** The parts of any kind of scheme, wherever its description holds them. */
export interface Parts {
  /** A key of `OUTER_CODES`. */
  readonly outer: string;
  /** The description that holds `inner` and `constellation`: the whole, or a concatenation's inner. */
  readonly sender: Loose;
  /** Absent where the codewords are listed in a table. */
  readonly inner?: unknown;
  readonly constellation?: unknown;
}

export const loose = (value: unknown): Loose => Object(value);

export function partsOf(description: Loose): Parts {
  const { inner, outer, graph, trellis, psk } = description;
  if (outer === undefined) {
    const kind = graph !== undefined ? 'graph' : (trellis ?? psk) ? 'trellis' : 'none';
    return { outer: kind, sender: description, inner, constellation: description.constellation };
  }
  const sender = loose(typeof inner === 'string' ? tryTo(() => describeTransceiver(inner)) : inner);
  return { ...partsOf(sender), outer: String(loose(outer).code) };
}

export const ownDetector = ({ detector = 'ml' }: Loose): string => String(detector);

/** The families of names, by the kind of their outer code. */
export const FAMILIES: Readonly<Record<string, string>> = {
  graph: 'graph',
  'nr-transport': 'bicm',
  'nr-polar': 'polar',
};

/** What a user asks of any scheme. */
export interface Link {
  readonly tx: number;
  readonly rx: number;
  readonly bpcu: number;
}

export const familyName = (family: string, { tx, rx, bpcu }: Link): string =>
  `${family}-${tx}x${rx}-${Number(bpcu.toFixed(3))}bpcu`;

/** The family and the rate in a name such as `graph-4x4-8bpcu`. */
export function memberOf(name = ''): { family: string; bpcu: number } | undefined {
  const [, family, bpcu] = /^(\w+)-\d+[x×]\d+-([\d.]+)bpcu$/.exec(name) ?? [];
  return family ? { family, bpcu: Number(bpcu) } : undefined;
}

const FAMILY_WORDS: Readonly<Record<string, string>> = {
  graph: 'the graph code',
  bicm: "5G's LDPC code",
  polar: "5G's polar code",
};

/** What a family's name stands for. Undefined for any other name. */
export const familyWords = (name: string): string | undefined =>
  Object.entries(FAMILY_WORDS).find(([family]) => family === memberOf(name)?.family)?.[1];

export const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);
