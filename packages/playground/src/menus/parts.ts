/* The menus for the parts of a scheme. Each edits the text of the description. */
import { tryTo } from '../attempt.js';
import type { Fields } from '../setup/fields.js';
import {
  capitalised,
  FAMILIES,
  familyName,
  loose,
  memberOf,
  OUTER_CODES,
  type Loose,
} from '../setup/parts.js';
import { plainCode } from '../setup/rivals.js';
import { chooseScheme } from '../setup/scheme-text.js';
import {
  antennasOf,
  atUsualRate,
  designOf,
  fitted,
  rewrite,
  symbolsOf,
  takesRate,
  withConstellation,
  type Design,
} from './design.js';
import { linkOf } from './link.js';
import { asChoices, OFF, type Choice, type Menu, type Offer, type Situation } from './menu.js';

const OWN = 'own';

/** By their transmit antennas. Plain streams serve any number. */
const INNER_CODES: Readonly<Record<number, Choice[]>> = {
  2: [
    ['golden', 'Golden'],
    ['silver', 'Silver'],
    ['alamouti', 'Alamouti'],
  ],
  3: [['perfect-3x3', 'Perfect 3×3']],
  4: [['perfect-4x4', 'Perfect 4×4']],
};

const CONSTELLATIONS = ['BPSK', ...[4, 8, 16, 32, 64, 256].map((size) => `${size}-QAM`)];

/** The inner codes that have a chain of partitions, which goes by their name. */
const CHAINS: readonly unknown[] = ['golden', 'silver'];

const LEVELS = ['0 2', '0 3', '0 4', '2 4'];

/** Codes over Z4 from the named Golden schemes, by the number of levels that they label. */
const TRELLISES: Readonly<Record<number, Readonly<Record<string, string>>>> = {
  2: { 'D 1+D^2': '16 states', '1 D': '4 states' },
  3: { 'D D^2 1+D^2': '16 states', 'D D^2 1+D^3': '64 states' },
  4: { 'D 1+2D 2D 3+2D/3D 3+D 2D 2': '16 states', '3+D D^2 2D 3+D+D^2/3 1 0 3+3D': '64 states' },
};

const keyOf = (value: unknown): string => (typeof value === 'string' ? value : OWN);
const levelsOf = ({ sender }: Design): number[] =>
  [loose(sender.partition).levels].flat().map(Number);
const trellisesFor = ([from, to]: number[]): Choice[] => Object.entries(TRELLISES[to - from] ?? {});

function trellisOf(key: string): Loose {
  const rows = key.split('/').map((row) => row.split(' '));
  return { modulus: 4, polynomials: rows.length > 1 ? rows : rows[0] };
}

/** A menu that waits for a text that can be read. */
function partMenu(
  offer: (design: Design, situation: Situation) => Offer,
  changes: (design: Design, key: string, situation: Situation) => (Design | Partial<Fields>)[],
): Menu {
  return {
    offer(situation) {
      const design = designOf(situation);
      return design ? offer(design, situation) : OFF;
    },
    changes(situation, key) {
      const design = designOf(situation);
      return (design ? changes(design, key, situation) : []).flatMap((one) =>
        'given' in one ? rewrite(situation, [one]) : one,
      );
    },
  };
}

/** The design under a trellis on these levels: its own trellis if that fits, or else a known one. */
function onLevels(design: Design, levels: number[]): Design[] {
  const inner = CHAINS.includes(design.inner) ? design.inner : CHAINS[0];
  const { partition, trellis } = design.sender;
  const own = inner === design.inner ? loose(partition).chain : undefined;
  const known = trellisOf(trellisesFor(levels)[0][0]);
  return [design.constellation ?? '16-QAM', '16-QAM'].flatMap((constellation) =>
    [trellis ?? known, known].map((trellis) => {
      const sender = { partition: { chain: own ?? inner, levels }, trellis };
      return { ...design, inner, constellation, sender };
    }),
  );
}

export const outer = partMenu(
  ({ outer, tx = 2 }) => ({
    // A code from a matrix needs its matrix, and the chains are for two antennas.
    choices: Object.entries(OUTER_CODES)
      .filter(([key]) => key === outer || key !== 'ldpc')
      .filter(([key]) => key === outer || key !== 'trellis' || tx === 2)
      .map(([key, words]) => [key, capitalised(words)]),
    chosen: outer,
  }),
  (design, outer, situation) => {
    const { tx = 2 } = design;
    const serves = outer === 'none' ? antennasOf(design.inner) === tx : design.inner !== undefined;
    const inner = serves ? design.inner : plainCode(tx);
    const bare = { ...design, outer, inner, sender: {} };
    if (outer === 'trellis') return onLevels(bare, [0, 3]);
    const family = FAMILIES[outer];
    const member = family ? [{ scheme: familyName(family, linkOf(situation)), rx: '' }] : [];
    // A family has chosen its parts for its own code, so another family chooses again.
    return memberOf(situation.system?.name)
      ? [...member, ...fitted(bare)]
      : [...fitted(bare), ...member];
  },
);

export const inner = partMenu(
  (design, { system }) => {
    const { tx = 2 } = design;
    // A code that is made for a rate may send fewer streams than it has antennas.
    const most = takesRate(design) ? Math.min(tx, Math.max(2, system?.rx ?? tx)) : 0;
    const sizes = most ? Array.from({ length: most }, (_, i) => most - i) : [tx];
    const choices = sizes.flatMap((size): Choice[] => [
      ...(INNER_CODES[size] ?? []),
      [`spatial-multiplexing-${size}`, size > 1 ? `${size} plain streams` : 'One plain stream'],
    ]);
    return { choices, chosen: keyOf(design.inner) };
  },
  (design, inner, { system }) => {
    const { partition } = design.sender;
    const onChain = { ...design.sender, partition: { ...loose(partition), chain: inner } };
    const kept = { ...design, inner, sender: partition ? onChain : design.sender };
    const bare = { ...design, inner, sender: {}, outer: takesRate(design) ? design.outer : 'none' };
    const keeps = !system || (partition && CHAINS.includes(inner));
    return [...(keeps ? [kept] : []), ...fitted(bare)];
  },
);

export const constellation = partMenu(
  (design, situation) => {
    if (design.inner === undefined) return OFF;
    // Cosets need a grid that is fine enough.
    const fits = (key: string): unknown =>
      !design.sender.partition ||
      !situation.system ||
      tryTo(() => chooseScheme(rewrite(situation, [withConstellation(design, key)])[0].scheme!));
    // Points off a grid are listed codeword by codeword, which takes few symbols.
    const all = (symbolsOf(design.inner) ?? 0) > 2 ? CONSTELLATIONS : [...CONSTELLATIONS, '8-PSK'];
    return { choices: asChoices(all.filter(fits)), chosen: keyOf(design.constellation) };
  },
  (design, constellation) => [
    withConstellation(design, constellation),
    atUsualRate({ ...design, constellation }),
  ],
);

export const partition = partMenu(
  (design) =>
    design.sender.trellis && CHAINS.includes(design.inner)
      ? {
          choices: LEVELS.map((key) => [key, `Levels ${key.replace(' ', ' to ')}`]),
          chosen: levelsOf(design).join(' '),
        }
      : OFF,
  (design, key) => onLevels(design, key.split(' ').map(Number)),
);

export const trellis = partMenu(
  (design) => {
    if (!design.sender.trellis || !CHAINS.includes(design.inner)) return OFF;
    const { modulus, polynomials } = loose(design.sender.trellis);
    const list = [polynomials].flat();
    const rows = list.some(Array.isArray) ? list : [list];
    const chosen =
      Number(modulus) === 4 ? rows.map((row) => [row].flat().join(' ')).join('/') : OWN;
    return { choices: trellisesFor(levelsOf(design)), chosen };
  },
  (design, key) => [{ ...design, sender: { ...design.sender, trellis: trellisOf(key) } }],
);
