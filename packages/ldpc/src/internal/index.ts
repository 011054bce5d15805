/**
 * What the receivers of graph codes are built from. This entry point serves other @stc packages, and
 * is no part of the interface for other programs.
 * @module
 */
export { galoisField } from '../nonbinary/field.js';
export { VIEWS } from '../nonbinary/folded-parity.js';
export { foldedCode, type GroupCode } from '../nonbinary/folded.js';
export { ListDecoder } from '../nonbinary/list-decoder.js';
