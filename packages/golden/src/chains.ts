import { partitionChain, type PartitionChain } from '@stc/lattice';

/**
 * Z⁸ ⊃ D4² ⊃ E8 ⊃ L8 ⊃ 2Z⁸ as the ideals G, G·B, G·B², (1+i)·G·B and 2G of the Golden code G.
 * The least determinant doubles at each level.
 */
export const goldenChain: PartitionChain = partitionChain([
  ['00000001', '00000100'],
  ['00000011', '00001100'],
  ['00011101', '01001011'],
  ['00110011', '11001100'],
]);

/** The chain as the papers print it. Its determinants are 1, 1, 2, 4, 16, not the doubling claimed. */
export const goldenPrintedChain: PartitionChain = partitionChain([
  ['00000001', '00010000'],
  ['00000101', '00000011'],
  ['01010101', '00110011'],
  ['00001111', '11111111'],
]);
