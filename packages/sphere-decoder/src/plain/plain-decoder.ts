import type { ListSphereDecoder } from '../contracts.js';
import { requireVector, type Problem } from '../problem.js';
import { Factor } from './factor.js';
import { ComplexFactor } from './factor-pairs.js';
import { LabelList, NearestPoint, PointList } from './goals.js';
import { TreeSearch, type Goal } from './tree-search.js';

/** The plain twin: one tree search for each question, on any alphabets. */
export class PlainDecoder implements ListSphereDecoder {
  readonly matrices: Float64Array;
  readonly received: Float64Array;
  readonly points: Int32Array;
  readonly syndromes: Int32Array;
  readonly distances: Float64Array;
  readonly margins: Float64Array;
  readonly listedLabels: Int32Array;
  readonly listedDistances: Float64Array;
  readonly pointList: PointList;
  readonly nodesOfVector: Float64Array;
  listBound = Infinity;
  nodes = 0;

  private readonly tree: Float64Array;
  private readonly factors: Factor[];
  private readonly search: TreeSearch;
  private readonly nearest: NearestPoint;
  private readonly labelList: LabelList;

  constructor(private readonly problem: Problem) {
    const { rows, vectors, matrices, labels, listCapacity } = problem;
    const n = problem.columns.length;
    this.matrices = new Float64Array(matrices * n * rows);
    this.received = new Float64Array(vectors * rows);
    this.points = new Int32Array(n * vectors);
    this.syndromes = new Int32Array(vectors);
    this.distances = new Float64Array(vectors);
    this.margins = new Float64Array(vectors);
    const Kind = problem.isComplex ? ComplexFactor : Factor;
    this.factors = Array.from(
      { length: matrices },
      (_, m) => new Kind(problem, this.matrices.subarray(m * n * rows, (m + 1) * n * rows)),
    );
    this.tree = new Float64Array(n * (n + 3));
    this.search = new TreeSearch(problem);
    this.nearest = new NearestPoint(n);
    this.labelList = new LabelList(labels);
    this.pointList = new PointList(n, listCapacity);
    this.listedLabels = this.labelList.labels;
    this.listedDistances = this.labelList.distances;
    this.nodesOfVector = new Float64Array(problem.work ? vectors : 0);
  }

  get limitHits(): number {
    return this.search.limitHits;
  }

  prepare(): void {
    for (const factor of this.factors) factor.update();
    this.nodes = this.search.limitHits = 0;
    this.nodesOfVector.fill(0);
  }

  findNearest(): void {
    for (let vector = 0; vector < this.problem.vectors; vector++) {
      const distance = this.findInCoset(vector, 0, 0);
      const other = Math.min(this.search.bound, this.nearest.runnerUp);
      this.distances[vector] = distance;
      this.margins[vector] = other > distance ? other - distance : 0;
    }
  }

  findPoints(): void {
    this.findNearest();
  }

  measure(): void {
    // The tree searches have left every distance exact.
  }

  findInCoset(vector: number, syndrome: number, mask: number, radius = Infinity): number {
    const { nearest, problem } = this;
    nearest.clear();
    this.run(nearest, vector, radius, syndrome & mask, mask);
    if (nearest.distance === Infinity) return Infinity;
    for (let j = 0; j < nearest.indices.length; j++) {
      this.points[j * problem.vectors + vector] = nearest.indices[j];
    }
    this.syndromes[vector] = nearest.syndrome;
    return (this.distances[vector] = nearest.distance);
  }

  listLabels(vector: number, radius: number): number {
    const { labelList: list } = this;
    list.count = 0;
    this.run(list, vector, radius);
    this.listBound = list.count === this.problem.labels ? Infinity : this.search.bound;
    return list.count;
  }

  listPoints(vector: number, radius: number, syndrome = 0, mask = 0): number {
    const { pointList: list } = this;
    list.count = 0;
    list.cut = Infinity;
    this.run(list, vector, radius, syndrome & mask, mask);
    this.listBound = Math.min(list.cut, this.search.bound);
    return list.count;
  }

  treeOf(vector: number): Float64Array {
    const { problem, tree } = this;
    const factor = this.factors[Math.floor(requireVector(problem, vector) / problem.span)];
    const n = factor.order.length;
    factor.order.forEach((column, level) => {
      const centre = factor.along(level, this.received, vector * problem.rows);
      tree.set([column, factor.weights[level], centre], level * (n + 3));
      tree.set(factor.coupling.subarray(column * n, column * n + level), level * (n + 3) + 3);
    });
    return tree;
  }

  private run(goal: Goal, vector: number, radius: number, syndrome = 0, mask = 0): void {
    const { span, rows, checkMask, work } = this.problem;
    requireVector(this.problem, vector);
    const factor = this.factors[Math.floor(vector / span)];
    this.search.aim(factor, this.received, vector * rows, syndrome, mask | checkMask);
    const nodes = this.search.run(goal, radius);
    this.nodes += nodes;
    if (work) this.nodesOfVector[vector] += nodes;
  }
}
