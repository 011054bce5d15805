import { f32, f64, i32, u8 } from '@stc/core/kernel';
import type { Column, Problem } from '../problem.js';

/** What the kernel says of its own records and limits. */
export type Constant =
  | `${'COLUMN' | 'LEVEL' | 'SLICER' | 'TALLY' | 'QUERY' | 'NODE' | 'PICK' | 'PAIR'}_BYTES`
  | 'GROUP'
  | 'BLOCK'
  | 'CHUNK';

export const spacingOf = ({ values }: Column): number =>
  values.length > 1 ? values[1] - values[0] : 1;

/** The memory of one decoder. assembly/search/memory.ts says what each name holds. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the value is the type
export function layoutOf(problem: Problem, kernel: Record<Constant, number>) {
  const { columns, rows, vectors, matrices, labels, listCapacity } = problem;
  const n = columns.length;
  const stride = n + (n % 2);
  const sizes = columns.map(({ values }) => values.length);
  const widest = Math.max(...sizes);
  const indexBits = 32 - Math.clz32(widest - 1);
  // A sweep measures every value of a column, and packs the indices of a point into 64 bits.
  const isSwept = problem.mayReorder && widest <= 16 && n * indexBits <= 64;
  const chunk = isSwept ? kernel.CHUNK : 0;
  // A pick is written before it is known whether it stays.
  const picksPerLevel = chunk * widest + 1;
  return {
    columnCount: n,
    stride,
    rows,
    vectors,
    span: problem.span,
    labels,
    checkMask: problem.checkMask,
    nodeBudget: problem.nodeBudget,
    listCapacity,
    work: Number(problem.work),
    mayReorder: Number(problem.mayReorder),
    isComplex: Number(problem.isComplex),
    isPaired: Number(problem.isPaired),
    hasOutlines: Number(columns.some(({ partner }) => partner >= 0)),
    isSwept: Number(isSwept),

    firsts: f64(columns.map(({ values }) => values[0])),
    spacings: f64(columns.map(spacingOf)),
    sizes: i32(sizes),
    columnSyndromes: i32(columns.map(({ syndrome }) => syndrome)),
    tiers: i32(columns.map(({ tier }) => tier)),
    partners: i32(columns.map(({ partner }) => partner)),
    ranges: i32(columns.flatMap(({ ranges }) => ranges.flat())),

    columns: u8(n * kernel.COLUMN_BYTES),
    matrices: f64(matrices * n * rows),
    levels: u8(matrices * n * kernel.LEVEL_BYTES),
    coupling: f64(matrices * n * stride),
    originals: f64(problem.isPaired ? kernel.GROUP * n * rows : 0),
    received: f64(vectors * rows),

    points: i32(n * vectors),
    syndromes: i32(vectors),
    distances: f64(vectors),
    margins: f64(vectors),
    listedLabels: i32(labels),
    listedDistances: f64(labels),
    listedPoints: i32(n * listCapacity),
    pointSyndromes: i32(listCapacity),
    pointDistances: f64(listCapacity),
    nodesOfVector: f64(problem.work ? vectors : 0),
    tree: f64(n * (n + 3)),
    nodes: f64(1),
    limitHits: f64(1),
    listBound: f64(1),

    places: i32(labels),
    indices: i32(n),
    centres: f64(n * stride),
    sums: i32(32),

    lanes: f32((rows + n) * kernel.BLOCK),
    taps: f32(n * (rows + n)),
    slicers: u8(n * kernel.SLICER_BYTES),
    tallies: u8((kernel.BLOCK / 4) * kernel.TALLY_BYTES),
    twoCentres: f64(2 * stride),
    unsettled: i32(vectors),

    pairs: u8(isSwept ? n * Math.ceil(widest / 2) * kernel.PAIR_BYTES : 0),
    queries: u8(chunk * kernel.QUERY_BYTES),
    sweptNodes: u8(n * chunk * (kernel.NODE_BYTES + 8 * stride)),
    picks: u8(n * picksPerLevel * kernel.PICK_BYTES),
    picksPerLevel,
    indexBits,
  };
}
