export type { Codec, CodecOptions, Decoded, Work } from './codec-types.js';
export { createCodec } from './codec.js';
export { DECODERS, detectorFor, type DecoderName, type WholeDetector } from './detect/choose.js';
export { linearModel, type LinearModel } from './linear-model.js';
export type { GainsLike, ReceptionOptions } from './reception.js';
export {
  defineScheme,
  trellisCoded,
  uncoded,
  type SchemeParts,
  type TrellisCodedParts,
  type UncodedParts,
} from './scheme.js';
export { tableSignals } from './signals/table-signals.js';
export * from './soft/index.js';
export { terminated } from './terminated.js';
export { asTransceiver } from './transceiver.js';
