import { parseChannelCsv, parseChannelNpy, type Measurements } from '@stc/channel';
import { InputError, type Channel } from '@stc/core';
import { assembleChannel } from '../../channels/build.js';
import { combine, describeChannel, type ChannelOptions } from '../../channels/describe.js';
import { withEffects } from '../../channels/effects.js';
import { parseParameters } from '../../channels/parameters.js';
import { checkChannel, checkEffects } from '../../channels/schema.js';
import type { ChannelDescription, ChannelEffects } from '../../channels/schema.js';
import { within } from '../../schemes/look-up.js';
import { isModulePath, loadModule } from '../load-module.js';
import { readBytes, readText } from '../read-text.js';
import { guarded, isChannel } from './guard.js';

/** What result files and jobs store of a channel. A module's code never travels in them. */
export type ChannelSource =
  | { readonly description: ChannelDescription }
  | {
      readonly module: { readonly name: string; readonly sha256: string };
      readonly effects?: ChannelEffects;
    };

export interface LoadedChannel {
  readonly channel: Channel;
  readonly source: ChannelSource;
  /** For a module: the absolute path from which another thread loads it. */
  readonly modulePath?: string;
  /** For a module: its channel before any effects. `withEffects` makes `channel` from it. */
  readonly exported?: Channel;
}

/** A file's name, then maybe a colon and parameters. */
const FILE = /^(.*\.(?:npy|csv|tsv|txt|json|ya?ml|[cm]?[jt]s))(?::([^]*))?$/i;

/**
 * A channel from text for `describeChannel`, or from a file: a `.json` or `.yaml` description,
 * matrices in `.npy` or `.csv`, or a `.ts` or `.js` module. Parameters may follow a file's name too.
 */
export async function loadChannel(
  argument = 'slow',
  options: ChannelOptions = {},
): Promise<LoadedChannel> {
  const [, path, rest = ''] = FILE.exec(argument) ?? [];
  if (path === undefined) {
    if (/^[^:,]*([/\\]|\.[a-z]\w*$)/i.test(argument)) {
      throw new InputError(
        `${argument} is not a channel file. Give matrices in .npy or .csv, a .json or .yaml description, or a .ts or .js module.`,
      );
    }
    return fromDescription(describeChannel(argument, options), argument);
  }
  const settings = combine(parseParameters(rest, argument), options, argument);
  if (isModulePath(path)) return fromModule(path, settings);
  const fields = /\.(json|ya?ml)$/i.test(path)
    ? await readFields(path)
    : await readMatrices(path, settings.rx as number | undefined);
  return fromDescription(checkChannel(combine(fields, settings, path), path), path);
}

function fromDescription(description: ChannelDescription, source: string): LoadedChannel {
  return { channel: within(source, () => assembleChannel(description)), source: { description } };
}

async function fromModule(path: string, settings: Record<string, unknown>): Promise<LoadedChannel> {
  const { rx, ...rest } = settings;
  const effects = checkEffects(rest, path);
  const { value, module, modulePath } = await loadModule(path, 'channel', isChannel);
  const exported = guarded(value, module.name);
  combine({ rx: exported.rx }, { rx }, path);
  const source = Object.keys(effects).length > 0 ? { module, effects } : { module };
  return { channel: withEffects(exported, effects), source, modulePath, exported };
}

async function readFields(path: string): Promise<object> {
  const { parseText } = await import('../../text/parse.js');
  const value = parseText(await readText(path), path);
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new InputError(`${path} must hold a set of fields, such as "model: slow".`);
}

async function readMatrices(path: string, rx?: number): Promise<object> {
  const content = await (/\.npy$/i.test(path) ? readBytes(path) : readText(path));
  const { gains, ...size }: Measurements = within(path, () =>
    typeof content === 'string' ? parseChannelCsv(content, { rx }) : parseChannelNpy(content),
  );
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  return { model: 'measured', ...size, gains: Array.from(gains, (value) => value + 0) };
}
