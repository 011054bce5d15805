import { InputError } from '@stc/core';
import { within } from '../schemes/look-up.js';
import { assembleChannel } from './build.js';
import { parseParameters } from './parameters.js';
import { checkChannel, given, requireModel } from './schema.js';
import type { ChannelDescription, ChannelEffects, Model } from './schema.js';

/** Settings from outside the channel's text, such as flags. Leave out those that were not given. */
export interface ChannelOptions extends ChannelEffects {
  readonly rx?: number;
}

/** One paragraph on the forms of `--channel`, for a command's help. */
export const CHANNEL_HELP = `Channels: slow (a matrix per frame), fast (per codeword), awgn, block:20 (uses per
matrix), rician:k=10, doppler:0.001 (cycles per use), or ofdm:eva with allocation=time
or frequency, interleave, subcarriers, spacing, prefix and path=waveform. Also a file:
measured matrices in .npy or .csv, a .json or .yaml description, a .ts or .js module.
After the colon, add correlation=0.5, pilots=4 or estimator=ls, with commas between,
as in fast:correlation=0.5,pilots=4.`;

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

/** The description that text such as `block:20` or `ofdm:eva,pilots=2` stands for. */
export function describeChannel(text = 'slow', options: ChannelOptions = {}): ChannelDescription {
  const source = `Channel "${String(text).slice(0, 200)}"`;
  const [, name, rest = ''] = /^([^:,]*)(?:[:,]([^]*))?$/.exec(String(text))!;
  const model = requireModel(name.trim().toLowerCase(), source);
  if (model === 'measured') {
    throw new InputError(`${source}: name the .npy or .csv file that holds the matrices.`);
  }
  const parameters = combine({ model }, parseParameters(rest, source, MAIN_FIELD[model]), source);
  const description = checkChannel(combine(parameters, options, source), source);
  // Building finds the faults that lie between fields.
  within(source, () => assembleChannel(description));
  return description;
}
