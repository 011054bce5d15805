import type { PointLister } from '@stc/codec/internal';
import type { Engine } from '@stc/core';
import type { FrameCode } from './code.js';
import { FARTHEST, PointLists } from './lists.js';
import { fillErasure } from './repair.js';
import type { GraphSignals } from './signals.js';

/** A list that lacks the right point with this probability reaches so many N0 farther. */
const MISSING = 0.2;
const WIDENING = 4;
/** A codeword whose checks hold rests if it is this sure of its choice, or while all goes well. */
const CERTAIN = 0.999;
const LIKELY = 0.8;
/** So few violated checks may be the fault of one or two points that no list holds. */
const FEW_CHECKS = 6;
/** Decoding is given up after so many rounds without progress, or sooner if nothing moves. */
const PATIENCE = 20;
const AT_REST = 0.002;

export interface ReceiverSetup {
  readonly frame: FrameCode;
  readonly codewords: GraphSignals;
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
 * frame is nearer. Otherwise the codewords in violated checks get lists, and all others are taken as
 * right, until a round brings no progress. A list grows when the checks agree with none of its points.
 */
export class GraphReceiver {
  /** The decision, as `[step][field]`. */
  readonly members: Int32Array;
  readonly lists: PointLists;
  rounds = 0;

  constructor(private readonly setup: ReceiverSetup) {
    const { frame, codewords, engine } = setup;
    this.members = new Int32Array(frame.code.nodes * codewords.signals.memberFields.length);
    this.lists = new PointLists(frame, codewords, engine);
  }

  /** Decodes the frame that the detector has received. `noise` gives the variance of a sample. */
  decode(detector: PointLister, noise: () => number): Outcome {
    const { lists, members } = this;
    const { decoder } = lists;
    this.rounds = 0;
    lists.holdNearest(detector, members);
    if (decoder.unmet === 0) return 'met';
    lists.begin(noise());
    this.passAmongSuspects();
    if (!this.isOver()) this.passAmongAll();
    lists.writeChoices(members);
    if (decoder.unmet === 0) return 'met';
    while (decoder.unmet <= FEW_CHECKS && fillErasure(decoder, this.setup.frame.labels, members));
    return decoder.unmet === 0 ? 'forced' : 'unmet';
  }

  private isOver(): boolean {
    return this.lists.decoder.unmet === 0 || this.rounds === this.setup.rounds;
  }

  /** A lone wrong codeword violates two checks, so where errors are few, those suspects go first. */
  private passAmongSuspects(): void {
    const { decoder } = this.lists;
    const { frame, reach } = this.setup;
    const { length } = frame.code.checks;
    // Any error violates a long check, so those tell nothing of where it lies.
    const long = Math.min(frame.longChecks, 1);
    if (3 * decoder.unmet < length) {
      this.list(2 + long, reach);
      this.round(LIKELY, 1);
    }
    for (let before = length / 2; decoder.unmet < before && !this.isOver();) {
      before = decoder.unmet;
      this.list(1 + long, reach);
      this.round(LIKELY, 1);
    }
  }

  private passAmongAll(): void {
    const { decoder } = this.lists;
    const { frame, reach } = this.setup;
    const { nodes, checks } = frame.code;
    this.list(0, reach);
    let [fewest, least, before, idle, wide] = [decoder.unmet, Infinity, Infinity, 0, reach];
    while (idle < PATIENCE && !this.isOver()) {
      const uncertainty = this.round(idle === 0 ? LIKELY : CERTAIN, MISSING);
      const { unmet } = decoder;
      const isAtRest = Math.abs(uncertainty - before) <= AT_REST * uncertainty;
      const hasGained = unmet < fewest || uncertainty < (1 - AT_REST) * least;
      idle = hasGained ? 0 : idle + (isAtRest ? PATIENCE / 4 : 1);
      // Where nearly all is clear and yet checks fail, something other than noise has struck.
      const isNearlyDone =
        unmet <= Math.max(FEW_CHECKS, checks.length / 4) && uncertainty < nodes / 8;
      if (unmet >= fewest && isNearlyDone && wide < FARTHEST) {
        wide = Math.min(wide + Math.max(WIDENING, wide / 2), FARTHEST);
        this.list(
          1 + Math.min(frame.longChecks, 1),
          unmet <= FEW_CHECKS ? wide : Math.min(wide, reach + WIDENING),
        );
        idle = Math.min(idle, 1);
      }
      [fewest, least, before] = [
        Math.min(fewest, unmet),
        Math.min(least, uncertainty),
        uncertainty,
      ];
    }
  }

  /** Visits the codewords in turn, until every check is met. Sums their chances of being wrong. */
  private round(certain: number, missing: number): number {
    const { lists } = this;
    const { decoder, reaches } = lists;
    const { certainties } = decoder;
    const { schedules } = this.setup.frame.code;
    const schedule = schedules[this.rounds++ % schedules.length];
    let uncertainty = 0;
    for (let k = 0; k < schedule.length && decoder.unmet > 0; k++) {
      const step = schedule[k];
      if (certainties[step] <= certain || decoder.unmetAt(step) > 0) {
        decoder.visit(step);
        if (decoder.missing(step) > missing) {
          lists.extend(step, Math.min(reaches[step] + WIDENING, FARTHEST));
        }
      }
      uncertainty += 1 - certainties[step];
    }
    return uncertainty;
  }

  /** Lists the codewords that violate at least so many checks. */
  private list(violated: number, reach: number): void {
    const { lists } = this;
    for (let step = 0; step < lists.reaches.length; step++) {
      if (lists.decoder.unmetAt(step) >= violated) lists.extend(step, reach);
    }
  }
}
