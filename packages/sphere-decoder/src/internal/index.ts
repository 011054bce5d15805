/**
 * Searches and filters that other @stc packages build receivers from. This entry point serves those
 * packages, and is no part of the interface for other programs.
 * @module
 */
export * from '../baseline/front-end.js';
export { KBest, MOST_PATHS, USUAL_PATHS } from '../baseline/k-best.js';
export { SoftCancellation } from '../baseline/soft-cancellation.js';
export { compile, type Run } from '../lanes/compile.js';
export * from '../lanes/values.js';
export { DEFAULT_NODE_BUDGET } from '../problem.js';
export { BitSearch } from '../soft/bit-search.js';
