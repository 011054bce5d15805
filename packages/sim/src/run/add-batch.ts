import type { SimulatedPoint } from '@stc/results';
import { addCount, addFailure, addUndetected, unite } from '@stc/results/internal';
import type { SimulatedCurve } from '../results.js';
import type { Batch } from './runner.js';

export interface Counting {
  readonly curve: SimulatedCurve;
  weightOf(frame: number): number;
  /** Given the errors so far, the frame before which the point ends, if that is known at `next`. */
  endAt(next: number): number;
}

/** Adds the frames of a batch to a point, up to exactly the frame that ends it. */
export function addBatch(point: SimulatedPoint, batch: Batch, counting: Counting): void {
  const { curve, weightOf, endAt } = counting;
  const { range, failures, limitHits, undetected, counters, transmissions } = batch;
  const from = range[0];
  let to = Math.min(range[1], endAt(from));
  const failed = new Set<number>();
  for (const failure of failures) {
    const [frame] = failure;
    if (frame >= to) break;
    failed.add(frame);
    addFailure(point, failure, weightOf(frame));
    to = Math.min(to, endAt(frame + 1));
  }
  // A point that was begun without a status would count only some of its undetected errors.
  if (undetected && point.frames === 0) point.undetectedErrors = 0;
  if (undetected && point.undetectedErrors !== undefined) {
    for (const frame of undetected) if (frame < to) addUndetected(point, weightOf(frame));
  }
  const counted = Object.entries(counters ?? {});
  for (let frame = from; frame < to && (point.counters || counted.length > 0); frame++) {
    const counts = counted.filter(([, values]) => values[frame - from] !== null);
    if (!point.counters && counts.length === 0) continue;
    const weight = weightOf(frame);
    for (const [name, values] of counts) {
      addCount((point.counters ??= {}), name, values[frame - from]!, weight);
    }
    // Frames before the first counter were not weighed, and a frame weighs 1 on average.
    const before = point.importance?.totalWeight ?? point.frames + frame - from;
    if (point.importance) point.importance.totalWeight = before + weight;
  }
  transmissions?.slice(0, to - from).forEach((sent, i) => {
    const zeros = (): number[] => new Array<number>(curve.setup.harq!).fill(0);
    point.transmissions ??= { right: zeros(), wrong: zeros() };
    point.transmissions[failed.has(from + i) ? 'wrong' : 'right'][sent - 1]++;
  });
  point.frames += to - from;
  point.bits = point.frames * curve.frameBits;
  point.codewords = point.frames * curve.frameCodewords;
  point.searchLimitHits += limitHits.filter((hit) => hit < to).length;
  point.frameRanges = unite([...point.frameRanges, [from, to]]);
}
