export { decodeBytes, encodeBytes, type Transmission } from './bytes.js';
export { FrameGenerator, type ByteSource, type Layout } from './frame-generator.js';
export type { ByteRange, FileReport } from './packet/assembly.js';
export type { FileIdentity } from './packet/packet.js';
export { readSamples } from './sigmf/datatype.js';
export type { Failure, Figures, SignalReport } from './signal-log.js';
export {
  Synchroniser,
  type DecodeReport,
  type ReceiveOptions,
  type SynchroniserOptions,
} from './synchroniser.js';
export type { LayoutOptions, Response, WaveformName } from './waveform.js';
