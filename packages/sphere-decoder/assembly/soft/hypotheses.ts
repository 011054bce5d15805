// The slots of src/soft/single-tree-search.ts.
import { bits, columnCount, high, levels, llrs, low, places, priors } from './memory';
import { greater, Level, LEVEL_BYTES, Place, PLACE_BYTES } from './records';

export let best: f64 = 0;

export function clear(): void {
  const endless = f64x2.splat(Infinity);
  best = Infinity;
  for (let at = places, end = at + bits * PLACE_BYTES; at < end; at += PLACE_BYTES) {
    const place = changetype<Place>(at);
    const bit = place.bit << 3;
    const prior = load<f64>(priors + bit);
    const range = f64x2(-load<f64>(low + bit), load<f64>(high + bit));
    place.costs = f64x2.pmax(f64x2.splat(0), f64x2(-prior, prior));
    place.reach = v128.bitselect(f64x2.neg(endless), range, f64x2.eq(place.costs, endless));
    place.least = endless;
    place.bounds = endless;
  }
}

// @inline
function largerLane(both: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(both, v128.shuffle<f64>(both, both, 1, 0)), 0);
}

export function take(metric: f64): void {
  if (metric < best) best = metric;
  const point = f64x2.splat(metric);
  const origin = f64x2.splat(best);
  const others = i32x4(1, 1, 0, 0);
  const foot = levels;
  let at = foot + columnCount * LEVEL_BYTES;
  let taken = origin;
  const end = at;
  while (at > foot) {
    const level = changetype<Level>((at -= LEVEL_BYTES));
    level.taken = largerLane(taken);
    let open = f64x2.splat(-Infinity);
    for (let own = level.places, last = level.placesEnd; own < last; own += PLACE_BYTES) {
      const place = changetype<Place>(own);
      // The lane of the other value becomes NaN, which `pmin` and `pmax` pass over.
      const other = i32x4.eq(v128.load32_splat(own, offsetof<Place>('value')), others);
      const least = f64x2.pmin(place.least, v128.or(point, other));
      const bounds = f64x2.pmin(least, f64x2.add(origin, place.reach));
      open = f64x2.pmax(open, f64x2.sub(bounds, place.costs));
      taken = f64x2.pmax(taken, v128.or(bounds, other));
      place.least = least;
      place.bounds = bounds;
    }
    level.open = largerLane(open);
  }
  // So far, `open` holds each level's own slots.
  for (let below = -Infinity; at < end; at += LEVEL_BYTES) {
    const level = changetype<Level>(at);
    const both = greater(below, level.open);
    level.open = below;
    level.radius = greater(level.taken, both);
    below = both;
  }
}

export function write(): void {
  for (let at = places, end = at + bits * PLACE_BYTES; at < end; at += PLACE_BYTES) {
    const least = changetype<Place>(at).least;
    const llr = f64x2.extract_lane(least, 1) - f64x2.extract_lane(least, 0);
    store<f64>(llrs + (changetype<Place>(at).bit << 3), llr);
  }
}
