import { requireChoice, requirePositive, requireRange } from './checks.js';

/**
 * What an SNR measures at each receive antenna: the energy of a channel use over N0 (`rx`), of one
 * bit (`ebn0`), or of two bits (`gst`, the axis of the Golden and Silver code papers).
 */
export type SnrConvention = 'rx' | 'ebn0' | 'gst';

/** The names of the SNR conventions. */
export const SNR_CONVENTIONS: readonly SnrConvention[] = Object.freeze(['rx', 'ebn0', 'gst']);

/** Far beyond any link, and near enough that no power of ten overflows. */
const WIDEST_DB = 1000;

/** The decibels by which a convention reads lower than `rx`. */
function offsetDb(convention: SnrConvention, bpcu: number): number {
  requireChoice('The SNR convention', convention, SNR_CONVENTIONS);
  if (convention === 'rx') return 0;
  requirePositive('The rate in bits per channel use', bpcu);
  return 10 * Math.log10(convention === 'ebn0' ? bpcu : bpcu / 2);
}

/** The same SNR in another convention, at a nominal rate of `bpcu` bits per channel use. */
export function convertSnr(
  snrDb: number,
  from: SnrConvention,
  to: SnrConvention,
  bpcu: number,
): number {
  requireRange('The SNR in dB', snrDb, -WIDEST_DB, WIDEST_DB);
  return snrDb + (offsetDb(from, bpcu) - offsetDb(to, bpcu));
}

/** N0, the variance of one complex noise sample, that gives a scheme this SNR. */
export function noiseVariance(
  snrDb: number,
  { energy, bpcu }: { readonly energy: number; readonly bpcu: number },
  convention: SnrConvention = 'rx',
): number {
  requirePositive('The energy', energy);
  return energy / 10 ** (convertSnr(snrDb, convention, 'rx', bpcu) / 10);
}
