export { asTrellis, type TrellisLike } from './as-trellis.js';
export type { Octal } from './build/octal.js';
export { poly2trellis } from './build/poly2trellis.js';
export type { Polynomial } from './build/polynomial.js';
export { ringConvolutional } from './build/ring-convolutional.js';
export { tableTrellis, type TrellisTables } from './build/table.js';
export { isCatastrophic } from './catastrophic.js';
export { formatFsm, parseFsm } from './formats/fsm.js';
export { fromMatlabTrellis, toMatlabTrellis, type MatlabTrellis } from './formats/matlab.js';
export { tailBitingFrame, terminatedFrame, truncatedFrame, type TailBitingFrame } from './frame.js';
export { termination, type Termination } from './termination.js';
export type { Viterbi, ViterbiPath } from './viterbi/contract.js';
export { createViterbi } from './viterbi/create.js';
export { createViterbiStream, type StreamOptions, type ViterbiStream } from './viterbi/stream.js';
export type { Bcjr, BcjrAlgorithm } from './bcjr/contract.js';
export { createBcjr } from './bcjr/create.js';
export {
  blockInterleaver,
  interleaver,
  quadraticInterleaver,
  randomInterleaver,
  symbolInterleaver,
  type Interleaver,
  type InterleaverRule,
} from './interleavers.js';
export {
  convolutionalCode,
  type ConvolutionalBlockCode,
  type ConvolutionalBlockOptions,
  type ConvolutionalOptions,
} from './binary/convolutional-code.js';
export type { ConvolutionalCode } from './binary/any-length.js';
export type { BitStream } from './binary/bit-stream.js';
export type { Puncturing } from './binary/puncture.js';
export { turboCode, type TurboCode, type TurboOptions } from './turbo/code.js';
export type { TurboDecoder, TurboDecoding } from './turbo/decoder.js';
