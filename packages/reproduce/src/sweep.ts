import { simulate, type Measure, type SimulatedCurve, type SimulateOptions } from '@stc/sim';
import type { Points } from './estimates.js';

/** The rates that a curve must fall below. */
export type Targets = Partial<Record<Measure, number>>;

export interface Sweep extends Omit<SimulateOptions, 'snrDb' | 'resume'> {
  readonly from: number;
  /** The longest step between points, in dB. */
  readonly step: number;
  readonly targets: Targets;
}

/** The last point costs most, so it aims only just below the target. */
const AIM = 0.75;
const GRID = 0.25;
const MOST_POINTS = 60;

/** Where to measure next, until points lie on both sides of every target. */
export function nextSnr({ points }: Points, targets: Targets, step: number): number | undefined {
  const [first, last] = [points[0], points.at(-1)!];
  const goals = Object.entries(targets) as [Measure, number][];
  if (goals.some(([measure, rate]) => first[measure]! <= rate)) return first.snrDb - step;
  const before = points.findLast(({ snrDb }) => snrDb <= last.snrDb - step) ?? first;
  const distances = goals
    .filter(([measure, rate]) => last[measure]! >= rate)
    .map(([measure, rate]) => {
      const slope = Math.log(before[measure]! / last[measure]!) / (last.snrDb - before.snrDb);
      return slope > 0 ? Math.log(last[measure]! / (AIM * rate)) / slope : step;
    });
  if (distances.length === 0) return undefined;
  const distance = Math.max(...distances);
  // One long step is cheaper than a full one and a very short one.
  return last.snrDb + (distance > 1.5 * step ? step : Math.ceil(distance / GRID) * GRID);
}

/** Measures a curve, point by point, as far as its targets. */
export async function sweep({ from, step, targets, ...options }: Sweep): Promise<SimulatedCurve> {
  const snrDb = [from];
  for (let resume: SimulatedCurve | undefined; ;) {
    resume = await simulate({ ...options, snrDb, resume });
    options.signal?.throwIfAborted();
    const next = nextSnr(resume, targets, step);
    if (next === undefined || snrDb.length === MOST_POINTS) return resume;
    snrDb.push(next);
  }
}
