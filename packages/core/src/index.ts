export type * from './contracts/channel.js';
export type * from './contracts/detector.js';
export type { Engine } from './contracts/engine.js';
export type * from './contracts/outer-code.js';
export type { FrameRandom, Purpose, RandomStream } from './contracts/random.js';
export type * from './contracts/scheme.js';
export type * from './contracts/signal-set.js';
export type * from './contracts/soft.js';
export type * from './contracts/transceiver.js';
export type { Trellis, TrellisFrame } from './contracts/trellis.js';
export { gray, packBits, unpackBits } from './bits.js';
export { complex, type Complex, type ComplexLike } from './complex.js';
export * from './constellation/index.js';
export { InputError, isInputError, requireFinite, requireInteger } from './errors.js';
export { LIMITS } from './limits.js';
export {
  complexMatrix,
  realMatrix,
  toSamples,
  type ComplexMatrix,
  type MatrixLike,
  type RealMatrixLike,
} from './matrix.js';
export { frameRandom, randomStream, STREAM_VERSION } from './random/stream.js';
export { nearestName } from './nearest-name.js';
export { onWarning } from './warnings.js';
