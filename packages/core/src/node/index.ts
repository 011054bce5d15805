/**
 * Helpers for Node that several @stc packages need. This entry point serves those packages, and is
 * no part of the interface for other programs.
 * @module
 */
export { claimOutput, type Output, type OutputOptions } from './output.js';
export { Draft } from './draft.js';
export { lockFile } from './lock.js';
export { refuseOverwrite } from './paths.js';
export { explained, fileErrorReason } from './file-errors.js';
export { readBytes, readText } from './read.js';
