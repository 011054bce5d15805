export type { Echo, Impairments } from '../air/impairments.js';
export { applyChannel, type ApplyChannelOptions, type ChannelReport } from './apply-channel.js';
export { decodeFile, type DecodeFileReport, type DecodeOptions } from './decode-file.js';
export { encodeFile, type EncodeOptions, type EncodeReport } from './encode-file.js';
export type { RecordingPaths } from './paths.js';
export type { WriteOptions } from './write-recording.js';
