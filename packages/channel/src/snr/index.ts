/**
 * The meanings of an SNR. This entry point loads none of the channel models.
 * @module
 */
import { log10, powerOfTen, requireChoice, requirePositive } from '@stc/core/internal';
import { requireRange } from '../checks.js';

/**
 * What an SNR measures at each receive antenna: the energy of a channel use over N0 (`rx`), of one
 * payload bit at the true rate (`ebn0`), or of two bits at the nominal rate (`gst`, the axis of the
 * Golden and Silver code papers).
 */
export type SnrConvention = 'rx' | 'ebn0' | 'gst';

/** The names of the SNR conventions. */
export const SNR_CONVENTIONS: readonly SnrConvention[] = Object.freeze(['rx', 'ebn0', 'gst']);

/** Far beyond any link, and near enough that no power of ten overflows. */
const WIDEST_DB = 1000;

/** The decibels by which a convention reads lower than `rx`. */
function offsetDb(convention: SnrConvention, bpcu: number, rate: number): number {
  requireChoice('The SNR convention', convention, SNR_CONVENTIONS);
  if (convention === 'rx') return 0;
  const bits = convention === 'ebn0' ? rate : bpcu;
  requirePositive('The rate in bits per channel use', bits);
  return 10 * log10(convention === 'ebn0' ? bits : bits / 2);
}

/**
 * The same SNR in another convention, at a nominal rate of `bpcu` bits per channel use. `rate` is
 * the true one: the payload over all the channel uses of a frame, with tail, pilots and prefix.
 * @example
 * convertSnr(20, 'rx', 'ebn0', 10); // 10
 */
export function convertSnr(
  snrDb: number,
  from: SnrConvention,
  to: SnrConvention,
  bpcu: number,
  rate: number = bpcu,
): number {
  requireRange('The SNR in dB', snrDb, -WIDEST_DB, WIDEST_DB);
  return snrDb + (offsetDb(from, bpcu, rate) - offsetDb(to, bpcu, rate));
}

/**
 * N0, the variance of one complex noise sample, that gives a scheme this SNR. Where frames have
 * a tail, pilots or a prefix, Eb/N0 needs their true `rate`.
 * @example
 * noiseVariance(20, { energy: 1, bpcu: 6 }); // 0.01
 */
export function noiseVariance(
  snrDb: number,
  {
    energy,
    bpcu,
    rate,
  }: { readonly energy: number; readonly bpcu: number; readonly rate?: number },
  convention: SnrConvention = 'rx',
): number {
  requirePositive('The energy', energy);
  return energy / powerOfTen(convertSnr(snrDb, convention, 'rx', bpcu, rate) / 10);
}
