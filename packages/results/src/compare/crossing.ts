import { InputError } from '@stc/core';
import type { Crossing, Measure, Point, Target } from '../types.js';
import { bendOf, type Stop } from './bend.js';

type Rates = { readonly snrDb: number } & Readonly<Partial<Record<Measure, number>>>;

type Bounds = Readonly<Partial<Record<`${Measure}${'Low' | 'High'}`, number>>>;

/** What `crossingAt` reads of a curve. Only the SNRs and the rates are needed. */
export interface RateCurve {
  readonly points: readonly (Rates & Bounds & Pick<Point, 'groups'>)[];
  readonly crossing?: Crossing;
  readonly plan?: { readonly target?: Target };
  readonly setup?: { readonly seed: number };
}

/** An SNR, with a 95% interval where the curve supports one. */
export interface SnrEstimate {
  readonly snrDb: number;
  readonly low?: number;
  readonly high?: number;
  /** How much of either side of the interval allows for the bend of the curve between its points. */
  readonly bend?: { readonly low: number; readonly high: number };
  /** True if the points around the crossing hold only a handful of errors. */
  readonly isRough?: boolean;
  /** How each group of frames pulls the estimate. `gainOver` pairs curves of one seed by it. */
  readonly pulls?: { readonly seed: number; readonly groups: readonly number[] };
}

/** A point with errors, by the logarithms of its rate and its bounds. Unknown bounds are NaN. */
interface LogPoint {
  readonly snrDb: number;
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly groups?: readonly number[];
}

/** A rate whose bounds lie further apart than this factor rests on fewer than about 8 errors. */
const ROUGH = 5;

/**
 * The SNR at which a curve first falls to `rate`, on a straight line in log rate between the two
 * points around it. Undefined unless measured points, both with errors, lie on either side. If the
 * simulator searched for that very rate, this is what it found.
 * @example
 * snrAt(curve, 1e-3); // 28.56
 */
export function snrAt(
  curve: { readonly points: readonly Rates[] },
  rate: number,
  measure: Measure = 'fer',
): number | undefined {
  return crossingAt(curve, rate, measure)?.snrDb;
}

/**
 * `snrAt`, with a 95% interval. Neighbouring points meet the same channels, so they are taken to
 * err together: the interval runs from where the lower bounds cross to where the upper ones do, and
 * further by as much as the curve may bend away from the straight line.
 * @example
 * const { snrDb, low, high } = crossingAt(curve, 1e-3) ?? {};
 */
export function crossingAt(
  curve: RateCurve,
  rate: number,
  measure: Measure = 'fer',
): SnrEstimate | undefined {
  if (!(rate > 0 && rate <= 1)) {
    throw new InputError(`An error rate must be above 0 and at most 1, not ${rate}.`);
  }
  const points = logPoints(curve, measure);
  const level = Math.log(rate);
  const { crossing, plan, setup } = curve;
  const paired = (...parts: [LogPoint, number][]): Pick<SnrEstimate, 'pulls'> => {
    const groups = pullsOf(parts);
    return groups && setup ? { pulls: { seed: setup.seed, groups } } : {};
  };
  if (crossing && plan?.target?.rate === rate && plan.target.measure === measure) {
    const doubt = (point: LogPoint): number =>
      point.high - point.low + Math.abs(point.value - level);
    const [anchor] = points.toSorted((a, b) => doubt(a) - doubt(b));
    return { ...crossing, ...(anchor && paired([anchor, 1])) };
  }
  const at = points.findIndex(
    ({ value }, i) => value === level || (value > level && points[i + 1]?.value < level),
  );
  if (at < 0) return undefined;
  const [above, below = above] = points.slice(at);
  const share = above.value === level ? 0 : (above.value - level) / (above.value - below.value);
  const snrDb = above.snrDb + share * (below.snrDb - above.snrDb);
  const low = boundAt(points, 'low', level);
  const high = boundAt(points.toReversed(), 'high', level);
  const spread = (1 - share) * (above.high - above.low) + share * (below.high - below.low);
  const estimate = { snrDb, ...(spread > Math.log(ROUGH) && { isRough: true }) };
  if (!(low <= snrDb && snrDb <= high && Number.isFinite(high - low))) return estimate;
  const ceiling = measure === 'ber' ? 0.5 : 1;
  const stop = ({ snrDb, value }: LogPoint): Stop => ({ snrDb, share: Math.exp(value) / ceiling });
  const firm = (point?: LogPoint): Stop | undefined =>
    point && point.high - point.low <= Math.log(ROUGH) ? stop(point) : undefined;
  const bend =
    share > 0
      ? bendOf(
          [firm(points[at - 1]), stop(above), stop(below), firm(points[at + 2])],
          rate / ceiling,
          snrDb,
        )
      : { low: 0, high: 0 };
  return {
    ...estimate,
    low: low - bend.low,
    high: high + bend.high,
    bend,
    ...paired([above, 1 - share], [below, share]),
  };
}

function logPoints({ points }: RateCurve, measure: Measure): LogPoint[] {
  return points
    .filter((point) => (point[measure] ?? 0) > 0)
    .map((point) => ({
      snrDb: point.snrDb,
      value: Math.log(point[measure]!),
      low: Math.log(point[`${measure}Low`] ?? NaN),
      high: Math.log(point[`${measure}High`] ?? NaN),
      groups: point.groups?.[measure],
    }))
    .sort((a, b) => a.snrDb - b.snrDb);
}

/**
 * Where the line through one bound of the points, walked in the order given, first meets `level`.
 * If that lies before the first point, the line goes on towards it from the nearest point whose
 * rate clearly differs. NaN if there is none.
 */
function boundAt(points: readonly LogPoint[], bound: 'low' | 'high', level: number): number {
  const sign = bound === 'low' ? 1 : -1;
  const next = points.findIndex((point) => sign * (point[bound] - level) <= 0);
  if (next < 0) return NaN;
  const [a, b] = [points[next - 1], points[next]];
  if (a) return a.snrDb + ((a[bound] - level) / (a[bound] - b[bound])) * (b.snrDb - a.snrDb);
  const far = points.find((point) => point.high < b.low || point.low > b.high);
  if (!far) return NaN;
  return b.snrDb + ((level - b[bound]) * (far.snrDb - b.snrDb)) / (far.value - b.value);
}

/** For each group of frames, its share of the errors less its due, mixed over the points. */
function pullsOf(parts: readonly [point: LogPoint, share: number][]): number[] | undefined {
  const size = parts[0][0].groups?.length;
  if (!size || parts.some(([{ groups }]) => groups?.length !== size)) return undefined;
  const pulls = new Array<number>(size).fill(0);
  for (const [{ groups = [] }, share] of parts) {
    const total = groups.reduce((sum, errors) => sum + errors, 0);
    groups.forEach((errors, i) => (pulls[i] += share * (errors / total - 1 / size)));
  }
  return pulls;
}
