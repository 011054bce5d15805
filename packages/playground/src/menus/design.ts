/* A scheme as the menus change it, and the descriptions that may stand for it. */
import { buildScheme, type SchemeDescription, type TransceiverDescription } from '@stc/catalog';
import { formatScheme, parseTransceiver } from '@stc/catalog/text';
import type { Scheme } from '@stc/core';
import { asStored } from '@stc/results/internal';
import { tryTo } from '../attempt.js';
import { isSame } from '../curves/recipe.js';
import type { Fields } from '../setup/fields.js';
import { fieldsOf } from '../setup/outline.js';
import { loose, partsOf, type Loose, type Parts } from '../setup/parts.js';
import { withFields } from '../setup/yaml-edit.js';
import type { Situation } from './menu.js';

export interface Design extends Parts {
  /** The description that the text holds, which need not build. */
  readonly given: Loose;
  readonly bpcu: number;
  /** A code that is made for a rate can spread a smaller inner code over this many antennas. */
  readonly tx?: number;
}

/** The share of a constellation's bits that a code takes as payload: usually, and at most. */
const CODE_RATE = { usual: 0.75, most: 5 / 6 };
const MOST_SYMBOL_BITS = 10;

/** The code of IEEE 802.11, and the encoders of LTE. A pattern has a row for each output. */
const ON_TRELLIS: Readonly<Record<string, { trellis: Loose; patterns: string[] }>> = {
  convolutional: {
    trellis: { constraintLength: 7, generators: ['133', '171'] },
    patterns: ['1 1', '11 10', '110 101', '11010 10101'],
  },
  turbo: {
    trellis: { constraintLength: 4, generators: ['13', '15'], feedback: '13' },
    // prettier-ignore
    patterns: [
      '1 1 1', '11 10 01', '1111 1000 0010', '111111 100000 000100',
      '1111111111 1000000000 0000010000',
    ],
  },
};

/** The settings of a decoder, which hold at any size. */
const SETTINGS = ['trellis', 'algorithm', 'rounds', 'scale', 'stopEarly', 'list', 'link', 'tail'];

const pick = (fields: Loose, names: readonly string[]): Loose =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name)));

/** Undefined if the text is no set of fields. */
export function designOf({ text, system }: Situation): Design | undefined {
  const given = tryTo(() => parseTransceiver(text)) ?? fieldsOf(text);
  return given && { ...partsOf(given), given, bpcu: system?.bpcu ?? 4, tx: system?.tx };
}

/** Whether the outer code is made for a rate. The rate of any other scheme follows from its parts. */
export const takesRate = ({ outer }: Parts): boolean => outer !== 'none' && outer !== 'trellis';

const uncoded = (inner: unknown, constellation: unknown): Scheme | undefined =>
  tryTo(() => buildScheme({ inner, constellation } as SchemeDescription));

/** The bits in a channel use, without an outer code. */
const bitsCarried = (inner: unknown, constellation: unknown): number =>
  uncoded(inner, constellation)?.bpcu ?? NaN;

export const symbolsOf = (inner: unknown): number | undefined => {
  const scheme = uncoded(inner, 'BPSK');
  return scheme && scheme.bpcu * scheme.signals.uses;
};

export const antennasOf = (inner: unknown): number | undefined =>
  uncoded(inner, 'BPSK')?.signals.tx;

/** The design on constellations that suit its rate, the best first. */
function onConstellations(design: Design): Design[] {
  const { inner, bpcu } = design;
  const symbols = bitsCarried(inner, '4-QAM') / 2 || 1;
  const ideal = bpcu / symbols / (takesRate(design) ? CODE_RATE.usual : 1);
  const least = Math.max(1, Math.min(MOST_SYMBOL_BITS, Math.ceil(ideal - 1e-9)));
  const name = (bits: number): string =>
    bits === 1 ? 'BPSK' : `${2 ** bits}-${inner === 'perfect-3x3' && bits <= 6 ? 'HEX' : 'QAM'}`;
  return [least, least + 1, least + 2, 4].map((bits) => withConstellation(design, name(bits)));
}

/** A constellation that is too small for the rate brings the rate down. */
export function withConstellation(design: Design, constellation: unknown): Design {
  const isTooSmall = design.bpcu > CODE_RATE.most * bitsCarried(design.inner, constellation);
  return isTooSmall ? atUsualRate({ ...design, constellation }) : { ...design, constellation };
}

/** The design at the usual code rate of its constellation. */
export const atUsualRate = (design: Design): Design => ({
  ...design,
  bpcu: CODE_RATE.usual * bitsCarried(design.inner, design.constellation),
});

/** The design on its own constellation if that suits its rate, and then on others. */
export function fitted(design: Design): Design[] {
  const share = design.bpcu / bitsCarried(design.inner, design.constellation);
  const suits = takesRate(design) ? share > 0.2 && share <= CODE_RATE.most : share === 1;
  return [...(suits ? [design] : []), ...onConstellations(design)];
}

/** For a code on a trellis: the puncturing that comes nearest to the rate, and the rate that it gives. */
function punctured({ outer, inner, constellation, bpcu }: Design): Loose | undefined {
  if (!Object.hasOwn(ON_TRELLIS, outer)) return undefined;
  const carried = bitsCarried(inner, constellation);
  const ways = ON_TRELLIS[outer].patterns.map((pattern) => {
    const puncture = pattern.split(' ').map((row) => [...row].map(Number));
    const rate = puncture[0].length / puncture.flat().filter(Boolean).length;
    return { bpcu: Number((rate * carried).toFixed(4)), puncture };
  });
  return ways.sort((a, b) => Math.abs(a.bpcu - bpcu) - Math.abs(b.bpcu - bpcu))[0];
}

/** The designs that have exactly this rate. */
export function atRate(design: Design, bpcu: number): Design[] {
  if (design.outer === 'trellis') return [];
  const rateOf = (one: Design): unknown =>
    takesRate(one) ? (punctured(one) ?? one).bpcu : bitsCarried(one.inner, one.constellation);
  const sender = design.outer === 'none' ? {} : design.sender;
  return fitted({ ...design, sender, bpcu }).filter((one) => rateOf(one) === bpcu);
}

/** The settings of an outer code of the same kind stay. */
function outerCodeOf(design: Design): Loose {
  const { outer: code, bpcu, given } = design;
  const kept = loose(given.outer).code === code ? pick(loose(given.outer), SETTINGS) : {};
  return { code, bpcu, trellis: ON_TRELLIS[code]?.trellis, ...kept, ...punctured(design) };
}

/** A name would no longer be true, and a version would hold back today's defaults. */
function describe(design: Design): Loose {
  const { given, sender, outer, inner, constellation, bpcu, tx } = design;
  const head = pick(given, ['$schema', 'format', 'rx', 'frameLength']);
  const signals = { inner, constellation };
  const antennas = tx === antennasOf(inner) ? undefined : tx;
  const graph = { antennas, ...pick(loose(given.graph), ['seed', 'rounds']) };
  if (outer === 'graph') return { ...head, ...signals, bpcu, graph };
  const scheme = { ...signals, ...pick(sender, ['partition', 'trellis', 'framing']) };
  if (outer === 'none' || outer === 'trellis') return { ...head, ...scheme };
  return {
    ...head,
    outer: outerCodeOf(design),
    inner: scheme,
    tx: antennas,
    ...pick(given, ['passes', 'extrinsicClip', 'detector']),
  };
}

/** For each design, the text with those fields edited in which it differs. */
export function rewrite({ text }: Situation, designs: readonly Design[]): Partial<Fields>[] {
  const outlined = Object.keys(fieldsOf(text) ?? {}).sort();
  return designs.map((design) => {
    const after = asStored(describe(design));
    // The catalog reads more than YAML, such as JSON with comments. Such a text is written anew.
    return isSame(outlined, Object.keys(design.given).sort())
      ? { scheme: withFields(text, design.given, after) }
      : { scheme: formatScheme(after as TransceiverDescription) };
  });
}
