import type { Goal } from './tree-search.js';

/** The nearest point: each one reached becomes the new radius. */
export class NearestPoint implements Goal {
  readonly labelMask = 0;
  readonly indices: Int32Array;
  syndrome = 0;
  distance = Infinity;
  /** The distance of the point that was nearest before this one. */
  runnerUp = Infinity;

  constructor(columns: number) {
    this.indices = new Int32Array(columns);
  }

  clear(): void {
    this.distance = this.runnerUp = Infinity;
  }

  reach(distance: number, syndrome: number, indices: Int32Array): number {
    this.runnerUp = this.distance;
    this.distance = distance;
    this.syndrome = syndrome;
    this.indices.set(indices);
    return distance;
  }
}

/** The least distance of each label. Once all labels are met, the worst of them is the radius. */
export class LabelList implements Goal {
  readonly labelMask: number;
  readonly labels: Int32Array;
  readonly distances: Float64Array;
  count = 0;
  /** Where each label stands in the list, if `labels` agrees; so clearing costs nothing. */
  private readonly places: Int32Array;

  constructor(labels: number) {
    this.labelMask = labels - 1;
    this.labels = new Int32Array(labels);
    this.distances = new Float64Array(labels);
    this.places = new Int32Array(labels);
  }

  reach(distance: number, syndrome: number, _indices: Int32Array, radius: number): number {
    const label = syndrome & this.labelMask;
    let place = this.places[label];
    if (place >= this.count || this.labels[place] !== label) {
      place = this.places[label] = this.count++;
      this.labels[place] = label;
      this.distances[place] = radius;
    }
    const wasWorst = this.distances[place] === radius;
    this.distances[place] = Math.min(this.distances[place], distance);
    if (!wasWorst || this.count < this.labels.length) return radius;
    return this.distances.reduce((worst, each) => Math.max(worst, each));
  }
}
