/**
 * Helpers that several @stc packages need. This entry point serves those packages, and is no part
 * of the interface for other programs.
 * @module
 */
export { parity, reverseBits } from './bit-words.js';
export { traceBack } from './trace-back.js';
export { spellOptions } from './option-names.js';
export { warn, warnOfUnknownOptions } from '../warnings.js';
export { Elimination, toVector, toWord } from './binary-words.js';
export { lookUp, within } from './look-up.js';
export { checkedTransceiver } from './check-transceiver.js';
export { appendField, paddedBytes, readField } from './bit-fields.js';
export { exp, log, log10, powerOfTen, wholePower } from './portable.js';
export { cosSin } from './portable-circle.js';
export * from './qam-4d.js';
export { gram } from './gram.js';
export * from './checks.js';
export * from './read-complex.js';
export * from './crc.js';
export * from './bit-arrays.js';
export { gray } from '../bits.js';
export { requireFinite, requireInteger } from '../errors.js';
export { complexMatrix, realMatrix, toSamples } from '../matrix.js';
export { nearestName } from '../nearest-name.js';
