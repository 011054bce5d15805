// The slots of src/soft/single-tree-search.ts. The two values of a bit share one SIMD vector.
import { greater, LEVEL_BYTES, levelAt } from './level';
import {
  bitAt,
  bits,
  bounds,
  columnCount,
  costs,
  high,
  least,
  levels,
  llrs,
  low,
  path,
  priors,
  reach,
} from './memory';

export let best: f64 = 0;

export function clear(): void {
  const endless = f64x2.splat(Infinity);
  best = Infinity;
  for (let place = 0; place < bits; place++) {
    const bit = load<i32>(bitAt + (place << 2)) << 3;
    const prior = load<f64>(priors + bit);
    const cost = f64x2.pmax(f64x2.splat(0), f64x2(-prior, prior));
    const range = f64x2(-load<f64>(low + bit), load<f64>(high + bit));
    const at = place << 4;
    v128.store(costs + at, cost);
    v128.store(reach + at, v128.bitselect(f64x2.neg(endless), range, f64x2.eq(cost, endless)));
    v128.store(least + at, endless);
    v128.store(bounds + at, endless);
  }
}

export function take(metric: f64): void {
  if (metric < best) best = metric;
  const point = f64x2.splat(metric);
  const origin = f64x2.splat(best);
  const end = levels + columnCount * LEVEL_BYTES;
  let open = f64x2.splat(-Infinity);
  let place = bits;
  for (let at = levels; at < end; at += LEVEL_BYTES) {
    const level = levelAt(at);
    level.open = f64x2.extract_lane(open, 0);
    let own = f64x2.splat(-Infinity);
    for (const first = level.firstPlace; place > first;) {
      const pair = --place << 4;
      const isOwn = i32x4.eq(i32x4.splat(load<i32>(path + (place << 2)) & 1), i32x4(0, 0, 1, 1));
      // A lane of ones is NaN, which `pmin` and `pmax` pass over.
      const after = f64x2.pmin(v128.load(least + pair), v128.or(point, v128.not(isOwn)));
      const bound = f64x2.pmin(after, f64x2.add(origin, v128.load(reach + pair)));
      v128.store(least + pair, after);
      v128.store(bounds + pair, bound);
      open = f64x2.pmax(open, f64x2.sub(bound, v128.load(costs + pair)));
      own = f64x2.pmax(own, v128.or(bound, v128.not(isOwn)));
    }
    open = f64x2.pmax(open, v128.shuffle<f64>(open, open, 1, 0));
    // These two wait here for the way back down.
    level.radius = f64x2.extract_lane(open, 0);
    level.taken = f64x2.extract_lane(f64x2.pmax(own, v128.shuffle<f64>(own, own, 1, 0)), 0);
  }
  let limit = best;
  for (let at = end; at > levels;) {
    const level = levelAt((at -= LEVEL_BYTES));
    const own = level.taken;
    level.taken = limit;
    level.radius = greater(limit, level.radius);
    limit = greater(limit, own);
  }
}

export function write(): void {
  for (let place = 0; place < bits; place++) {
    const llr = load<f64>(least + (place << 4), 8) - load<f64>(least + (place << 4));
    store<f64>(llrs + (load<i32>(bitAt + (place << 2)) << 3), llr);
  }
}
