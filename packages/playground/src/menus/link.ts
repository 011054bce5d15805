/* The menus that state the link: the scheme to start from, antennas, rate, channel and detector. */
import { schemeGroups } from '@stc/catalog/listing';
import { LIMITS } from '@stc/core';
import { tryTo } from '../attempt.js';
import type { Fields } from '../setup/fields.js';
import {
  capitalised,
  FAMILIES,
  familyName,
  familyWords,
  memberOf,
  type Link,
} from '../setup/parts.js';
import { openChannel, openSystem } from '../setup/plan.js';
import { atRate, designOf, rewrite } from './design.js';
import { asChoices, type Choice, type Menu, type Situation } from './menu.js';

const USUAL_LINK: Link = { tx: 2, rx: 2, bpcu: 4 };
const BPCU_PER_STREAM = 6;
const RATES = [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 32, 40, 48];

export const ANTENNAS = Array.from({ length: LIMITS.antennas }, (_, i) => `${i + 1}`);

const DETECTORS: Readonly<Record<string, string>> = {
  ml: 'Exact (ML)',
  ep: 'Expectation propagation',
  'k-best:16': 'K-best, 16 survivors',
  'k-best:64': 'K-best, 64 survivors',
  'mmse-pic': 'MMSE-PIC',
  sic: 'Successive cancellation',
  mmse: 'MMSE',
  zf: 'Zero forcing',
};

export const detectorWords = (name: string): string =>
  Object.hasOwn(DETECTORS, name) ? DETECTORS[name] : name;

const mostBpcu = ({ tx, rx }: Link): number => BPCU_PER_STREAM * Math.min(tx, rx);

/** The link of the scheme with a change, and with its rate brought to one that the antennas carry. */
export function linkOf({ system }: Situation, change: Partial<Link> = {}): Link {
  const { tx, rx, bpcu } = { ...(system ?? USUAL_LINK), ...change };
  return { tx, rx, bpcu: Math.max(RATES[0], Math.min(bpcu, mostBpcu({ tx, rx, bpcu }))) };
}

/** The scheme's own family on another link, or else the graph family, which serves them all. */
function onLink(situation: Situation, change: Partial<Link>): Partial<Fields>[] {
  const families = [memberOf(situation.system?.name)?.family ?? [], FAMILIES.graph].flat();
  const link = linkOf(situation, change);
  return families.map((family) => ({ scheme: familyName(family, link), rx: '' }));
}

export const named: Menu = {
  offer: (situation) => ({
    choices: [
      ...Object.values(FAMILIES).map((family): Choice => {
        const name = familyName(family, linkOf(situation));
        return [name, `${name} · ${capitalised(familyWords(name)!)}`, 'For this link'];
      }),
      ...schemeGroups.flatMap(({ title, schemes }) =>
        schemes
          .filter(({ name }) => !memberOf(name))
          .map(({ name, summary }): Choice => [name, `${name} · ${summary}`, title]),
      ),
    ],
    chosen: situation.system?.name ?? '',
  }),
  changes({ fields }, scheme) {
    if (memberOf(scheme)) return [{ scheme, rx: '' }];
    // With fewer antennas than it has streams, a large code takes too long to decode.
    const { tx = 0 } =
      schemeGroups.flatMap(({ schemes }) => schemes).find(({ name }) => name === scheme) ?? {};
    return [{ scheme, rx: tx > Math.max(2, Number(fields.rx)) ? `${tx}` : fields.rx }];
  },
};

export const tx: Menu = {
  offer: ({ system }) => ({ choices: asChoices(ANTENNAS), chosen: `${system?.tx}` }),
  changes: (situation, key) => onLink(situation, { tx: Number(key) }),
};

export const rx: Menu = {
  offer({ fields, system }) {
    const isFree = !system || memberOf(system.name);
    const fits = (rx: string): unknown =>
      isFree || Number(rx) >= system.rx || tryTo(() => openSystem({ ...fields, rx, decoder: '' }));
    return { choices: asChoices(ANTENNAS.filter(fits)), chosen: `${system?.rx ?? fields.rx}` };
  },
  changes: (situation, rx) =>
    memberOf(situation.system?.name) ? onLink(situation, { rx: Number(rx) }) : [{ rx }],
};

export const bpcu: Menu = {
  offer(situation) {
    const own = situation.system && Number(situation.system.bpcu.toFixed(3));
    const rates = RATES.filter((rate) => rate <= mostBpcu(linkOf(situation)));
    const all = [...new Set([...rates, own ?? rates[0]])].sort((a, b) => a - b);
    return { choices: asChoices(all), chosen: `${own}` };
  },
  changes(situation, key) {
    const design = situation.system?.name ? undefined : designOf(situation);
    const edits = design ? rewrite(situation, atRate(design, Number(key))) : [];
    return [...edits, ...onLink(situation, { bpcu: Number(key) })];
  },
};

/** Blocks and pilots are sized for the scheme's codewords and antennas. */
function channelsFor({ system }: Situation): Choice[] {
  const block = 8 * (system?.open.shape.codewordLength ?? 2);
  const pilots = 2 * (system?.tx ?? 2);
  return [
    ['slow', 'Slow fading'],
    ['fast', 'Fast fading'],
    [`block:${block}`, `Blocks of ${block} uses`],
    ['rician:k=10', 'Rician, K = 10'],
    ['doppler:0.001', 'Doppler, 0.001'],
    ['ofdm:eva', 'OFDM, LTE EVA'],
    ['ofdm:tdl-c,spread=300', 'OFDM, TDL-C, 300 ns'],
    ['slow:correlation=0.7', 'Slow, correlated'],
    [`slow:pilots=${pilots}`, `Slow, ${pilots} pilots`],
    ['awgn', 'Noise alone'],
  ];
}

export const model: Menu = {
  offer: (situation) => ({
    choices: channelsFor(situation).filter(([key]) =>
      tryTo(() => openChannel(key, situation.system)),
    ),
    chosen: situation.fields.channel.trim(),
  }),
  changes: (_, channel) => [{ channel }],
};

export const decoder: Menu = {
  offer({ fields, system }) {
    const fitting = Object.entries(DETECTORS).filter(
      ([decoder]) => system && tryTo(() => openSystem({ ...fields, decoder })),
    );
    return { choices: [['', 'Default'], ...fitting], chosen: fields.decoder };
  },
  changes: (_, decoder) => [{ decoder }],
};
