import type { Arrays, Region } from '@stc/core/kernel';

export type SweepLayout = {
  /** Real coordinates, the bits in the index of each, and the indices that one word holds. */
  readonly dimension: number;
  readonly depth: number;
  readonly perWord: number;
  readonly words: number;
  readonly fields: number;
  /** The most nodes on one level. Each plane below has room for `stride`. */
  readonly capacity: number;
  readonly stride: number;
  /** The most points in a list. */
  readonly entries: number;

  /** As the sphere decoder's `treeOf` gives it. */
  readonly tree: Region<Float64Array>;
  /** `[level][word]`: the bits whose parity is that of the level's index, or all 0. */
  readonly rules: Region<Int32Array>;
  /** The tables of the linear map from words of indices to members. */
  readonly tables: Region<Int32Array>;
  /** For each set of four lanes, the bytes that move them to the front. */
  readonly gathers: Region<Uint8Array>;
  /** The nodes of two levels. Each has planes for the cost, the words and the lower centres. */
  readonly nodes: Region<Float32Array>;
  readonly moves: Region<Float32Array>;

  readonly costs: Region<Float64Array>;
  /** `[entry][field]`. */
  readonly members: Region<Int32Array>;
};

export type SweepMemory = Arrays<SweepLayout> & {
  [K in keyof SweepLayout as SweepLayout[K] extends number ? K : never]: number;
};

/**
 * Lists the points of the tree that cost at most `limit`, and counts them. It gives up, and returns
 * −1, if they are more than `entries` or a level has more than `capacity` nodes.
 */
export type Sweep = (limit: number) => number;
