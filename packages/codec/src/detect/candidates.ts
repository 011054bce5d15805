import type { DetectorSetup, OpenDetector } from '@stc/core';
import { labelByLabel } from '../soft/label-by-label.js';
import type {
  Demapper,
  MemberBits,
  NearestPoints,
  PointList,
  PointLister,
  Receiver,
  Search,
} from './contracts.js';
import { withWorkOf } from './measure.js';
import { bitsIn } from '../signals/labelling.js';

/**
 * Where a whole list agrees on a bit, the rival is taken to cost as much as the list's last point,
 * and at least this many times the noise more than its first. A short list does miss near rivals.
 */
const NO_RIVAL = 5;

/** Lists are kept for later passes until they hold this many points. */
const MOST_KEPT = 2 ** 20;

function grown<Entries extends Int32Array | Float64Array>(array: Entries, length: number): Entries {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Entries)(2 * length);
  larger.set(array);
  return larger;
}

/** The lists of one frame, and all that follows from them. Each is made when it is first wanted. */
export class Candidates {
  private readonly fields: readonly number[];
  private readonly labels: number;
  /** `[step][label]`: the first entry of that list, or −1 if there is none yet; and its end. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  /** The first cost of each step. It is taken from all, so that it cannot drown a prior. */
  private readonly origins: Float64Array;
  private readonly bits: MemberBits;
  private readonly least: Float64Array;
  private members = new Int32Array();
  private costs = new Float64Array();
  private count = 0;

  constructor(
    private readonly detector: OpenDetector,
    private readonly setup: DetectorSetup,
  ) {
    ({ memberFields: this.fields, labels: this.labels } = setup.signals);
    this.starts = new Int32Array(setup.steps * this.labels);
    this.ends = this.starts.slice();
    this.origins = new Float64Array(setup.steps);
    const count = bitsIn(this.fields);
    const [priors, low, high, llrs] = [0, 1, 2, 3].map(() => new Float64Array(count));
    this.bits = { priors, low, high, llrs };
    this.least = new Float64Array(2 * count);
  }

  search(): Search & PointLister {
    const { steps } = this.setup;
    const labels = new Int32Array(steps);
    const nearest = { labels, costs: new Float64Array(steps), margins: new Float64Array(steps) };
    const list = {
      count: 0,
      labels: new Int32Array(),
      costs: new Float64Array(),
      members: new Int32Array(),
      bound: 0,
    };
    return withWorkOf(this.detector, {
      receive: this.receive,
      detect: this.detect,
      findNearest: (members: Int32Array) => this.findNearest(members, nearest),
      listPoints: (step: number, limit: number) => this.listPoints(step, limit, list),
    });
  }

  /** @param search A quicker way to the costs of labels, for frames without priors. */
  demapper(search?: Search): Demapper {
    const weigher = { receive: this.receive, weigh: this.weigh, bits: this.bits, search };
    return labelByLabel(withWorkOf(this.detector, weigher), this.setup);
  }

  private readonly receive: Receiver['receive'] = (reception) => {
    this.detector.receive(reception);
    this.origins.fill(NaN);
    this.forget();
  };

  private forget(): void {
    this.starts.fill(-1);
    this.count = 0;
  }

  private readonly add = (member: ArrayLike<number>, cost: number): void => {
    if (cost === Infinity) return;
    const { length } = this.fields;
    if (this.count === this.costs.length) {
      this.costs = grown(this.costs, this.count + 1);
      this.members = grown(this.members, this.costs.length * length);
    }
    for (let field = 0; field < length; field++)
      this.members[this.count * length + field] = member[field];
    this.costs[this.count++] = cost;
  };

  /** Makes sure of a list, and gives its place in `starts` and `ends`. */
  private place(step: number, label: number): number {
    const { detector, starts, origins } = this;
    const place = step * this.labels + label;
    if (starts[place] >= 0) return place;
    if (this.count > MOST_KEPT) this.forget();
    const start = this.count;
    if (detector.list) detector.list(step, label, this.add);
    else this.add([0], detector.detect!(step, label, new Int32Array(1)));
    if (Number.isNaN(origins[step]) && this.count > start) origins[step] = this.costs[start];
    starts[place] = start;
    this.ends[place] = this.count;
    return place;
  }

  private copyMember(entry: number, to: Int32Array, at: number): void {
    const { length } = this.fields;
    for (let field = 0; field < length; field++)
      to[at * length + field] = this.members[entry * length + field];
  }

  private readonly detect: Search['detect'] = (step, label, member) => {
    const place = this.place(step, label);
    let least = Infinity;
    member.fill(0);
    for (let entry = this.starts[place]; entry < this.ends[place]; entry++) {
      if (this.costs[entry] >= least) continue;
      least = this.costs[entry];
      this.copyMember(entry, member, 0);
    }
    return least;
  };

  private findNearest(members: Int32Array, nearest: NearestPoints): NearestPoints {
    members.fill(0);
    for (let step = 0; step < this.setup.steps; step++) {
      let [least, second] = [Infinity, Infinity];
      nearest.labels[step] = 0;
      for (let label = 0; label < this.labels; label++) {
        const place = this.place(step, label);
        for (let entry = this.starts[place]; entry < this.ends[place]; entry++) {
          const cost = this.costs[entry];
          second = Math.min(second, Math.max(least, cost));
          if (cost >= least) continue;
          least = cost;
          nearest.labels[step] = label;
          this.copyMember(entry, members, step);
        }
      }
      nearest.costs[step] = least;
      nearest.margins[step] = second > least ? second - least : 0;
    }
    return nearest;
  }

  /** A detector's list is all that it knows, so nothing counts as cut from it. */
  private listPoints(
    step: number,
    limit: number,
    list: { -readonly [Key in keyof PointList]: PointList[Key] },
  ): PointList {
    list.count = 0;
    list.bound = limit;
    for (let label = 0; label < this.labels; label++) {
      const place = this.place(step, label);
      const most = list.count + this.ends[place] - this.starts[place];
      list.labels = grown(list.labels, most);
      list.costs = grown(list.costs, most);
      list.members = grown(list.members, most * this.fields.length);
      for (let entry = this.starts[place]; entry < this.ends[place]; entry++) {
        if (this.costs[entry] > limit) continue;
        list.labels[list.count] = label;
        list.costs[list.count] = this.costs[entry];
        this.copyMember(entry, list.members, list.count++);
      }
    }
    return list;
  }

  private readonly weigh = (step: number, label: number, n0: number): number => {
    const { priors, llrs } = this.bits;
    const place = this.place(step, label);
    const { fields, members, costs, least } = this;
    let [best, nearest, farthest] = [Infinity, Infinity, -Infinity];
    for (let slot = 0; slot < least.length; slot++) least[slot] = Infinity;
    for (let entry = this.starts[place], end = this.ends[place]; entry < end; entry++) {
      let metric = (costs[entry] - this.origins[step]) / n0;
      if (metric < nearest) nearest = metric;
      if (metric > farthest) farthest = metric;
      for (let field = 0, bit = 0; field < fields.length; field++) {
        const word = members[entry * fields.length + field];
        for (let shift = fields[field] - 1; shift >= 0; shift--, bit++) {
          const against = (2 * ((word >> shift) & 1) - 1) * priors[bit];
          metric += (against + Math.abs(against)) / 2;
        }
      }
      if (metric < best) best = metric;
      for (let field = 0, slot = 0; field < fields.length; field++) {
        const word = members[entry * fields.length + field];
        for (let shift = fields[field] - 1; shift >= 0; shift--, slot += 2) {
          const own = slot + ((word >> shift) & 1);
          if (metric < least[own]) least[own] = metric;
        }
      }
    }
    const unseen = Math.max(NO_RIVAL, farthest - nearest);
    for (let bit = 0; bit < llrs.length; bit++) {
      const llr = least[2 * bit + 1] - least[2 * bit];
      llrs[bit] = Number.isFinite(llr) ? llr : priors[bit] + unseen * (Math.sign(llr) || 0);
    }
    return best;
  };
}
