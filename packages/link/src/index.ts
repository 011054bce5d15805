export { decodeBytes, encodeBytes, type ReceiveOptions, type Transmission } from './bytes.js';
export type { ByteRange, DecodeReport } from './frame/assembly.js';
export type { LayoutOptions } from './frame/layout.js';
export { readSamples } from './sigmf/datatype.js';
