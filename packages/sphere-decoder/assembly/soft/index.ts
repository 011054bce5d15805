// The tuned twin of src/soft/single-tree-search.ts.
import { best, clear, take, write } from './hypotheses';
import { centres, columnCount, levels, places, status, tree, values, words } from './memory';
import { greater, Level, LEVEL_BYTES, Place, PLACE_BYTES } from './records';

export * from './memory';

let nodesLeft: i32 = 0;

export function run(label: i32, n0: f64, nodeBudget: i32): f64 {
  const n = columnCount;
  const rowBytes = (n + (n & 1)) << 3;
  const top = centres + (n - 1) * rowBytes;
  for (let k = 0, row = tree; k < n; k++, row += (n + 3) << 3) {
    const level = changetype<Level>(levels + k * LEVEL_BYTES);
    level.values = values + (level.first << 3);
    level.valuesEnd = values + (level.end << 3);
    level.words = words + (level.table << 2);
    level.partnerLevel = changetype<Level>(levels + level.partner * LEVEL_BYTES);
    level.places = places + level.firstPlace * PLACE_BYTES;
    level.placesEnd = places + level.endPlace * PLACE_BYTES;
    level.coupling = row + 24;
    level.centres = centres + k * rowBytes;
    level.weight = load<f64>(row, 8) / n0;
    level.taken = level.open = level.radius = Infinity;
    store<f64>(top + (k << 3), load<f64>(row, 16));
  }
  nodesLeft = nodeBudget;
  clear();
  const root = changetype<Level>(levels + (n - 1) * LEVEL_BYTES);
  const centre = load<f64>(top + ((n - 1) << 3));
  visit(root, (n - 1) << 3, centre, firstAbove(root, centre), 0, label);
  write();
  store<i32>(status, nodesLeft);
  return best;
}

/** The address of the first value that is not below the centre. */
// @inline
function firstAbove(level: Level, centre: f64): usize {
  const first = level.values;
  const end = level.valuesEnd;
  let count = i64x2.splat(0);
  let at = first;
  do count = i64x2.sub(count, f64x2.lt(v128.load(at), f64x2.splat(centre)));
  while ((at += 16) < end);
  return first + ((i32x4.extract_lane(count, 0) + i32x4.extract_lane(count, 2)) << 3);
}

// @inline
function leastMetric(level: Level, centre: f64, above: usize): f64 {
  const gap = greater(load<f64>(above - 8) - centre, centre - load<f64>(above));
  return level.weight * gap * gap;
}

// @inline
function movedCentre(level: Level, lower: i32, value: f64): f64 {
  return load<f64>(level.centres + lower) - load<f64>(level.coupling + lower) * value;
}

/** `own` is the offset of the level's centre in its row. */
function visit(level: Level, own: i32, centre: f64, up: usize, above: f64, syndrome: i32): void {
  const table = level.words + ((level.stride * level.partnerLevel.index) << 2);
  let down = up - 8;
  while (true) {
    const goesDown = -(<i32>(centre - load<f64>(down) <= load<f64>(up) - centre));
    const at = up + ((down - up) & goesDown);
    down -= 8 & goesDown;
    up += 8 & ~goesDown;
    const value = load<f64>(at);
    const error = centre - value;
    let metric = above + level.weight * error * error;
    if (!(metric < level.radius)) return;

    const index = (<i32>(at - level.values)) >> 3;
    const next = syndrome ^ (-(index & 1) & level.syndrome);
    const word = load<i32>(table + (index << 2));
    if (((word >>> 31) | (popcnt(level.rule & next) & 1)) != 0) continue;
    let limit = level.taken;
    for (let own = level.places, end = level.placesEnd; own < end; own += PLACE_BYTES) {
      const place = changetype<Place>(own);
      const bit = popcnt((place.wordMask & word) ^ (place.syndromeMask & next)) & 1;
      place.value = bit;
      metric += load<f64>(own + (bit << 3), offsetof<Place>('costs'));
      limit = greater(limit, load<f64>(own + (bit << 3), offsetof<Place>('bounds')));
    }
    const radius = greater(limit, level.open);
    if (!(metric < radius)) continue;
    if (--nodesLeft < 0) return;
    if (own == 0) {
      take(metric);
      continue;
    }

    const below = changetype<Level>(changetype<usize>(level) - LEVEL_BYTES);
    const moved = movedCentre(level, own - 8, value);
    const start = firstAbove(below, moved);
    let floor = metric + leastMetric(below, moved, start);
    if (own > 8 && load<f64>(below.coupling + own - 16) == 0) {
      const second = changetype<Level>(changetype<usize>(below) - LEVEL_BYTES);
      const its = movedCentre(level, own - 16, value);
      floor += leastMetric(second, its, firstAbove(second, its));
    }
    if (!(floor < radius)) continue;
    level.index = index;
    below.taken = limit;
    below.radius = radius;
    for (let lower = 0; lower < own - 8; lower += 16) {
      const shift = f64x2.mul(v128.load(level.coupling + lower), f64x2.splat(value));
      v128.store(below.centres + lower, f64x2.sub(v128.load(level.centres + lower), shift));
    }
    visit(below, own - 8, moved, start, metric, next);
    if (nodesLeft < 0) return;
  }
}
