/* The first part of a search: rough points, until the target surely lies between two of them. */
import { convertSnr } from '@stc/channel';
import { InputError } from '@stc/core';
import type { SimulatedCurve } from '../results.js';
import { isAbove, isBelow, ROUGH_ERRORS, type Mark, type Wish } from './marks.js';

const STRIDE_DB = { first: 4, most: 16 };

const LOWEST_DB = -100;

/** A curve has a floor if, at a high SNR, a long way has not halved its rate. */
const FLOOR = { fromDb: 80, overDb: 20, fall: 0.7 };

/** One more point, beyond the first or the last. `fall` is the most that it should drop in height. */
export function approach(curve: SimulatedCurve, marks: readonly Mark[], fall: number): Wish[] {
  if (marks.length === 0) {
    return [{ snrDb: startingSnr(curve), height: Infinity, errors: ROUGH_ERRORS }];
  }
  const last = marks.at(-1)!;
  if (marks.some(isAbove)) {
    const isStarved = last.point.stop === 'max-frames' && last.point.frames >= curve.plan.maxFrames;
    return isStarved ? [] : [beyond(marks.toReversed(), 1, Math.max(-1.2, last.height - fall))];
  }
  if (marks[0].snrDb > LOWEST_DB) return [beyond(marks, -1, 1)];
  throw new InputError(`${curve.scheme} is not above the target at any SNR. Lower the target.`);
}

/** The last mark, if the curve has levelled off there. */
export function floorOf(marks: readonly Mark[]): Mark | undefined {
  const last = marks.at(-1);
  if (!last || last.snrDb < FLOOR.fromDb || isBelow(last)) return undefined;
  const earlier = marks.findLast(({ snrDb }) => snrDb <= last.snrDb - FLOOR.overDb);
  return earlier && earlier.height - last.height < FLOOR.fall ? last : undefined;
}

/** A step outwards from the first of the marks, towards a height. */
export function beyond([end, ...others]: readonly Mark[], direction: 1 | -1, height: number): Wish {
  const gap = others.length > 0 ? Math.abs(end.snrDb - others[0].snrDb) : STRIDE_DB.first / 2;
  const other = others.find((mark) => mark.low > end.high || mark.high < end.low);
  const slope = other ? (other.height - end.height) / (end.snrDb - other.snrDb) : NaN;
  const isKnown = slope > 0 && slope < Infinity;
  const needed = isKnown ? Math.max(0.5, Math.abs(end.height - height)) / slope : Infinity;
  const snrDb = end.snrDb + direction * Math.min(needed, 2 * gap, STRIDE_DB.most);
  return { snrDb, height, errors: ROUGH_ERRORS };
}

/**
 * A little above where the rate meets the capacity of a clear channel: 3 dB for each bit. More
 * antennas fade less, and their steep curves make a start that is too high dear.
 */
function startingSnr({ bpcu, rate, tx, rx, snrAs }: SimulatedCurve): number {
  const streams = Math.min(tx, rx);
  const marginDb = 12 / Math.max(2, streams);
  return Math.round(convertSnr((3 * bpcu) / streams + marginDb, 'rx', snrAs, bpcu, rate));
}
