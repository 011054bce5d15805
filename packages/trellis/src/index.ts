export type { Octal } from './build/octal.js';
export { poly2trellis } from './build/poly2trellis.js';
export type { Polynomial } from './build/polynomial.js';
export { ringConvolutional } from './build/ring-convolutional.js';
export { tableTrellis, type TrellisTables } from './build/table.js';
export { isCatastrophic } from './catastrophic.js';
export { formatFsm, parseFsm } from './formats/fsm.js';
export { fromMatlabTrellis, toMatlabTrellis, type MatlabTrellis } from './formats/matlab.js';
export { terminatedFrame, truncatedFrame } from './frame.js';
export { termination, type Termination } from './termination.js';
export type { Viterbi, ViterbiPath } from './viterbi/contract.js';
export { createViterbi } from './viterbi/create.js';
export { createViterbiStream, type StreamOptions, type ViterbiStream } from './viterbi/stream.js';
export { createBcjr, type Bcjr, type BcjrAlgorithm } from './bcjr.js';
export {
  convolutionalCode,
  type ConvolutionalCode,
  type ConvolutionalOptions,
} from './binary/convolutional-code.js';
