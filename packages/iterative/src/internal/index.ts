/**
 * What the catalog needs to name graph codes. This entry point is no part of the interface for other
 * programs.
 * @module
 */
export { reedMullerChain, type Chain } from '../graph/chain.js';
export { chooseStreams } from '../graph/rule.js';
