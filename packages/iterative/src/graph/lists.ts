import type { NearestPoints, PointLister } from '@stc/codec/internal';
import type { Engine } from '@stc/core';
import { exp } from '@stc/core/internal';
import { ListDecoder } from '@stc/ldpc/internal';
import type { FrameCode } from './code.js';

/** The most points in the list of one codeword, and in all lists of a frame. */
const CAPACITY = 4096;
const MOST_ENTRIES = 2 ** 22;
/** Costs are rounded to this many steps for each N0, so that a table gives their likelihoods. */
const STEPS = 32;
/** Noise hardly ever gives a point this cost. Beyond it, something else is the likelier cause. */
const OUTLIER = 14;
/** No list reaches farther. */
export const FARTHEST = 48;

const LIKELIHOODS = Float32Array.from({ length: STEPS * FARTHEST + 1 }, (_, k) =>
  exp(-Math.min(k / STEPS, OUTLIER + (k / STEPS - OUTLIER) / 8)),
);

/** The likely points of each codeword, as a detector finds them and as the checks see them. */
export class PointLists {
  readonly decoder: ListDecoder;
  /** How far each codeword has been listed, in units of the noise. Infinity once it was cut short. */
  readonly reaches: Float64Array;
  cut = 0;

  /** `[entry][field]`, beside the decoder's weights. */
  private readonly members: Int32Array;
  private readonly views: Int32Array;
  private detector!: PointLister;
  private nearest!: NearestPoints;
  private noise = 0;
  private unlisted = 0;

  constructor(
    private readonly frame: FrameCode,
    private readonly memberFields: number,
    engine: Engine,
  ) {
    const { nodes } = frame.code;
    const entries = Math.min(2 * nodes * CAPACITY, MOST_ENTRIES);
    this.decoder = new ListDecoder(frame.code, { capacity: CAPACITY, entries }, engine);
    this.members = new Int32Array(entries * memberFields);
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

  /** Lists a codeword this far, unless it has been. Returns whether it had not. */
  extend(step: number, reach: number): boolean {
    if (this.reaches[step] >= reach) return false;
    if (this.reaches[step] === 0) this.unlisted--;
    this.reaches[step] = reach;
    if (this.nearest.margins[step] <= reach * this.noise) this.list(step, reach);
    return true;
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
    const { decoder, memberFields: fields, members: kept, noise } = this;
    const { viewsOfMember } = this.frame.labels;
    const limit = this.nearest.costs[step] + reach * noise;
    const { count, members, costs, bound } = this.detector.listPoints(step, limit);
    if (count < 2) return;

    // The engines agree on every bit of a list, but not on the last of the nearest point's cost.
    let least = costs[0];
    for (let i = 1; i < count; i++) if (costs[i] < least) least = costs[i];
    const scale = STEPS / noise;
    const asked = Math.round(STEPS * reach);
    let edge =
      bound < limit ? Math.min(Math.max(Math.round((bound - least) * scale), 0), asked) : asked;
    const { labels, weights, used } = decoder;
    // What is left is shared with the codewords that have no list yet, and with later, longer lists.
    const room = Math.min(CAPACITY, Math.floor((weights.length - used) / (this.unlisted / 2 + 16)));
    let taken = 0;
    for (let last = asked; ; edge = last = Math.min(edge, last) - STEPS / 2) {
      let i = (taken = 0);
      for (; i < count && taken < room; i++) {
        const cost = Math.min(((costs[i] - least) * scale + 0.5) >>> 0, asked);
        if (cost > last) continue;
        labels[taken] = viewsOfMember.field(members, i, 0);
        weights[used + taken] = LIKELIHOODS[cost];
        for (let k = 0; k < fields; k++)
          kept[(used + taken) * fields + k] = members[i * fields + k];
        taken++;
      }
      if (i === count || edge < STEPS / 2) break;
    }
    if (edge < asked) {
      this.cut++;
      this.reaches[step] = Infinity;
    }
    // About as many points lie just beyond the list's edge as within it.
    if (taken > 0) decoder.takeList(step, taken, taken * LIKELIHOODS[edge]);
  }
}
