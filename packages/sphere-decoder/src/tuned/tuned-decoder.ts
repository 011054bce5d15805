import { kernel } from '@stc/core/kernel';
import type { ListSphereDecoder } from '../contracts.js';
import { code } from '../generated/search.js';
import { requireVector, type Column, type Problem } from '../problem.js';
import { layoutOf, spacingOf, type Constant } from './layout.js';

interface Calls {
  setUp(): void;
  prepare(): void;
  findPoints(): void;
  measure(): void;
  writeTree(vector: number): void;
  findInCoset(vector: number, syndrome: number, mask: number, radius: number): number;
  listLabels(vector: number, radius: number): number;
  listPoints(vector: number, radius: number, syndrome: number, mask: number): number;
}

const searchKernel = kernel<Calls, Constant>(code);

/** The kernel finds a nearest value by rounding, and reads two rows at a time. */
export function suitsKernel({ columns, rows }: Problem): boolean {
  const isEven = (column: Column): boolean =>
    column.values.every((value, k, [first]) => value === first + k * spacingOf(column));
  return rows % 2 === 0 && columns.every(isEven);
}

/** The tuned twin: certifies most points in SIMD lanes, and searches for the rest. */
export function tunedDecoder(problem: Problem): ListSphereDecoder {
  const { calls, arrays } = searchKernel.instantiate(layoutOf(problem, searchKernel.constants()));
  const { listBound, nodes, limitHits } = arrays;
  calls.setUp();
  return {
    matrices: arrays.matrices,
    received: arrays.received,
    points: arrays.points,
    syndromes: arrays.syndromes,
    distances: arrays.distances,
    margins: arrays.margins,
    listedLabels: arrays.listedLabels,
    listedDistances: arrays.listedDistances,
    pointList: {
      points: arrays.listedPoints,
      syndromes: arrays.pointSyndromes,
      distances: arrays.pointDistances,
    },
    nodesOfVector: arrays.nodesOfVector,
    prepare: calls.prepare,
    findPoints: calls.findPoints,
    measure: calls.measure,
    findNearest() {
      calls.findPoints();
      calls.measure();
    },
    findInCoset: (vector, syndrome, mask, radius = Infinity) =>
      calls.findInCoset(requireVector(problem, vector), syndrome, mask, radius),
    listLabels: (vector, radius) => calls.listLabels(requireVector(problem, vector), radius),
    listPoints: (vector, radius, syndrome = 0, mask = 0) =>
      calls.listPoints(requireVector(problem, vector), radius, syndrome, mask),
    treeOf(vector) {
      calls.writeTree(requireVector(problem, vector));
      return arrays.tree;
    },
    get listBound() {
      return listBound[0];
    },
    get nodes() {
      return nodes[0];
    },
    get limitHits() {
      return limitHits[0];
    },
  };
}
