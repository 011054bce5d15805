import { assembleChannel } from '@stc/channel/internal';
import { InputError } from '@stc/core';
import { within } from '@stc/core/internal';
import { fieldName, parseParameters } from './parameters.js';
import { checkChannel, given, requireModel } from './schema.js';
import type { ChannelDescription, ChannelEffects, Model } from './schema.js';

/** Settings from outside the channel's text, such as flags. Leave out those that were not given. */
export interface ChannelSettings extends ChannelEffects {
  readonly rx?: number;
}

/** The field that takes a value without a name, as in `block:20`. */
const MAIN_FIELD: Partial<Record<Model, string>> = {
  block: 'length',
  rician: 'k',
  doppler: 'doppler',
  ofdm: 'profile',
};

/** Both sets of fields together. They must agree on any that they share. */
export function combine(fields: object, options: object, source: string): Record<string, unknown> {
  const own = given(fields);
  const asked = given(options);
  for (const [key, value] of Object.entries(asked)) {
    const [has, wanted] = [JSON.stringify(own[key]), JSON.stringify(value)];
    if (has === undefined || has === wanted) continue;
    throw new InputError(
      `${source} has ${key} ${has}, but ${wanted} was asked for. Leave one out.`,
    );
  }
  return { ...own, ...asked };
}

/**
 * The description that text such as `block:20` or `ofdm:eva,pilots=2` stands for.
 * @example
 * const channel = buildChannel(describeChannel('ofdm:eva,comb=8', { rx: 4 }));
 */
export function describeChannel(text = 'slow', options: ChannelSettings = {}): ChannelDescription {
  const source = `Channel "${String(text).slice(0, 200)}"`;
  const [, name, rest = ''] = /^([^:,]*)(?:[:,]([^]*))?$/.exec(String(text))!;
  const model = requireModel(name.trim().toLowerCase(), source);
  if (model === 'measured') {
    throw new InputError(`${source}: name the file that holds the matrices.`);
  }
  const parameters = combine({ model }, parseParameters(rest, source, MAIN_FIELD[model]), source);
  const description = checkChannel(combine(parameters, options, source), source);
  // Building finds the faults that lie between fields.
  within(source, () => assembleChannel(description));
  return description;
}

/** A model's name or a file's path, and then any parameters. A path may hold colons and commas. */
const HEAD = /^(.*\.[a-z]\w*(?=:|$)|[^:,]*)[:,]?([^]*)$/i;

/**
 * A channel's text or description with one parameter set, whether or not it had a value before.
 * The value is checked when the channel is built.
 * @example
 * withChannelParameter('block:20,pilots=2', 'pilots', 4); // 'block:20,pilots=4'
 */
export function withChannelParameter<Given extends string | ChannelDescription>(
  channel: Given,
  name: string,
  value: string | number | boolean,
): Given extends string ? string : ChannelDescription;
export function withChannelParameter(
  channel: string | ChannelDescription,
  name: string,
  value: string | number | boolean,
): string | ChannelDescription {
  const item = `${name}=${value}`;
  if (typeof channel !== 'string') return { ...channel, ...parseParameters(item, 'The channel') };
  const [, head, rest] = HEAD.exec(channel)!;
  const main = MAIN_FIELD[head.trim().toLowerCase() as Model];
  const others = rest.split(',').filter((other, index) => {
    const [key] = Object.keys(parseParameters(other, channel, index === 0 ? main : undefined));
    return key !== undefined && key !== fieldName(name);
  });
  return `${head}:${[...others, item].join(',')}`;
}
