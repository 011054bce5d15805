import { partitionChain, type PartitionChain } from '@stc/lattice';

/** A chain from Z⁸ to 2Z⁸ whose determinants are 1, 1, 4, 7, 16. No chain is better at every level. */
export const silverChain: PartitionChain = partitionChain([
  ['10000000', '00100000'],
  ['01000000', '10000100'],
  ['10010000', '11100001'],
  ['11101000', '11110110'],
]);

/** The chain as the paper prints it. Its determinants are 1, 1, 4, 4, 16, not the doubling claimed. */
export const silverPrintedChain: PartitionChain = partitionChain([
  ['00000001', '00010000'],
  ['00000101', '00000011'],
  ['01010101', '00110011'],
  ['00001111', '11111111'],
]);
