import { createCodec, type Codec, type CodecOptions } from '@stc/codec';
import { lookUp } from '@stc/core/internal';
import { goldenSchemes } from './schemes.js';

export type { Codec, CodecOptions, Decoded } from '@stc/codec';
export { goldenChain, goldenPrintedChain } from './chains.js';
export { golden } from './code.js';
export { goldenSchemes };

/**
 * A ready encoder and exact decoder for one of `goldenSchemes`.
 * @example
 * const codec = goldenCodec('gst-6bpcu-16s');
 * const { bits } = codec.decode(codec.encode(payload), [[1, 0], [0, 1]]);
 */
export function goldenCodec(name: string, options?: CodecOptions): Codec {
  return createCodec(lookUp('scheme', String(name), goldenSchemes)(), options);
}
