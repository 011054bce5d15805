import { InputError, type Engine } from '@stc/core';
import { requireChoice, requireInteger, requirePositive } from '@stc/core/internal';
import { requireReceivers } from '../checks.js';
import { requireDoppler } from '../fading/jakes.js';
import type { ChannelOptions } from '../flat-link.js';
import { delayTaps, profileName, type Profile, type Tap } from './delay-profile.js';
import type { Allocation } from './grid.js';

export interface OfdmOptions extends ChannelOptions {
  /** `independent` by default, which gives every subcarrier a matrix of its own. */
  readonly profile?: Profile;
  /** `frequency` by default. */
  readonly allocation?: Allocation;
  /** Spreads consecutive codewords over the band, by reversing the bits of the subcarrier number. */
  readonly interleave?: boolean;
  /** Those that carry data, up to 4096; 256 by default. They lie in the middle of the least FFT that holds them. */
  readonly subcarriers?: number;
  /** Hertz between subcarriers; 15,000 by default. */
  readonly spacing?: number;
  /** Samples of cyclic prefix; by default the fewest that cover the delays, which `independent` gets free. */
  readonly prefix?: number;
  /** The largest Doppler shift times the duration of an OFDM symbol. The taps hold still within one. */
  readonly doppler?: number;
  /** `subcarrier`, the default, multiplies by each subcarrier's matrix; `waveform` sends samples. */
  readonly path?: 'subcarrier' | 'waveform';
}

export interface OfdmSettings extends Required<Omit<OfdmOptions, 'profile' | 'engine'>> {
  readonly name: string;
  readonly taps: readonly Tap[];
  /** The size of the FFT, which is the samples of a symbol without its prefix. */
  readonly size: number;
  /** The channel uses that the prefix costs, for each that carries data. */
  readonly prefixCost: number;
  readonly engine?: Engine;
}

/** Taps off the sample grid each need a row of phases, and a delay line of their own. */
const MOST_FRACTIONAL_TAPS = 256;

export function ofdmSettings(options: OfdmOptions): OfdmSettings {
  const { rx = 2, profile = 'independent', allocation = 'frequency' } = options;
  const { subcarriers = 256, spacing = 15_000, doppler = 0 } = options;
  const { interleave = false, path = 'subcarrier', engine } = options;
  requireReceivers(rx);
  requireChoice('The allocation', allocation, ['time', 'frequency']);
  requireChoice('The OFDM path', path, ['subcarrier', 'waveform']);
  requireInteger('The number of subcarriers', subcarriers, 1, 4096);
  requirePositive('The subcarrier spacing in hertz', spacing);
  requireDoppler(doppler);
  if (interleave && allocation === 'time') {
    throw new InputError(
      'The time allocation uses one subcarrier, so there is nothing to interleave. Choose the frequency allocation.',
    );
  }
  const size = Math.max(2, 2 ** (32 - Math.clz32(subcarriers - 1)));
  const taps = delayTaps(profile, size, spacing);
  if (taps.some(({ delay }) => !Number.isInteger(delay))) {
    requireInteger('The number of taps between samples', taps.length, 1, MOST_FRACTIONAL_TAPS);
  }
  const needed = Math.ceil(Math.max(...taps.map(({ delay }) => delay)));
  const { prefix = needed } = options;
  requireInteger('The cyclic prefix, in samples,', prefix, 0, size);
  // Independent subcarriers are an ideal. Their taps are a way to draw them, and need no prefix.
  const isIdeal = profile === 'independent';
  const prefixCost = (isIdeal ? (options.prefix ?? 0) : prefix) / size;
  if (prefix < needed && path === 'subcarrier' && !isIdeal) {
    throw new InputError(
      `A prefix of ${prefix} samples does not cover the delays, which need ${needed}. Lengthen it, or set path to waveform to simulate the interference.`,
    );
  }
  const name = [
    `ofdm:${profileName(profile)}`,
    allocation === 'time' ? 'along time' : 'across subcarriers',
    ...(interleave ? ['interleaved'] : []),
    ...(doppler > 0 ? [`Doppler ${doppler}`] : []),
    ...(path === 'waveform' ? [`prefix ${prefix}`] : []),
  ].join(', ');
  return {
    name,
    rx,
    taps,
    allocation,
    interleave,
    subcarriers,
    size,
    spacing,
    prefix,
    prefixCost,
    doppler,
    path,
    engine,
  };
}
