export type { BinaryVector } from './binary-vectors.js';
export { linearCode, type CodewordRule } from './linear-code.js';
export { linearDispersion } from './linear-dispersion.js';
export { partitionChain, type PartitionChain } from './partition-chain.js';
