import type { NearestPoints, PointLister } from '@stc/codec/internal';
import type { Engine } from '@stc/core';
import { exp } from '@stc/core/internal';
import { ListDecoder } from '@stc/ldpc/internal';
import type { FrameCode } from './code.js';
import type { GraphSignals } from './signals.js';
import { LIST_CAPACITY, treeLister, type Points, type TreeLister } from './sweep/index.js';

/** The most points in all lists of a frame. */
const MOST_ENTRIES = 2 ** 21;
/** Costs are rounded to this many steps for each N0, so that a table gives their likelihoods. */
const STEPS = 32;
/** Noise hardly ever gives a point this cost. Beyond it, something else is the likelier cause. */
const OUTLIER = 14;
/** No list reaches farther. */
export const FARTHEST = 48;

const LIKELIHOODS = Float32Array.from({ length: STEPS * FARTHEST + 1 }, (_, k) =>
  exp(-Math.min(k / STEPS, OUTLIER + (k / STEPS - OUTLIER) / 8)),
);

/** Shortens a list, in place, to `room` entries at most. */
function cheapest({ count, costs, members }: Points, fields: number, room: number): Points {
  const bound = costs.slice(0, count).sort()[room];
  let kept = 0;
  for (let i = 0; i < count; i++) {
    if (!(costs[i] < bound)) continue;
    members.copyWithin(kept * fields, i * fields, (i + 1) * fields);
    costs[kept++] = costs[i];
  }
  return { count: kept, costs, members, bound };
}

/** The likely points of each codeword, as a detector finds them and as the checks see them. */
export class PointLists {
  readonly decoder: ListDecoder;
  /** How far each codeword has been listed, in units of the noise. Infinity once it was cut short. */
  readonly reaches: Float64Array;
  cut = 0;

  /** `[entry][field]`, beside the decoder's weights. */
  private readonly members: Int32Array;
  private readonly views: Int32Array;
  private readonly memberFields: number;
  private readonly listTree: TreeLister | undefined;
  private detector!: PointLister;
  private nearest!: NearestPoints;
  private noise = 0;
  private unlisted = 0;

  constructor(
    private readonly frame: FrameCode,
    { signals, levels }: GraphSignals,
    engine: Engine,
  ) {
    const { nodes } = frame.code;
    const entries = Math.min(nodes * LIST_CAPACITY, MOST_ENTRIES);
    this.decoder = new ListDecoder(frame.code, { capacity: LIST_CAPACITY, entries }, engine);
    this.memberFields = signals.memberFields.length;
    this.listTree = levels && treeLister(levels, signals.memberFields, engine);
    this.members = new Int32Array(entries * this.memberFields);
    this.views = new Int32Array(nodes);
    this.reaches = new Float64Array(nodes);
  }

  /** Holds each codeword at its nearest point, and writes those into `members`. */
  holdNearest(detector: PointLister, members: Int32Array): void {
    this.detector = detector;
    this.nearest = detector.findNearest(members);
    this.frame.labels.viewsOfMember.apply(members, this.views);
    this.decoder.hold(this.views);
    this.cut = 0;
  }

  /** Prepares for lists. `noise` is the variance of a complex sample. */
  begin(noise: number): void {
    this.noise = noise;
    this.unlisted = this.reaches.fill(0).length;
  }

  /** Lists a codeword this far, unless it has been. */
  extend(step: number, reach: number): void {
    if (this.reaches[step] >= reach) return;
    if (this.reaches[step] === 0) this.unlisted--;
    this.reaches[step] = reach;
    if (this.nearest.margins[step] <= reach * this.noise) this.list(step, reach);
  }

  /** Overwrites the members of the codewords that have lists with their choices. */
  writeChoices(members: Int32Array): void {
    const { memberFields: fields } = this;
    this.decoder.choices.forEach((entry, step) => {
      for (let k = 0; entry >= 0 && k < fields; k++) {
        members[step * fields + k] = this.members[entry * fields + k];
      }
    });
  }

  private list(step: number, reach: number): void {
    const { decoder, detector, listTree, memberFields: fields, noise } = this;
    const { labels, weights, used } = decoder;
    // What is left is shared with the codewords that have no list yet, and with later, longer lists.
    const room = Math.min(
      LIST_CAPACITY,
      Math.floor((weights.length - used) / (this.unlisted / 2 + 16)),
    );
    const nearest = this.nearest.costs[step];
    const limit = nearest + reach * noise;
    const found =
      listTree && detector.treeOf
        ? listTree(detector.treeOf(step), nearest, reach * noise)
        : detector.listPoints(step, limit);
    const { count, members, costs, bound } =
      found.count > room ? cheapest(found, fields, room) : found;
    if (bound < limit) {
      this.cut++;
      this.reaches[step] = Infinity;
    }
    if (count < 2) return;

    // The engines agree on every bit of a list, but not on the last of the nearest point's cost.
    let least = costs[0];
    for (let i = 1; i < count; i++) if (costs[i] < least) least = costs[i];
    const scale = STEPS / noise;
    const edge = Math.round(bound < limit ? Math.max(bound - least, 0) * scale : STEPS * reach);
    for (let i = 0; i < count; i++) {
      const cost = (costs[i] - least) * scale + 0.5;
      weights[used + i] = LIKELIHOODS[cost < edge ? cost | 0 : edge];
    }
    this.frame.labels.viewsOfMember.apply(members, labels, count);
    this.members.set(members.subarray(0, count * fields), used * fields);
    // About as many points lie just beyond the list's edge as within it.
    decoder.takeList(step, count, count * LIKELIHOODS[edge]);
  }
}
