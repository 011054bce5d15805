import { createCodec, type Codec, type CodecOptions } from '@stc/codec';
import { lookUp } from '@stc/core/internal';
import { silverSchemes } from './schemes.js';

export type { Codec, CodecOptions, Decoded } from '@stc/codec';
export { silverChain, silverPrintedChain } from './chains.js';
export { silver } from './code.js';
export { silverSchemes };

/**
 * A ready encoder and exact decoder for one of `silverSchemes`.
 * @example
 * const codec = silverCodec('sst-6bpcu-16s');
 * const { bits } = codec.decode(codec.encode(payload), [[1, 0], [0, 1]]);
 */
export function silverCodec(name: string, options?: CodecOptions): Codec {
  return createCodec(lookUp('scheme', String(name), silverSchemes)(), options);
}
