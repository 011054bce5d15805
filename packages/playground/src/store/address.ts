import { tryTo } from '../attempt.js';
import { DEFAULTS, LABELS, type FieldName, type Fields } from '../setup/fields.js';
import { fieldsOf } from '../setup/outline.js';
import { withField } from '../setup/yaml-edit.js';
import { sharedSchema, type SharedFigure } from './figure.js';

/** What a link holds, and a sentence for each reason to doubt it. */
export interface Address {
  readonly fields: Fields;
  readonly figure?: SharedFigure;
  readonly doubts: string[];
}

type Values = Readonly<Record<string, string>>;

/** For each version: the names in a link, with the values that stand in for those it lacks. */
const VERSIONS: Readonly<Record<string, Values>> = {
  1: {
    scheme: 'gst-6bpcu-16s',
    channel: 'slow',
    rx: '2',
    snr: '14:2:26',
    errors: '100',
    maxFrames: '100000',
    seed: '1',
    gainAt: '0.01',
    uncoded: 'yes',
  },
  2: { ...DEFAULTS, figure: '' },
};

/** Every link that the page has ever written names these. */
// prettier-ignore
const ALWAYS_WRITTEN: readonly FieldName[] = [
  'scheme', 'channel', 'rx', 'snr', 'errors', 'maxFrames', 'seed',
];

/** Enough to notice a link that was cut short: Fowler, Noll and Vo's hash. */
function checksum(values: Values): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify(Object.values(values)))) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** The part of an address after `#`. It names every field, so that no later default changes it. */
export function toAddress(fields: Fields, figure?: SharedFigure): string {
  const values = {
    ...VERSIONS[2],
    ...fields,
    figure: figure?.orders.length ? JSON.stringify(figure) : '',
  };
  return String(new URLSearchParams({ version: '2', check: checksum(values), ...values }));
}

/** Version 1 had descriptions of version 1, whose graph and outer codes had other defaults. */
function upgrade({ uncoded, scheme, ...values }: Values): Values {
  const { graph, outer, version } = fieldsOf(scheme) ?? {};
  const isOpen = (graph ?? outer) !== undefined && version === undefined;
  return {
    ...values,
    scheme: isOpen ? withField(scheme, ['version'], 1) : scheme,
    rivals: uncoded === 'no' ? 'none' : 'uncoded',
    limit: 'outage',
  };
}

export function fromAddress(hash: string): Address {
  // Mail programs and forums turn & into &amp;, sometimes twice.
  const given = new URLSearchParams(hash.replace(/^#/, '').replace(/&(amp(;|%3B))+/gi, '&'));
  const names = [...given.keys()];
  if (names.length === 0) return { fields: DEFAULTS, doubts: [] };
  const version = given.get('version') || '1';
  if (!Object.hasOwn(VERSIONS, version)) {
    const doubt = `This link is of version ${version.slice(0, 20)}, and the page reads versions 1 and 2. It shows the default set-up.`;
    return { fields: DEFAULTS, doubts: [doubt] };
  }
  const values = Object.fromEntries(
    Object.entries(VERSIONS[version]).map(([name, value]) => [name, given.get(name) ?? value]),
  );
  const { figure: orders, ...fields } = version === '1' ? upgrade(values) : values;
  const figure = tryTo(() => sharedSchema.parse(JSON.parse(orders)));

  const isWhole = given.get('check') === checksum(values);
  const missing = isWhole ? [] : ALWAYS_WRITTEN.filter((name) => !given.has(name));
  const unknown = names.filter(
    (name) => !['version', 'check', ...Object.keys(values)].includes(name),
  );
  const repeated = names.filter((name, i) => names.indexOf(name) < i);
  const list = (words: string[]): string =>
    words
      .slice(0, 9)
      .map((word) => `“${word.slice(0, 30)}”`)
      .join(', ');
  const doubts = [
    given.has('check') &&
      !isWhole &&
      'This link was cut short or changed, so the set-up may not be the one that was sent.',
    Boolean(orders) && !figure && 'The curves of this link cannot be read.',
    missing.length > 0 &&
      `The link lacks ${list(missing.map((name) => LABELS[name]))}, as one that was cut short would. The defaults stand in.`,
    unknown.length > 0 && `The page does not know ${list(unknown)} in this link.`,
    repeated.length > 0 && `The link has ${list(repeated)} more than once, and the first counts.`,
  ];
  return {
    fields: { ...DEFAULTS, ...fields },
    figure,
    doubts: doubts.filter((one) => one !== false),
  };
}
