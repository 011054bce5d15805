import { InputError, type Channel } from '@stc/core';
import { awgn } from '../awgn.js';
import { dopplerFading } from '../fading/doppler.js';
import { rayleigh } from '../fading/rayleigh.js';
import { measured, type MeasuredOptions } from '../measured/measured.js';
import { SCALED_PROFILES } from '../ofdm/delay-profile.js';
import type { Profile, ProfileName, ScaledProfile } from '../ofdm/delay-profile.js';
import { ofdm } from '../ofdm/ofdm.js';
import type { OfdmOptions } from '../ofdm/settings.js';
import { withEffects, type Effects } from './effects.js';

interface OfdmFields extends Omit<OfdmOptions, 'profile'> {
  readonly model: 'ofdm';
  readonly profile?: ProfileName | ScaledProfile['name'] | 'custom';
  readonly version?: number;
  readonly spread?: number;
  readonly delays?: readonly number[];
  readonly powers?: readonly number[];
}

type ModelFields =
  | { readonly model: 'slow' | 'rician' | 'fast' | 'awgn' }
  | { readonly model: 'block'; readonly length: number }
  | { readonly model: 'doppler'; readonly doppler: number }
  | ({
      readonly model: 'measured';
      readonly tx: number;
      readonly gains: number[];
    } & MeasuredOptions)
  | OfdmFields;

/** A channel as plain JSON. @stc/catalog reads these from text and files, and checks their fields. */
export type Description = ModelFields & Effects & { readonly rx?: number };

function impliedProfile({ profile, spread, delays, powers }: OfdmFields): string {
  if (profile !== undefined) return profile;
  return spread !== undefined ? 'exponential' : (delays ?? powers) ? 'custom' : 'independent';
}

/**
 * True where the two versions of a description differ in meaning. Version 1 charges independent
 * subcarriers for a prefix that covers all of their taps.
 */
export function hasFreePrefix(description: Description): boolean {
  const { model } = description;
  return (
    model === 'ofdm' &&
    description.prefix === undefined &&
    impliedProfile(description) === 'independent'
  );
}

function profileOf(description: OfdmFields): Profile {
  const { spread, delays, powers } = description;
  const profile = impliedProfile(description);
  const name = SCALED_PROFILES.find((each) => each === profile);
  if (spread !== undefined && !name) {
    throw new InputError(`spread belongs to the exponential and TDL profiles, not to ${profile}.`);
  }
  if ((delays ?? powers) && profile !== 'custom') {
    throw new InputError(`delays and powers belong to the custom profile, not to ${profile}.`);
  }
  if (name) {
    if (spread !== undefined) return { name, spread };
    throw new InputError(`The ${name} profile needs a spread, in nanoseconds, as in spread=300.`);
  }
  if (profile !== 'custom') return profile as ProfileName;
  if (delays && powers) return { delays, powers };
  throw new InputError('A custom profile needs delays, in nanoseconds, and powers, in dB.');
}

function buildOfdm(description: OfdmFields): Channel {
  const { rx, allocation, interleave, subcarriers = 256, spacing, doppler, path } = description;
  const isCharged = description.version === 1 && hasFreePrefix(description);
  const prefix = isCharged ? subcarriers - 1 : description.prefix;
  const profile = profileOf(description);
  return ofdm({ rx, profile, allocation, interleave, subcarriers, spacing, prefix, doppler, path });
}

/** These effects keep the mean power, and so the SNR, only on gains that are white. */
function refuseScatterEffects(description: Description): void {
  const names = ['correlation', 'txCorrelation', 'rxCorrelation', 'k'] as const;
  const used = names.find((name) => description[name]);
  if (used === undefined) return;
  throw new InputError(
    `${used} shapes random fading, but the gains of the ${description.model} model are given. Leave it out, or choose a fading model.`,
  );
}

function buildModel(description: Description): Channel {
  const { rx = 2 } = description;
  switch (description.model) {
    case 'slow':
    case 'rician':
      return rayleigh({ rx });
    case 'fast':
      return rayleigh({ rx, fading: 'fast' });
    case 'block':
      return rayleigh({ rx, fading: description.length });
    case 'doppler':
      return dopplerFading({ rx, doppler: description.doppler });
    case 'ofdm':
      return buildOfdm(description);
    case 'awgn':
      refuseScatterEffects(description);
      return awgn({ rx });
    case 'measured':
      refuseScatterEffects(description);
      return measured(
        { ...description, rx },
        { fading: description.fading, normalize: description.normalize },
      );
    default:
      throw new InputError('The description of the channel names no model that is known.');
  }
}

/** Builds a description whose fields have been checked. */
export function assembleChannel(description: Description): Channel {
  return withEffects(buildModel(description), description);
}
