/*
 * Between two points a curve is no straight line. On the scale ln(−ln(1 − rate)), which undoes the
 * saturation of long frames, its slope changes by a nearly constant factor for each dB: by 1 in
 * fading, by 10^0.1 in noise alone, and by less than 1 towards a floor. The slopes on either side
 * give that factor, and with it another crossing.
 */

/** A point by its rate, as a share of that of a receiver that guesses. */
export interface Stop {
  readonly snrDb: number;
  readonly share: number;
}

/** The logarithm of the factor where no neighbour tells it: for noise alone, and for a code's cliff. */
const UNKNOWN = { perDb: Math.LN10 / 10, perSlope: 0.2 };

/** For a factor that is itself not constant. */
const SAFETY = 1.25;

const heightOf = (share: number): number => Math.log(-Math.log1p(-Math.min(1, share)));

const slopeOf = (a: Stop, b: Stop): number =>
  (heightOf(a.share) - heightOf(b.share)) / (b.snrDb - a.snrDb);

/** How far the true crossing of `share` may lie below and above that of the straight line, in dB. */
export function bendOf(
  [before, above, below, after]: [Stop | undefined, Stop, Stop, Stop | undefined],
  share: number,
  straightDb: number,
): { low: number; high: number } {
  const width = below.snrDb - above.snrDb;
  const slope = slopeOf(above, below);
  // After a point at which every frame failed, the fall may come as late as it likes.
  if (!Number.isFinite(slope)) return { low: 0, high: below.snrDb - straightDb };
  const seen = [
    before && Math.log(slope / slopeOf(before, above)) / ((below.snrDb - before.snrDb) / 2),
    after && Math.log(slopeOf(below, after) / slope) / ((after.snrDb - above.snrDb) / 2),
  ].filter((growth): growth is number => Number.isFinite(growth));
  // A curve that is still shallow at a low rate cannot have been getting steeper fast.
  const guess = Math.min(
    Math.max(UNKNOWN.perDb, UNKNOWN.perSlope * slope),
    slope / Math.max(1, -Math.log(2 * share)),
  );
  const fallen = (heightOf(above.share) - heightOf(share)) / (slope * width);
  const shifts = (seen.length > 0 ? seen : [-Math.min(guess, UNKNOWN.perDb), guess]).map(
    (growth) => {
      const way = growth
        ? Math.log1p(fallen * Math.expm1(growth * width)) / growth
        : fallen * width;
      return SAFETY * (above.snrDb + way - straightDb);
    },
  );
  return {
    low: Math.min(straightDb - above.snrDb, -Math.min(0, ...shifts)),
    high: Math.min(below.snrDb - straightDb, Math.max(0, ...shifts)),
  };
}
