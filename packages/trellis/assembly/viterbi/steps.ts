// Three ways to take one step. Each turns the costs at `before` and the metrics at `row` into the
// costs at `after`. None records who won: the traceback works that out for the one path it needs.
import { bundles, entering, first, inputs, states } from './memory';

/** Any trellis, and any step that forbids branches. */
export function stepBranches(before: usize, row: usize, after: usize, flags: usize): void {
  const starts = first;
  const records = entering;
  for (let slot = 0, count = states; slot < count; slot++) {
    let best = f64x2.splat(Infinity);
    const end = records + (load<i32>(starts + (slot << 2), 4) << 4);
    for (let at = records + (load<i32>(starts + (slot << 2)) << 4); at < end; at += 16) {
      if (flags && !load<u8>(flags + load<i32>(at, 8))) continue;
      const total = load<f64>(before + load<i32>(at)) + load<f64>(row + load<i32>(at, 4));
      best = f64x2.pmin(best, f64x2.splat(total));
    }
    v128.store64_lane(after + (slot << 3), best, 0);
  }
}

function gather(row: usize, low: i32, high: i32): v128 {
  return v128.load64_lane(row + high, v128.load64_zero(row + low), 1);
}

/** Four slots share their sources. `bundles` is [4 slots][source][source offset, 4 label offsets]. */
export function stepFans(before: usize, row: usize, after: usize): void {
  const span = inputs * 20;
  let at = bundles;
  for (const last = after + (states << 3); after < last; after += 32) {
    let a = f64x2.splat(Infinity);
    let b = a;
    const end = at + span;
    do {
      const cost = v128.load64_splat(before + load<i32>(at));
      const low = inline.always(gather(row, load<i32>(at, 4), load<i32>(at, 8)));
      const high = inline.always(gather(row, load<i32>(at, 12), load<i32>(at, 16)));
      a = f64x2.pmin(a, f64x2.add(cost, low));
      b = f64x2.pmin(b, f64x2.add(cost, high));
      at += 20;
    } while (at < end);
    v128.store(after, a);
    v128.store(after, b, 16);
  }
}

/**
 * Eight slots share their sources, and each source reaches them on consecutive labels.
 * `bundles` is [8 slots][source][source offset, first label offset].
 */
export function stepRuns(before: usize, row: usize, after: usize): void {
  const span = inputs << 3;
  let at = bundles;
  for (const last = after + (states << 3); after < last; after += 64) {
    let a = f64x2.splat(Infinity);
    let b = a;
    let c = a;
    let d = a;
    const end = at + span;
    do {
      const cost = v128.load64_splat(before + load<i32>(at));
      const run = row + load<i32>(at, 4);
      a = f64x2.pmin(a, f64x2.add(cost, v128.load(run)));
      b = f64x2.pmin(b, f64x2.add(cost, v128.load(run, 16)));
      c = f64x2.pmin(c, f64x2.add(cost, v128.load(run, 32)));
      d = f64x2.pmin(d, f64x2.add(cost, v128.load(run, 48)));
      at += 8;
    } while (at < end);
    v128.store(after, a);
    v128.store(after, b, 16);
    v128.store(after, c, 32);
    v128.store(after, d, 48);
  }
}
