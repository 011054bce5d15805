/*
 * The search for the SNR of an error rate. Each move follows from the counts so far and from
 * nothing else, so threads and interruptions cannot change it.
 */
import { exp } from '@stc/core/internal';
import type { Crossing, Target } from '@stc/results';
import { effectiveErrors, endOfPass, type SearchStep } from '@stc/results/internal';
import type { SimulatedCurve } from '../results.js';
import { approach, floorOf } from './approach.js';
import {
  between,
  bracketOf,
  ceilingOf,
  doubtOf,
  isAbove,
  marginOf,
  ROUGH_ERRORS,
  toMark,
} from './marks.js';
import type { Mark, Wish } from './marks.js';
import { GROWTH, tangentAt, type Tangent } from './tangent.js';

/** The next step, or the answer. With neither, `maxFrames` was too few. */
export type Move = Pick<SimulatedCurve, 'searchStep' | 'crossing' | 'errorFloor'>;

const MOST_POINTS = 60;
const MOST_DB = 300;

/** The most that one step of the approach should drop in height. */
const FALL = { plain: 2.5, weighted: 5 };

/** An anchor lies within this height of the target. */
const ANCHOR_REACH = 0.5;

/** A floor that this many errors cannot tell from the target counts as above it. */
const FLOOR_ERRORS = 1000;

/** A point is given up after this many times the frames that its errors would take at the target. */
const PATIENCE = { rough: 1.5, fine: 8 };

/** Importance sampling pays below this frame error rate, if it gives errors this much faster. */
const WEIGHTING = { belowFer: 6e-3, leastSpeedUp: 3 };

/** Whether importance sampling would repay its tuning, for a target and the points around it. */
export function isRare({ measure, rate }: Target): boolean {
  return rate <= (measure === 'fer' ? 2e-3 : 1e-4);
}

export function nextMove(curve: SimulatedCurve): Move {
  return new Search(curve, curve.plan.target!).move();
}

class Search {
  private readonly marks: Mark[];
  /** The frame error rate that goes with the target. */
  private readonly targetFer: number;
  private readonly weightingPays: boolean;

  constructor(
    private readonly curve: SimulatedCurve,
    private readonly target: Target,
  ) {
    this.marks = curve.points
      .filter(({ frames }) => frames > 0)
      .map((point) => toMark(point, target));
    const nearest = this.marks
      .toSorted((a, b) => Math.abs(a.height) - Math.abs(b.height) || 0)
      .map(({ point }) => point);
    const ratio = nearest[0] && nearest[0].fer / nearest[0][target.measure];
    this.targetFer = Math.min(1, target.rate * (ratio || 1));
    const tried = nearest.find(({ importance }) => importance);
    const plainErrors = tried && tried.frames * Math.min(this.targetFer, tried.fer);
    const isSlow = tried && effectiveErrors(tried) < WEIGHTING.leastSpeedUp * plainErrors!;
    const isDoubtful = curve.points.some((point) => point.hasNoProposal);
    this.weightingPays = curve.importance && !isSlow && !isDoubtful;
  }

  move(): Move {
    const bracket = bracketOf(this.marks);
    const floor = bracket ? undefined : floorOf(this.marks);
    if (floor) return this.settleFloor(floor);
    const fall = this.weightingPays ? FALL.weighted : FALL.plain;
    const { crossing, wishes }: Tangent = bracket
      ? this.narrow(...bracket)
      : { wishes: approach(this.curve, this.marks, fall) };
    if (crossing && marginOf(crossing) <= this.target.precisionDb) return { crossing };
    // A wish for a new point may fall on one that was not enough to go by. Then that one grows.
    const [searchStep] = [false, true].flatMap((insist) =>
      wishes.slice(insist ? -1 : 0).flatMap((wish) => this.stepFor(wish, insist) ?? []),
    );
    if (searchStep && this.marks.length < MOST_POINTS) return { searchStep };
    return crossing ? { crossing } : {};
  }

  /** A floor close to the target may yet lie below it. */
  private settleFloor(last: Mark): Move {
    const errors = GROWTH * effectiveErrors(last.point);
    const isOpen = !isAbove(last) && errors < GROWTH * FLOOR_ERRORS;
    const searchStep = isOpen && this.stepFor({ ...last, errors });
    if (searchStep) return { searchStep };
    const [{ point }, { measure }] = [last, this.target];
    const [low, high] = [point[`${measure}Low`], point[`${measure}High`]];
    return { errorFloor: { rate: point[measure], low, high } };
  }

  /** The bracket holds the crossing whatever the curve's shape. On a cliff, it is all that is needed. */
  private narrow(above: Mark, below: Mark): Tangent {
    const [low, high] = [above.snrDb, below.snrDb];
    const bracket: Crossing = { snrDb: (low + high) / 2, low, high };
    // A plain point is too dear to take further, where a weighted one would do.
    const usable = this.marks.filter(
      ({ point, height }) => point.importance || !this.isWeighted(height),
    );
    const rank = (mark: Mark): number => 2 * doubtOf(mark) + Math.abs(mark.height);
    const [anchor] = usable
      .filter(({ height }) => Math.abs(height) <= ANCHOR_REACH)
      .sort((a, b) => rank(a) - rank(b));
    const { crossing = bracket, wishes }: Tangent = anchor
      ? tangentAt(anchor, usable, this.target.precisionDb)
      : { wishes: [{ snrDb: between(above, below, 0), height: 0, errors: 2 * ROUGH_ERRORS }] };
    return { crossing: marginOf(crossing) < marginOf(bracket) ? crossing : bracket, wishes };
  }

  private isWeighted(height: number): boolean {
    return this.weightingPays && this.targetFer * exp(Math.min(height, 100)) < WEIGHTING.belowFer;
  }

  /** Undefined if the point already has all that the wish asks, or all the frames that it may. */
  private stepFor(wish: Wish, insist = false): SearchStep | undefined {
    if (!(Math.abs(wish.snrDb) <= MOST_DB)) return undefined;
    const importance = this.isWeighted(wish.height);
    const at = (snrDb: number): Mark | undefined => this.marks.find((mark) => mark.snrDb === snrDb);
    let perDb = 100;
    while (perDb * this.target.precisionDb < 5) perDb *= 10;
    let snrDb = at(wish.snrDb)?.snrDb ?? Math.round(wish.snrDb * perDb) / perDb + 0;
    if (importance && at(snrDb) && !at(snrDb)!.point.importance) {
      snrDb = Math.round(snrDb * perDb + 1) / perDb;
    }
    const point = at(snrDb)?.point;
    const has = point ? effectiveErrors(point) : 0;
    // Near its ceiling, a rate is known by the frames that do not fail.
    const rough = ROUGH_ERRORS / Math.min(1, 2 * (1 - this.target.rate / ceilingOf(this.target)));
    const errors = Math.ceil(Math.max(wish.errors, rough, insist ? 2 * has : 0));
    const patience = point ? PATIENCE.fine : PATIENCE.rough;
    const frames = endOfPass(this.curve, Math.ceil((patience * errors) / this.targetFer));
    const maxFrames = Math.min(this.curve.plan.maxFrames, frames);
    if (point && (has >= errors || point.frames >= maxFrames)) return undefined;
    return { snrDb, errors, maxFrames, importance };
  }
}
