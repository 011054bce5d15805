import type { Arrays, Region } from '@stc/core/kernel';

/** A node is a group of symbols with a list of their joint values. Edges are in order of nodes. */
export type PassingLayout = {
  readonly size: number;
  /** The length of a transform: the size of the field, and 16 at least. */
  readonly width: number;
  /** The most edges of any node, and so the room for the terms of one entry. */
  readonly stride: number;

  readonly products: Region<Uint8Array>;
  readonly nodeStarts: Region<Int32Array>;
  readonly edgeNodes: Region<Int32Array>;
  readonly edgeChecks: Region<Int32Array>;
  /** Where the edge's symbol stands in a label. Times the coefficient, it is the edge's term. */
  readonly edgeShifts: Region<Int32Array>;
  readonly edgeCoefficients: Region<Int32Array>;
  /** The edges of each check form a ring. */
  readonly nextInCheck: Region<Int32Array>;

  /** The labels of a list that is being taken in. */
  readonly labels: Region<Int32Array>;
  /** The entries of all lists, one list after another. */
  readonly weights: Region<Float32Array>;
  readonly terms: Region<Uint8Array>;
  readonly starts: Region<Int32Array>;
  /** The length of each list. A node without one is held at a value, and sends no messages. */
  readonly counts: Region<Int32Array>;
  /** The weight of all that a list leaves out. It is above 0. */
  readonly omitted: Region<Float32Array>;
  /** For each check, the sum of the terms of its held nodes. */
  readonly held: Region<Uint8Array>;

  /** The transform of the message that each edge brings its check. Its first entry is 1. */
  readonly spectra: Region<Float32Array>;
  /** Of the node last visited: each entry's weight, times what every check says of it. */
  readonly beliefs: Region<Float32Array>;
  /** The sum of each node's beliefs at its last visit. */
  readonly totals: Region<Float32Array>;
  /** What each check of the node says, as `[edge][term]`. */
  readonly incoming: Region<Float32Array>;
};

export type PassingMemory = Arrays<PassingLayout> &
  Pick<PassingLayout, 'size' | 'width' | 'stride'>;

export interface Passing {
  /** Turns `labels` into the terms of a node's list. */
  writeTerms(node: number): void;
  /**
   * Renews the messages from one node to its checks, and returns its most probable entry. Unless it
   * `listens`, the node goes by its own weights alone.
   */
  visit(node: number, listens: boolean): number;
}
