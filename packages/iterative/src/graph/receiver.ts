import type { PointLister } from '@stc/codec/internal';
import type { Engine } from '@stc/core';
import type { FrameCode } from './code.js';
import { FARTHEST, PointLists } from './lists.js';
import { fillErasure } from './repair.js';

/** A list that is widened reaches this many N0 farther. */
const WIDENING = 4;
/** A list is widened when it lacks the right point with this probability. */
const MISSING = 0.2;
/** A codeword that is this sure of its choice rests while its checks hold. */
const CERTAIN = 0.999;
/** With a greater share of its checks violated, a frame lacks more than a few points in its lists. */
const NEARLY_DONE = 1 / 4;
/** So few violated checks may be the fault of one or two points that no list holds. */
const FEW_CHECKS = 6;
/** Decoding is stuck after so many rounds in which the uncertainty has not fallen by this share. */
const PATIENCE = 6;
const PROGRESS = 0.01;

export interface ReceiverSetup {
  readonly frame: FrameCode;
  readonly memberFields: number;
  readonly rounds: number;
  readonly reach: number;
  readonly engine: Engine;
}

/**
 * The checks hold for the points that message passing chose, or only after codewords were erased and
 * filled in from them, which vouches for nothing, or not at all.
 */
export type Outcome = 'met' | 'forced' | 'unmet';

/**
 * Message passing that lists only where it must. If the nearest points meet every check, no other
 * frame is nearer. Otherwise the suspects, which are the codewords in violated checks, get lists,
 * and all others are taken as right, until a round brings no progress. A list grows when the checks
 * agree with none of its points.
 */
export class GraphReceiver {
  /** The decision, as `[step][field]`. */
  readonly members: Int32Array;
  readonly lists: PointLists;
  rounds = 0;

  constructor(private readonly setup: ReceiverSetup) {
    const { frame, memberFields, engine } = setup;
    this.members = new Int32Array(frame.code.nodes * memberFields);
    this.lists = new PointLists(frame, memberFields, engine);
  }

  /** Decodes the frame that the detector has received. `noise` gives the variance of a sample. */
  decode(detector: PointLister, noise: () => number): Outcome {
    const { lists, members } = this;
    const { decoder } = lists;
    this.rounds = 0;
    lists.holdNearest(detector, members);
    if (decoder.unmet === 0) return 'met';
    lists.begin(noise());
    this.iterate();
    lists.writeChoices(members);
    if (decoder.unmet === 0) return 'met';
    while (decoder.unmet <= FEW_CHECKS && fillErasure(decoder, this.setup.frame.labels, members));
    return decoder.unmet === 0 ? 'forced' : 'unmet';
  }

  private iterate(): void {
    const { decoder } = this.lists;
    const { frame, rounds, reach } = this.setup;
    const nearlyDone = Math.max(FEW_CHECKS, NEARLY_DONE * frame.code.checks.length);
    let [fewest, least, idle, wide] = [decoder.unmet, Infinity, 0, reach];
    this.extend('suspects', reach);
    while (this.rounds < rounds) {
      const uncertainty = this.round();
      if (decoder.unmet === 0) return;
      const hasFewer = decoder.unmet < fewest;
      idle = hasFewer || uncertainty < (1 - PROGRESS) * least ? 0 : idle + 1;
      fewest = Math.min(fewest, decoder.unmet);
      if (idle === 0) least = Math.min(least, uncertainty);
      if (hasFewer) this.extend('suspects', reach);
      else if (this.extend('all', reach)) [least, idle] = [Infinity, 0];
      else if (idle > 0 && decoder.unmet <= nearlyDone && wide < FARTHEST) {
        wide = Math.min(wide + Math.max(WIDENING, wide / 2), FARTHEST);
        this.extend(
          'suspects',
          decoder.unmet <= FEW_CHECKS ? wide : Math.min(wide, reach + WIDENING),
        );
      } else if (idle >= PATIENCE) return;
    }
  }

  /** Visits the codewords, forth or back, until every check is met. Sums their uncertainties. */
  private round(): number {
    const { lists } = this;
    const { decoder, reaches } = lists;
    const { certainties } = decoder;
    const { schedule } = this.setup.frame.code;
    const isBack = this.rounds++ % 2 === 1;
    let uncertainty = 0;
    for (let k = 0; k < schedule.length && decoder.unmet > 0; k++) {
      const step = schedule[isBack ? schedule.length - 1 - k : k];
      if (certainties[step] > CERTAIN && decoder.unmetAt(step) === 0) continue;
      decoder.visit(step);
      if (decoder.missing(step) > MISSING) {
        lists.extend(step, Math.min(reaches[step] + WIDENING, FARTHEST));
      }
      uncertainty += 1 - certainties[step];
    }
    return uncertainty;
  }

  /** Returns whether any codeword had not been listed so far. */
  private extend(which: 'suspects' | 'all', reach: number): boolean {
    const { lists } = this;
    let hasGrown = false;
    for (let step = 0; step < lists.reaches.length; step++) {
      if (lists.reaches[step] >= reach) continue;
      if (which === 'all' || lists.decoder.unmetAt(step) > 0) hasGrown = lists.extend(step, reach);
    }
    return hasGrown;
  }
}
