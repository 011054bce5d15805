import { readMeasurements } from '@stc/channel';
import { assembleChannel, checkedChannel, withEffects } from '@stc/channel/internal';
import { InputError, type Channel } from '@stc/core';
import { within } from '@stc/core/internal';
import { readBytes, readText } from '@stc/core/node';
import { combine, describeChannel, type ChannelSettings } from '../../channels/describe.js';
import { parseParameters } from '../../channels/parameters.js';
import { checkChannel, checkEffects } from '../../channels/schema.js';
import type { ChannelDescription, ChannelEffects } from '../../channels/schema.js';
import { isModulePath, loadModule } from '../load-module.js';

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
  /** For measured matrices whose layout was not given: how the file was read. Show it to the user. */
  readonly note?: string;
  /** For a module: its channel before any effects. `withEffects` makes `channel` from it. */
  readonly exported?: Channel;
}

/** A file's name, then maybe a colon and parameters. */
const FILE = /^(.*?\.(?:np[yz]|mat|csv|tsv|txt|dat|json|ya?ml|[cm]?[jt]s))(?::([^]*))?$/i;
/** The parameters that say how to read matrices, and are no part of the channel. */
const READING = /^\s*(axes|variable|ignore)\s*=\s*(.*?)\s*$/i;

/**
 * A channel from text for `describeChannel`, or from a file: a `.json` or `.yaml` description,
 * measured matrices, or a `.ts` or `.js` module. Parameters may follow a file's name too.
 * @example
 * const { channel, note } = await loadChannel('hall.mat:variable=H,axes=n/tx/rx,fading=fast');
 */
export async function loadChannel(
  argument = 'slow',
  options: ChannelSettings = {},
): Promise<LoadedChannel> {
  const [, path, rest = ''] = FILE.exec(argument) ?? [];
  if (path === undefined) {
    if (/^[^:,]*([/\\]|\.[a-z]\w*$)/i.test(argument)) {
      throw new InputError(
        `${argument} is not a channel file. Give matrices in .npy, .npz, .mat, .txt or .csv, a .json or .yaml description, or a .ts or .js module.`,
      );
    }
    return fromDescription(describeChannel(argument, options), argument);
  }
  if (!isModulePath(path) && !/\.(json|ya?ml)$/i.test(path))
    return fromMatrices(path, rest, options);
  const settings = combine(parseParameters(rest, argument), options, argument);
  if (isModulePath(path)) return fromModule(path, settings);
  return fromDescription(checkChannel(combine(await readFields(path), settings, path), path), path);
}

function fromDescription(description: ChannelDescription, source: string): LoadedChannel {
  return { channel: within(source, () => assembleChannel(description)), source: { description } };
}

function isChannel(value: unknown): value is Channel {
  const { open, rx } = Object(value) as Partial<Channel>;
  return typeof open === 'function' && rx !== undefined;
}

async function fromModule(path: string, settings: Record<string, unknown>): Promise<LoadedChannel> {
  const { rx, ...rest } = settings;
  const effects = checkEffects(rest, path);
  const { value, module, modulePath } = await loadModule(path, 'channel', isChannel);
  const exported = checkedChannel(value, module.name);
  combine({ rx: exported.rx }, { rx }, path);
  const source = Object.keys(effects).length > 0 ? { module, effects } : { module };
  return { channel: withEffects(exported, effects), source, modulePath, exported };
}

async function readFields(path: string): Promise<object> {
  const { parseText } = await import('../../text/parse.js');
  const value = parseText(readText(path), path);
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new InputError(`${path} must hold a set of fields, such as "model: slow".`);
}

async function fromMatrices(
  path: string,
  parameters: string,
  options: object,
): Promise<LoadedChannel> {
  const reading: Record<string, string | undefined> = {};
  // These keep their case, which the names of variables need.
  const others = parameters.split(',').filter((item) => {
    const [, name, value] = READING.exec(item) ?? [];
    if (name === undefined) return true;
    if (name.toLowerCase() in reading) throw new InputError(`${path}: ${name} is given twice.`);
    reading[name.toLowerCase()] = value;
    return false;
  });
  const settings = combine(parseParameters(others.join(','), path), options, path);
  const { gains, note, ...size } = await readMeasurements(readBytes(path), {
    ...reading,
    ignore: reading.ignore?.split('/'),
    rx: settings.rx as number | undefined,
    file: path,
  });
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  const fields = { model: 'measured', ...size, gains: Array.from(gains, (value) => value + 0) };
  const description = checkChannel(combine(fields, settings, path), path);
  return { ...fromDescription(description, path), ...(note && { note }) };
}
