export { nonbinaryLdpc, type NonbinaryLdpcCode, type NonbinaryLdpcOptions } from './code.js';
export type { NonbinaryDecision, NonbinaryDecoder, NonbinaryDecoding } from './decoder.js';
export { galoisField, type GaloisField } from './field.js';
export type { NonbinaryCheck } from './matrix.js';
