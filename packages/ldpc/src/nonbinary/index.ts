export { nonbinaryLdpc, type NonbinaryLdpcCode, type NonbinaryLdpcOptions } from './code.js';
export type { NonbinaryDecision, NonbinaryDecoder, NonbinaryDecoding } from './decoder.js';
export type { GaloisField } from './field.js';
export type { NonbinaryCheck } from './matrix.js';
