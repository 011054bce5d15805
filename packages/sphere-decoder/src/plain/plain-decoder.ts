import type { SphereDecoder } from '../contracts.js';
import type { Problem } from '../problem.js';
import { Factor } from './factor.js';
import { LabelList, NearestPoint } from './goals.js';
import { TreeSearch } from './tree-search.js';

/** The plain twin: one tree search for each question, on any alphabets. */
export class PlainDecoder implements SphereDecoder {
  readonly matrices: Float64Array;
  readonly received: Float64Array;
  readonly points: Int32Array;
  readonly syndromes: Int32Array;
  readonly distances: Float64Array;
  readonly margins: Float64Array;
  readonly listedLabels: Int32Array;
  readonly listedDistances: Float64Array;
  listBound = Infinity;

  private readonly factors: Factor[];
  private readonly search: TreeSearch;
  private readonly nearest: NearestPoint;
  private readonly list: LabelList;

  constructor(private readonly problem: Problem) {
    const { rows, vectors, matrices, labels } = problem;
    const n = problem.columns.length;
    this.matrices = new Float64Array(matrices * n * rows);
    this.received = new Float64Array(vectors * rows);
    this.points = new Int32Array(n * vectors);
    this.syndromes = new Int32Array(vectors);
    this.distances = new Float64Array(vectors);
    this.margins = new Float64Array(vectors);
    this.factors = Array.from(
      { length: matrices },
      (_, m) => new Factor(problem, this.matrices.subarray(m * n * rows)),
    );
    this.search = new TreeSearch(problem);
    this.nearest = new NearestPoint(n);
    this.list = new LabelList(labels);
    this.listedLabels = this.list.labels;
    this.listedDistances = this.list.distances;
  }

  get nodes(): number {
    return this.search.nodes;
  }

  get limitHits(): number {
    return this.search.limitHits;
  }

  prepare(): void {
    for (const factor of this.factors) factor.update();
    this.search.nodes = this.search.limitHits = 0;
  }

  findNearest(): void {
    for (let vector = 0; vector < this.problem.vectors; vector++) {
      const distance = this.findInCoset(vector, 0, 0);
      const other = Math.min(this.search.bound, this.nearest.runnerUp);
      this.distances[vector] = distance;
      this.margins[vector] = other > distance ? other - distance : 0;
    }
  }

  findInCoset(vector: number, syndrome: number, mask: number, radius = Infinity): number {
    const { nearest, problem } = this;
    nearest.clear();
    this.aim(vector, syndrome & mask, mask);
    this.search.run(nearest, radius);
    if (nearest.distance === Infinity) return Infinity;
    for (let j = 0; j < nearest.indices.length; j++) {
      this.points[j * problem.vectors + vector] = nearest.indices[j];
    }
    this.syndromes[vector] = nearest.syndrome;
    return (this.distances[vector] = nearest.distance);
  }

  listLabels(vector: number, radius: number): number {
    const { list, search } = this;
    list.count = 0;
    this.aim(vector, 0, 0);
    search.run(list, radius);
    this.listBound = list.count === this.problem.labels ? Infinity : search.bound;
    return list.count;
  }

  private aim(vector: number, syndrome: number, mask: number): void {
    const { span, rows, checkMask } = this.problem;
    const factor = this.factors[Math.floor(vector / span)];
    this.search.aim(factor, this.received, vector * rows, syndrome, mask | checkMask);
  }
}
