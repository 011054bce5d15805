import { InputError } from '@stc/core';
import { requireFinite, requireInteger } from '@stc/core/internal';
import type { Channel, FrameShape, Scheme } from '@stc/core';
import { requireRange, requireShape } from '../checks.js';

export interface CapacityOptions {
  readonly channel: Channel;
  /** Transmit antennas, which share the energy equally. A `scheme` has its own. */
  readonly tx?: number;
  /** Makes the input all of this scheme's codewords, equally likely, in place of Gaussian samples. */
  readonly scheme?: Pick<Scheme, 'signals' | 'energy'>;
  /** With a `scheme`: sums what a receiver learns of each bit alone, which bounds BICM in one pass. */
  readonly bitwise?: boolean;
  /** E/N0 at each receive antenna, unless `snrAs` says otherwise. */
  readonly snrDb: readonly number[];
  /** Frames to work out. By default about a second of work, or 10 to 20 with a `scheme`. */
  readonly samples?: number;
  /** 1 by default. */
  readonly seed?: number;
  /** Channel uses in a codeword, which matters in fast fading; `tx` by default. A `scheme` has its own. */
  readonly codewordLength?: number;
  /** Channel uses in a frame; 130 codewords by default. */
  readonly frameLength?: number;
  /** Is called now and then with the share of the frames that are done. */
  onProgress?(fraction: number): void;
}

// prettier-ignore
export const CAPACITY_OPTIONS = [
  'channel', 'tx', 'scheme', 'bitwise', 'snrDb', 'samples', 'seed', 'codewordLength', 'frameLength', 'onProgress',
];

/** Beyond this, rounding in a singular matrix would pass for a further eigenvalue. */
export const SNR_RANGE_DB = [-100, 120] as const;

/** Checks the options, and gives the shape of their frames. */
export function frameShape(options: CapacityOptions): FrameShape {
  const { snrDb, scheme, samples } = options;
  requireFinite('snrDb', snrDb);
  if (snrDb.length === 0) throw new InputError('snrDb must hold at least one SNR.');
  for (const value of snrDb) requireRange('The SNR in dB', value, ...SNR_RANGE_DB);
  if (samples !== undefined) requireInteger('The number of samples', samples, 100, 1e9);
  if (options.bitwise && !scheme)
    throw new InputError('`bitwise` needs a `scheme`, whose bits it counts.');
  if (scheme && !scheme.signals)
    throw new InputError('`scheme` must be a scheme, with a signal set.');
  const own = { tx: scheme?.signals.tx, codewordLength: scheme?.signals.uses };
  for (const name of ['tx', 'codewordLength'] as const) {
    if (!scheme || (options[name] ?? own[name]) === own[name]) continue;
    throw new InputError(
      `\`${name}\` is ${options[name]}, but the scheme has ${own[name]}. Leave it out.`,
    );
  }
  const { tx = own.tx!, codewordLength = own.codewordLength ?? tx } = options;
  const { frameLength = 130 * codewordLength } = options;
  const shape = { tx, codewordLength, frameLength, energy: 1 };
  requireShape(shape);
  if (scheme && frameLength % codewordLength !== 0) {
    throw new InputError(
      `\`frameLength\` must be a multiple of ${codewordLength}, the length of a codeword.`,
    );
  }
  return shape;
}
