import type { SchemeDescription } from '@stc/catalog';

/** A scheme as the keys of four menus. A key that its menu lacks stands for the user's own part. */
export interface Parts {
  readonly inner: string;
  readonly constellation: string;
  readonly partition: string;
  readonly trellis: string;
}

export type InnerDescription = Extract<SchemeDescription, { inner: unknown }>;
export type Menu = Readonly<Record<string, string>>;

export const NONE = 'none';
const OWN = 'own';

const INNER_CODES: Menu = {
  golden: 'Golden',
  silver: 'Silver',
  alamouti: 'Alamouti',
  'spatial-multiplexing-2': 'Multiplexing, 2 antennas',
  'perfect-4x4': 'Perfect 4×4',
};
const CHAINS = ['golden', 'silver'];
const LEVELS = ['0 2', '0 3', '0 4', '2 4', '2 2'];

/** Codes over Z4 from the named Golden schemes, by the number of levels that they label. */
const TRELLISES: Readonly<Record<number, Menu>> = {
  2: { '1 D': '4 states', 'D 1+D^2': '16 states' },
  3: { 'D D^2 1+D^2': '16 states', 'D D^2 1+D^3': '64 states' },
  4: {
    'D 1+2D 2D 3+2D/3D 3+D 2D 2': '16 states',
    '3+D D^2 2D 3+D+D^2/3 1 0 3+3D': '64 states',
  },
};

function depthOf(partition: string): number {
  const [, from, to] = partition.split(' ').map(Number);
  return to - from || 0;
}

/** What each menu offers, given the parts before it. */
export function menusFor({ inner, partition }: Parts): Record<keyof Parts, Menu> {
  // The named chains are of 8 dimensions, which a user's own inner code may have too.
  const chains = CHAINS.includes(inner) ? [inner] : inner in INNER_CODES ? [] : CHAINS;
  const partitions = chains.flatMap((chain) =>
    LEVELS.map((levels) => {
      const key = `${chain} ${levels}`;
      const [from, to] = levels.split(' ');
      const words = from === to ? `level ${from} alone` : `levels ${from} to ${to}`;
      return [key, chains.length > 1 ? `${chain}, ${words}` : words];
    }),
  );
  return {
    inner: INNER_CODES,
    constellation: Object.fromEntries(
      [4, 16, 64, 256].map((size) => [`${size}-QAM`, `${size}-QAM`]),
    ),
    partition: { [NONE]: 'none', ...Object.fromEntries(partitions) },
    trellis: TRELLISES[depthOf(partition)] ?? { [NONE]: 'none' },
  };
}

export function partsOf(description: SchemeDescription): Parts {
  if (!('inner' in description))
    return { inner: OWN, constellation: OWN, partition: OWN, trellis: OWN };
  const { inner, constellation, partition, trellis } = description;
  const key = (part: unknown): string => (typeof part === 'string' ? part : OWN);
  const isRing = typeof trellis === 'object' && 'modulus' in trellis && trellis.modulus === 4;
  const rows =
    isRing &&
    (trellis.polynomials.some(Array.isArray) ? trellis.polynomials : [trellis.polynomials]);
  return {
    inner: key(inner),
    constellation: key(constellation),
    partition: partition ? [key(partition.chain), ...partition.levels].join(' ') : NONE,
    trellis: rows ? rows.map((row) => [row].flat().join(' ')).join('/') : trellis ? OWN : NONE,
  };
}

/** The description with one part replaced, and with the parts after it made to fit. */
export function withPart(
  given: SchemeDescription,
  part: keyof Parts,
  key: string,
): InnerDescription {
  const { inner, constellation, partition, trellis }: InnerDescription =
    'inner' in given ? given : { inner: 'golden', constellation: '16-QAM' };
  const kept = { inner, constellation, partition, trellis };
  if (part === 'constellation') return { ...kept, constellation: key };
  if (part === 'trellis') return { ...kept, trellis: trellisOf(key) };
  if (part === 'inner') {
    const one = Array.isArray(constellation) ? '16-QAM' : constellation;
    if (!partition || !CHAINS.includes(key)) return { inner: key, constellation: one };
    return { inner: key, constellation: one, partition: { ...partition, chain: key }, trellis };
  }
  if (key === NONE) return { inner, constellation };
  const [chain, ...levels] = key.split(' ');
  const fits = depthOf(partsOf(kept).partition) === depthOf(key);
  return {
    ...kept,
    partition: { chain, levels: levels.map(Number) },
    trellis: fits ? trellis : trellisOf(Object.keys(TRELLISES[depthOf(key)] ?? {})[0]),
  };
}

function trellisOf(key = NONE): InnerDescription['trellis'] {
  if (key === NONE) return undefined;
  const rows = key.split('/').map((row) => row.split(' '));
  return { modulus: 4, polynomials: rows.length > 1 ? rows : rows[0] };
}
