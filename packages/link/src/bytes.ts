import type { SchemeLike } from '@stc/catalog';
import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { FrameGenerator } from './frame-generator.js';
import { Synchroniser, type DecodeReport, type ReceiveOptions } from './synchroniser.js';
import type { LayoutOptions } from './waveform.js';

/** The most numbers that `encodeBytes` returns: 2 GiB of them. */
const MAX_VALUES = 2 ** 28;

/** Bursts, one after another. */
export interface Transmission {
  /** `[sample][antenna][re, im]`. */
  readonly samples: Float64Array;
  readonly tx: number;
  readonly frames: number;
  /** Samples in a frame with its pilots, or in an OFDM burst. The channel should hold still so long. */
  readonly usesPerFrame: number;
}

export const LAYOUT_OPTIONS = ['waveform', 'frameLength', 'pilots'];
export const RECEIVE_OPTIONS = [...LAYOUT_OPTIONS, 'offset', 'decoder'];

/**
 * Turns bytes into frames with pilots and a CRC, in memory.
 * @example
 * const { samples } = encodeBytes('gst-6bpcu-16s', new TextEncoder().encode('Hello'));
 */
export function encodeBytes(
  scheme: SchemeLike,
  bytes: Uint8Array,
  options: LayoutOptions = {},
): Transmission {
  if (!(bytes instanceof Uint8Array)) throw new InputError('The bytes must be a Uint8Array.');
  warnOfUnknownOptions('encodeBytes', options, LAYOUT_OPTIONS);
  const generator = new FrameGenerator(scheme, options);
  const { tx, burstLength } = generator.layout;
  const { frames, bursts } = generator.count(bytes.length);
  if (2 * tx * burstLength * bursts > MAX_VALUES) {
    throw new InputError(
      `${bytes.length} bytes make more than 2 GiB of samples. Use encodeFile, which streams.`,
    );
  }
  const samples = new Float64Array(2 * tx * burstLength * bursts);
  let count = 0;
  for (const burst of generator.bursts(bytes)) samples.set(burst, burst.length * count++);
  return { samples, tx, frames, usesPerFrame: burstLength };
}

/**
 * Recovers bytes from the `[sample][antenna][re, im]` samples of `rx` antennas, at any gain.
 * Check `intact` before trusting `data`.
 * @example
 * const { intact, data } = decodeBytes('gst-6bpcu-16s', samples, { rx: 2 });
 */
export function decodeBytes(
  scheme: SchemeLike,
  samples: Float32Array | Float64Array,
  options: ReceiveOptions & { readonly rx: number },
): DecodeReport & { readonly data: Uint8Array } {
  warnOfUnknownOptions('decodeBytes', options, [...RECEIVE_OPTIONS, 'rx']);
  let data: Uint8Array | undefined;
  const synchroniser = new Synchroniser(scheme, {
    ...options,
    onData: (bytes, position, file) => (data ??= new Uint8Array(file.length)).set(bytes, position),
  });
  synchroniser.push(samples);
  return { ...synchroniser.end(), data: data ?? new Uint8Array(0) };
}
