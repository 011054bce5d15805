import type { NearestPoints, PointLister } from '@stc/codec/internal';
import { exp } from '@stc/core/internal';
import type { NonbinaryListDecoder } from '@stc/ldpc';
import type { Labels } from './labels.js';

/** The most points in the list of one codeword. */
export const LIST_LIMIT = 4000;
/** Costs are rounded to this many steps for each N0, so that a table gives their likelihoods. */
const STEPS = 64;
/** Wide lists reach this many times as far. */
const WIDENING = 2;
/** With a greater share of its checks violated, a frame lacks more than a few points in its lists. */
const NEARLY_DONE = 1 / 4;
/** So few violated checks may be the fault of one or two points that no list holds. */
const FEW_CHECKS = 6;

export interface ReceiverSetup {
  readonly lists: NonbinaryListDecoder;
  readonly checks: number;
  readonly steps: number;
  readonly memberFields: number;
  readonly labels: Labels;
  readonly rounds: number;
  readonly reach: number;
}

/**
 * Message passing that lists only where it must. If the nearest points meet every check, no other
 * frame is nearer. Otherwise the suspects, which are the codewords in violated checks, get lists,
 * and all others are taken as right. Each time that a round brings no progress, more is listed:
 * first every codeword, then the suspects with a wider reach, and at last every codeword with that.
 * If a few checks still fail, they name the points that the lists lacked.
 */
export class GraphReceiver {
  /** The decision, as `[step][field]`. */
  readonly members: Int32Array;
  rounds = 0;
  cutLists = 0;

  private readonly nearestLabels: Int32Array;
  /** How far each codeword has been listed, in units of the noise. */
  private readonly reaches: Float64Array;
  /** The weight of what each list leaves out, beside 1 for its nearest point. */
  private readonly doubts: Float64Array;
  /** `[step][entry][field]`. */
  private readonly listed: Int32Array;
  private readonly likelihoods: Float32Array;
  private detector!: PointLister;
  private nearest!: NearestPoints;
  private noise = 0;

  constructor(private readonly setup: ReceiverSetup) {
    const { steps, memberFields, reach } = setup;
    this.members = new Int32Array(steps * memberFields);
    this.nearestLabels = new Int32Array(steps);
    this.doubts = new Float64Array(steps);
    this.reaches = new Float64Array(steps);
    this.listed = new Int32Array(steps * LIST_LIMIT * memberFields);
    const length = Math.ceil(STEPS * WIDENING * reach) + 1;
    this.likelihoods = Float32Array.from({ length }, (_, k) => exp(-k / STEPS));
  }

  /** Decodes the frame that the detector has received. `noise` is the variance of a complex sample. */
  decode(detector: PointLister, noise: () => number): boolean {
    const { lists, steps, memberFields, labels } = this.setup;
    const { members, nearestLabels, listed } = this;
    this.detector = detector;
    this.nearest = detector.findNearest(members);
    for (let step = 0; step < steps; step++) {
      nearestLabels[step] = labels.ofMember.field(members, step, 0);
    }
    lists.hold(nearestLabels);
    this.rounds = 0;
    this.cutLists = 0;
    if (lists.unmet === 0) return true;

    this.noise = noise();
    this.iterate();
    for (let step = 0; step < steps; step++) {
      if (lists.choices[step] < 0) continue;
      const from = (step * LIST_LIMIT + lists.choices[step]) * memberFields;
      for (let k = 0; k < memberFields; k++) members[step * memberFields + k] = listed[from + k];
    }
    if (lists.unmet > 0 && lists.unmet <= FEW_CHECKS) this.mendOne();
    const isMet = lists.unmet === 0;
    while (lists.unmet > 0 && lists.unmet <= FEW_CHECKS && this.mendOne());
    return isMet;
  }

  /**
   * Moves one codeword to the label that its checks ask for: the one that violates the most, and
   * among those the one whose list leaves out the most. Returns whether there was any.
   */
  private mendOne(): boolean {
    const { lists, steps, memberFields, labels } = this.setup;
    const { doubts, members } = this;
    let [culprit, most] = [-1, 0];
    for (let step = 0; step < steps; step++) {
      if (lists.remedy(step) === 0) continue;
      const unmet = lists.unmetAt(step);
      if (unmet < most || (unmet === most && doubts[step] <= doubts[culprit])) continue;
      [culprit, most] = [step, unmet];
    }
    if (culprit < 0) return false;
    const change = lists.remedy(culprit);
    lists.amend(culprit, change);
    for (let k = 0; k < memberFields; k++) {
      members[culprit * memberFields + k] ^= labels.toMember.share(change, 0, k);
    }
    return true;
  }

  private iterate(): void {
    const { lists, checks, rounds, reach } = this.setup;
    this.reaches.fill(0);
    this.doubts.fill(0);
    let fewest = lists.unmet;
    while (this.rounds < rounds) {
      this.list('suspects', reach);
      const hasChanged = this.round();
      if (lists.unmet === 0 || this.rounds === rounds) return;
      if (lists.unmet < fewest) {
        fewest = lists.unmet;
        continue;
      }
      const isNearlyDone = lists.unmet <= Math.max(FEW_CHECKS, NEARLY_DONE * checks);
      const hasGrown =
        this.list('all', reach) ||
        (isNearlyDone &&
          (this.list('suspects', WIDENING * reach) ||
            (!hasChanged && this.list('all', WIDENING * reach))));
      if (!hasChanged && !hasGrown) return;
    }
  }

  /** Visits the codewords in turn, until every check is met. Returns whether any choice changed. */
  private round(): boolean {
    const { lists, steps } = this.setup;
    let hasChanged = false;
    for (let step = 0; step < steps && lists.unmet > 0; step++) {
      if (lists.visit(step)) hasChanged = true;
    }
    this.rounds++;
    return hasChanged;
  }

  /** Lists those codewords that have not been listed so far. Returns whether there were any. */
  private list(which: 'suspects' | 'all', reach: number): boolean {
    const { lists, steps } = this.setup;
    let hasGrown = false;
    for (let step = 0; step < steps; step++) {
      if (this.reaches[step] >= reach) continue;
      if (which === 'suspects' && lists.unmetAt(step) === 0) continue;
      this.reaches[step] = reach;
      hasGrown = true;
      if (this.nearest.margins[step] <= reach * this.noise) this.listOne(step, reach);
    }
    return hasGrown;
  }

  private listOne(step: number, reach: number): void {
    const { lists, memberFields } = this.setup;
    const { ofMember } = this.setup.labels;
    const { likelihoods, listed, noise } = this;
    const limit = this.nearest.costs[step] + reach * noise;
    const { count: found, members, costs, bound } = this.detector.listPoints(step, limit);
    const count = Math.min(found, LIST_LIMIT);
    if (count < found || bound < limit) this.cutLists++;
    if (count < 2) return;

    // The engines agree on every bit of a list, but not on the last of the nearest point's cost.
    let least = costs[0];
    for (let i = 1; i < count; i++) if (costs[i] < least) least = costs[i];
    const { labels, weights } = lists;
    const scale = STEPS / noise;
    const last = Math.round(STEPS * reach);
    for (let i = 0, at = step * lists.stride; i < count; i++, at++) {
      labels[at] = ofMember.field(members, i, 0);
      weights[at] = likelihoods[Math.min(((costs[i] - least) * scale + 0.5) >>> 0, last)];
    }
    for (let k = 0, at = step * LIST_LIMIT * memberFields; k < count * memberFields; k++) {
      listed[at + k] = members[k];
    }
    // About as many points lie just beyond the list's edge as within it.
    const edge = Math.min(Math.max(Math.round((bound - least) * scale), 0), last);
    this.doubts[step] = count * likelihoods[edge];
    lists.takeList(step, count, this.doubts[step]);
  }
}
