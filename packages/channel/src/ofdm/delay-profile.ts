import { InputError } from '@stc/core';
import {
  powerOfTen,
  requireChoice,
  requireFinite,
  requireInteger,
  requirePositive,
} from '@stc/core/internal';
import { requireRange } from '../checks.js';
import { LTE, TDL, type StandardProfile } from './standard-profiles.js';

/** A tapped delay line. Its taps fade independently, and their powers are scaled to sum to 1. */
export interface DelayProfile {
  /** Nanoseconds, which need not fall on samples. */
  readonly delays: readonly number[];
  /** Decibels. */
  readonly powers: readonly number[];
}

/** 3GPP's pedestrian, vehicular and urban models, or one equal tap at every sample of a symbol. */
export type ProfileName = keyof typeof LTE | 'independent';

/** A shape of profile, stretched to a delay spread. */
export interface ScaledProfile {
  /**
   * One of 5G's tapped delay lines, or by default taps at the samples whose power falls by 1/e in
   * `spread`, down to −30 dB.
   */
  readonly name?: keyof typeof TDL | 'exponential';
  /** The RMS delay spread, in nanoseconds. */
  readonly spread: number;
}

export type Profile = ProfileName | DelayProfile | ScaledProfile;

export const FIXED_PROFILES = ['independent', ...Object.keys(LTE)] as readonly ProfileName[];
export const SCALED_PROFILES = ['exponential', ...Object.keys(TDL)] as readonly NonNullable<
  ScaledProfile['name']
>[];

export function profileName(profile: Profile): string {
  if (typeof profile !== 'object') return profile;
  if ('delays' in profile) return 'custom';
  const { name = 'exponential', spread } = profile;
  return name === 'exponential' ? name : `${name}, ${spread} ns`;
}

const MOST_TAPS = 4096;

/** A tap of the delay line at one sample rate. */
export interface Tap {
  /** Samples, maybe with a fraction. */
  readonly delay: number;
  /** The square root of the tap's share of the power. */
  readonly amplitude: number;
  /** True for a tap of constant strength. */
  readonly isLineOfSight: boolean;
}

function spelledOut(profile: Profile, size: number, sampleTime: number): StandardProfile {
  const sampled = (length: number, decay: number): DelayProfile => {
    const delays = Array.from({ length }, (_, i) => i * sampleTime);
    return { delays, powers: delays.map((delay) => -decay * delay) };
  };
  if (typeof profile !== 'object') {
    if (profile in TDL) {
      throw new InputError(`${profile} needs a delay spread: { name: '${profile}', spread: 300 }.`);
    }
    requireChoice('The delay profile', profile, FIXED_PROFILES);
    return profile === 'independent' ? sampled(size, 0) : LTE[profile];
  }
  if ('delays' in profile) return { delays: profile.delays, powers: profile.powers };
  const { name = 'exponential', spread } = profile;
  requireChoice('A profile with a delay spread', name, SCALED_PROFILES);
  requirePositive('The delay spread in nanoseconds', spread);
  if (name !== 'exponential') {
    return { ...TDL[name], delays: TDL[name].delays.map((delay) => delay * spread) };
  }
  const decay = (10 * Math.LOG10E) / spread;
  // One tap too many is enough to have a profile refused as longer than a symbol.
  return sampled(Math.min(size + 1, Math.floor(30 / decay / sampleTime) + 1), decay);
}

/** The taps of a profile, for an FFT of this `size` whose bins lie `spacing` hertz apart. */
export function delayTaps(profile: Profile, size: number, spacing: number): Tap[] {
  const sampleTime = 1e9 / (size * spacing);
  const { delays, powers, hasLineOfSight = false } = spelledOut(profile, size, sampleTime);
  requireFinite('The delays', delays);
  requireFinite('The powers', powers);
  if (delays.length !== powers.length) {
    throw new InputError(
      `The profile has ${delays.length} delays but ${powers.length} powers; give one of each for every tap.`,
    );
  }
  const strongest = powers.reduce((a, b) => Math.max(a, b), -Infinity);
  const shares = powers.map((power) => powerOfTen((power - strongest) / 10));
  const total = shares.reduce((a, b) => a + b, 0);
  const taps = delays.map((nanoseconds, i) => {
    requireRange('A delay in nanoseconds', nanoseconds, 0);
    // A delay that misses a sample only by rounding must not cost a longer prefix.
    const exact = nanoseconds / sampleTime;
    const delay = Math.abs(exact - Math.round(exact)) < 1e-9 ? Math.round(exact) : exact;
    if (delay >= size) {
      throw new InputError(
        `The delays must end within one OFDM symbol, ${Math.round(1e9 / spacing)} ns. Shorten them, or lower the subcarrier spacing.`,
      );
    }
    return {
      delay,
      amplitude: Math.sqrt(shares[i] / total),
      isLineOfSight: hasLineOfSight && i === 0,
    };
  });
  requireInteger('The number of taps', taps.length, 1, MOST_TAPS);
  return taps;
}
