import { createCodec, namedScheme, type Codec, type CodecOptions } from '@stc/codec';
import { goldenSchemes } from './schemes.js';

export type { Codec, CodecOptions, Decoded } from '@stc/codec';
export { goldenChain, goldenPrintedChain } from './chains.js';
export { golden } from './code.js';
export { goldenSchemes };

/** A ready encoder and exact decoder for one of `goldenSchemes`. */
export function goldenCodec(name: string, options?: CodecOptions): Codec {
  return createCodec(namedScheme(goldenSchemes, name), options);
}
