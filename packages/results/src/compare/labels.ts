import { BESIDE, definition, PARTS } from '../difference.js';
import { canonical, digest } from '../file/arrays.js';
import type { Curve, Setup } from '../types.js';

/** Anything with a name, such as a curve from another program's table. */
export interface Labelled {
  readonly name: string;
  /** Words for each aspect of its set-up, such as `{ rx: '2 rx' }`. */
  readonly details?: Readonly<Record<string, string | undefined>>;
}

interface ChannelSource {
  description?: { model?: string };
  effects?: object;
  module?: { name: string };
}

/** Details that are only worth their room when nothing before them tells two curves apart. */
const LAST_RESORT = ['nodeBudget', 'sampling', 'snrAs', 'seed', 'receiver'];

/** After those come the fields of the scheme's description, and at last a hash of all its parts. */
const isDefining = (key: string): boolean => key.startsWith('scheme.') || key === 'definition';

/** These go without saying, unless the same scheme stands beside them with another decoder. */
const USUAL_DECODERS = ['ml', 'iterative', 'message-passing', 'own'];

/** A longer value stands in a label as its hash. */
const LONGEST_VALUE = 24;

/** Fields of a channel's description that other details cover, or that say nothing. */
const NO_PARAMETERS = ['format', 'version', 'model', 'rx', 'tx', 'gains'];

/**
 * One label for each curve, and no two alike: its name, then whatever tells its set-up from the
 * others'.
 * @example
 * labelCurves(curves); // ['golden-4bpcu, pilots=2', 'golden-4bpcu, pilots=8']
 */
export function labelCurves(curves: readonly (Curve | Labelled)[]): string[] {
  const names = curves.map((one) => ('scheme' in one ? one.scheme : one.name));
  const details = curves.map((one) => ('scheme' in one ? curveDetails(one) : (one.details ?? {})));
  const isOnlyDecoder = ({ decoder }: (typeof details)[0], i: number): boolean =>
    details.every((other, j) => names[j] !== names[i] || other.decoder === decoder);
  const said = details.map((own, i): typeof own =>
    USUAL_DECODERS.includes(own.decoder!) && isOnlyDecoder(own, i)
      ? { ...own, decoder: undefined }
      : own,
  );
  const differs = (key: string, among: typeof details): boolean =>
    new Set(among.map((one) => one[key]).filter(Boolean)).size > 1;
  // A parameter that is left out differs from one that is given, if the channel's name hides it.
  const isHidden = (key: string): boolean =>
    key.startsWith('channel.') &&
    details.some((a) => details.some((b) => a.channel === b.channel && a[key] !== b[key]));
  const append = (label: string, detail?: string): string =>
    detail ? `${label}, ${detail}` : label;

  const keys = [...new Set(details.flatMap(Object.keys))];
  const fields = keys.filter((key) => isDefining(key) && key !== 'definition');
  const shown = keys.filter(
    (key) =>
      !LAST_RESORT.includes(key) && !isDefining(key) && (differs(key, details) || isHidden(key)),
  );
  let labels = names.map((name, i) => shown.map((key) => said[i][key]).reduce(append, name));
  for (const key of [...LAST_RESORT, ...fields, 'definition']) {
    labels = labels.map((label, i, all) => {
      const twins = details.filter((_, j) => all[j] === label);
      const isLacking = fields.includes(key) && twins.some((twin) => !twin[key]);
      return differs(key, twins) || isLacking ? append(label, details[i][key]) : label;
    });
  }
  return labels.map((label, i) => {
    const earlier = labels.slice(0, i).filter((other) => other === label).length;
    return earlier > 0 ? `${label} (${earlier + 1})` : label;
  });
}

/** Words for each aspect of a curve's set-up that it records. `labelCurves` chooses among them. */
export function curveDetails(curve: Curve): Record<string, string> {
  const { channel, rx, frameLength, setup, importance, snrAs } = curve;
  const definitions = setup && PARTS.map((part) => definition(setup, part));
  return known({
    channel,
    ...channelParameters(curve),
    rx: rx === undefined ? undefined : `${rx} rx`,
    decoder: setup?.decoder,
    harq: setup && (setup.harq ? `HARQ ${setup.harq}` : 'no HARQ'),
    frame: frameLength === undefined ? undefined : `${frameLength} uses`,
    snrAs: snrAs && `SNR as ${snrAs}`,
    ...(setup && {
      nodeBudget: `node budget ${setup.nodeBudget ?? 'default'}`,
      sampling: importance ? 'importance sampled' : 'plain sampling',
      seed: `seed ${setup.seed}`,
      ...(setup.scheme &&
        'description' in setup.scheme &&
        leavesOf(setup.scheme.description, 'scheme')),
      definition: `#${digest(String(definitions)).slice(0, 6)}`,
      receiver: setup.receiverOf ? `receiver of ${setup.receiverOf}` : "today's receiver",
    }),
  });
}

/** Such as `{ 'scheme.outer.rounds': 'rounds=5' }`. */
function leavesOf(part: object, path: string): Record<string, string> {
  const leaves = Object.entries(part).map(([name, value]) => {
    if (path === 'scheme' && name in BESIDE) return {};
    const isPart = typeof value === 'object' && value !== null && !Array.isArray(value);
    if (isPart) return leavesOf(value, `${path}.${name}`);
    return { [`${path}.${name}`]: `${name}=${shownValue(value)}` };
  });
  return Object.assign({}, ...leaves);
}

function shownValue(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  const text = canonical(value);
  const short = text.replaceAll('"', '').replaceAll(',', ' ');
  return short.length > LONGEST_VALUE ? `#${digest(text).slice(0, 6)}` : short;
}

/** `frame-length` for `frameLength`, `frame_length` or `Frame length`. */
export function settingName(written: string): string {
  return written.replace(/(?<=[a-z])(?=[A-Z])|[\s_]+/g, '-').toLowerCase();
}

/** The details without those that define the scheme, whose parts may be chosen to suit a setting. */
export function byNameAlone(details: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(details).filter(([key]) => !isDefining(key)));
}

/** The details of a curve without one of its settings. The curves of a sweep have them in common. */
export function detailsWithout(curve: Curve, setting: string): Record<string, string> {
  const drop = (fields: object): object =>
    Object.fromEntries(Object.entries(fields).filter(([key]) => settingName(key) !== setting));
  const rest = drop(curve) as Curve;
  if (!curve.setup) return curveDetails(rest);
  const setup = drop(curve.setup) as Setup;
  if (setting === 'decoder') delete setup.detector;
  if (setup.channel) {
    const source: ChannelSource = { ...setup.channel };
    for (const part of ['description', 'effects'] as const) source[part] &&= drop(source[part]);
    setup.channel = source as Setup['channel'];
  }
  if (parametersOf(curve).some(([name]) => name === setting)) {
    // The channel's name may hold the value, so its model stands in for it.
    const { description, module }: ChannelSource = setup.channel ?? {};
    rest.channel = description?.model ?? module?.name;
  }
  // A search chooses the sampling of each curve by itself.
  return curveDetails({ ...rest, setup, importance: false });
}

/**
 * The settings of a curve, under the names that a sweep gives them.
 * @example
 * curveSettings(curve); // { pilots: 4, channel: 'slow, mmse estimates', rx: 2, … }
 */
export function curveSettings(curve: Curve): Record<string, string | number> {
  const { channel, rx, frameLength, setup, sweep } = curve;
  return known({
    ...Object.fromEntries(parametersOf(curve)),
    ...{ channel, rx, decoder: setup?.decoder, 'frame-length': frameLength },
    ...{ harq: setup?.harq, 'node-budget': setup?.nodeBudget, seed: setup?.seed },
    ...(sweep && { [settingName(sweep.name)]: sweep.value }),
  });
}

function known<Value>(fields: Record<string, Value | undefined>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

/** Such as `{ 'channel.pilots': 'pilots=2' }`, for the parameters that the channel's name omits. */
export function channelParameters(curve: Curve): Record<string, string> {
  const words = curve.channel?.split(/[\s,:=()°]+/) ?? [];
  return Object.fromEntries(
    parametersOf(curve)
      // The number of pilots may equal some other number in the name.
      .filter(([name, value]) => name.startsWith('pilot') || !words.includes(String(value)))
      .map(([name, value]) => [`channel.${name}`, `${name}=${value}`]),
  );
}

function parametersOf({ setup }: Curve): [name: string, value: string | number][] {
  const source: ChannelSource = setup?.channel ?? {};
  return Object.entries(source.description ?? source.effects ?? {})
    .filter(([key]) => !NO_PARAMETERS.includes(key))
    .map(([key, value]) => [
      settingName(key),
      typeof value === 'number' ? value : shownValue(value),
    ]);
}
