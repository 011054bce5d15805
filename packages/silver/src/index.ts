import { createCodec, namedScheme, type Codec, type CodecOptions } from '@stc/codec';
import { silverSchemes } from './schemes.js';

export type { Codec, CodecOptions, Decoded } from '@stc/codec';
export { silverChain, silverPrintedChain } from './chains.js';
export { silver } from './code.js';
export { silverSchemes };

/** A ready encoder and exact decoder for one of `silverSchemes`. */
export function silverCodec(name: string, options?: CodecOptions): Codec {
  return createCodec(namedScheme(silverSchemes, name), options);
}
