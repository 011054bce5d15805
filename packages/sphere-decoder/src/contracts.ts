import type { Engine } from '@stc/core';

/** The points that a search may return. A point's index in column j counts along `alphabets[j]`. */
export interface SearchSpace {
  /** The values of each column, in rising order. */
  readonly alphabets: readonly (readonly number[])[];
  /** Pairs of columns that may not both lie within `width` values of an end: QAM crosses. */
  readonly corners?: readonly Corner[];
  /** Pairs of columns whose points fill a convex part of their grid, as HEX constellations do. */
  readonly outlines?: readonly Outline[];
  readonly cosets?: Cosets;
  /**
   * Columns that every matrix keeps orthogonal to each other. They go to the foot of the tree,
   * where the zeros in the factor let them be sliced instead of searched. A wrong hint costs time,
   * never exactness.
   */
  readonly orthogonal?: readonly number[];
}

export interface Corner {
  readonly columns: readonly [number, number];
  readonly width: number;
}

/** While the first column has index i, the second may have the indices `ranges[i]`, ends included. */
export interface Outline {
  readonly columns: readonly [number, number];
  readonly ranges: readonly (readonly [first: number, last: number])[];
}

/**
 * A point's syndrome is the XOR of `syndromes[j]` over the columns j where its index is odd. The
 * lowest `labelBits` of it are the point's label. The next `checkBits` must be 0, or the point lies
 * outside the space. Higher bits tell apart the cosets within a label.
 */
export interface Cosets {
  readonly syndromes: readonly number[];
  readonly labelBits: number;
  readonly checkBits: number;
}

export interface SphereDecoderOptions {
  readonly space: SearchSpace;
  /** Rows of each real matrix. There may be fewer rows than columns. */
  readonly rows: number;
  /** Received vectors in a batch. Default 1. */
  readonly vectors?: number;
  /** Vector v belongs to matrix `floor(v / span)`. By default all share one matrix. */
  readonly span?: number;
  /**
   * A search gives up after this many nodes, and adds to `limitHits`. Default five million. A lower
   * budget leaves every search to the depth-first method, which is slower.
   */
  readonly nodeBudget?: number;
  /** Default `wasm`, which needs evenly spaced alphabets and an even number of rows. */
  readonly engine?: Engine;
  /** The most points that `listPoints` holds. Default 1024. */
  readonly listCapacity?: number;
  /**
   * Takes no short cut, so that `nodes` counts one full search for each question, and is the same on
   * both engines.
   */
  readonly work?: boolean;
  /**
   * Says that rows and columns come in pairs, as the real and imaginary parts of a complex matrix.
   * Only the even columns are read, since each odd one is j times the column before it.
   */
  readonly complex?: boolean;
}

/**
 * Exact searches on a batch of received vectors. Fill `matrices` and call `prepare`; then fill
 * `received` and search, as often as the matrices stay the same. Nothing is allocated. Distances
 * are squared, and leave out a constant for each vector: the part that no point can explain.
 */
export interface SphereDecoder {
  /** `[matrix][column][row]`. `prepare` overwrites it with the factors. */
  readonly matrices: Float64Array;
  /** `[vector][row]`. */
  readonly received: Float64Array;
  /** Factors each matrix, weakest column first, and clears `nodes` and `limitHits`. */
  prepare(): void;

  /** Finds the nearest point of every vector. Between equals, the lower index wins. */
  findNearest(): void;
  /**
   * Finds the nearest point whose syndrome, under `mask`, equals `syndrome`. Returns its distance;
   * if there is none within `radius`, returns Infinity and leaves the results as they were.
   */
  findInCoset(vector: number, syndrome: number, mask: number, radius?: number): number;
  /** Indices of the points found: `[column][vector]`. */
  readonly points: Int32Array;
  readonly syndromes: Int32Array;
  readonly distances: Float64Array;
  /** After `findNearest`: every other point is at least this much farther than the nearest. */
  readonly margins: Float64Array;

  /** Finds the least distance of each label that has a point within `radius`. Counts the labels. */
  listLabels(vector: number, radius: number): number;
  readonly listedLabels: Int32Array;
  readonly listedDistances: Float64Array;
  /** Nothing that the last list left out is nearer than this. */
  readonly listBound: number;

  /**
   * Tree nodes visited. A node is one value of one column whose partial distance lies inside the
   * radius, so a search takes at least one for each column. Short cuts save nodes, unless `work` is set.
   */
  readonly nodes: number;
  /** How many searches ran out of nodes. Their results may not be the nearest. */
  readonly limitHits: number;
}

/** A sphere decoder that also lists points. */
export interface ListSphereDecoder extends SphereDecoder {
  /** A quicker `findNearest`, which may leave `distances` slightly too large. */
  findPoints(): void;
  /** Makes `distances` exact. If you need them, call it straight after `findPoints`. */
  measure(): void;
  /**
   * Finds every point within `radius`, in one coset if that is given, and counts them. Both engines
   * give them in the same order. If they outnumber `listCapacity`, the nearer ones are kept, and
   * `listBound` is below the radius.
   */
  listPoints(vector: number, radius: number, syndrome?: number, mask?: number): number;
  /** The last list. `points` is `[column][entry]`, with `listCapacity` entries. */
  readonly pointList: {
    readonly points: Int32Array;
    readonly syndromes: Int32Array;
    readonly distances: Float64Array;
  };
  /**
   * A vector's search tree, where the alphabets have unit spacing. Each level, from the foot up, has
   * a row of 3 + columns numbers: its column, weight and centre, and then how far a unit of the
   * column moves the centre of each lower level. Both engines give the same bits.
   */
  treeOf(vector: number): Float64Array;
  /** The share of `nodes` that each vector took, if `work` is set. */
  readonly nodesOfVector: Float64Array;
}
