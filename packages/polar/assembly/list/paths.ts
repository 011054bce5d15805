// What happens at the leaves, and at the nodes that are decided whole. Bits are written at `out`.
import { flipped, hardDecision, height, llrs, metrics, origins, row, sums } from './memory';

/** The least of the lanes, in every lane. */
// @inline
function least(lanes: v128): v128 {
  const pairs = f32x4.pmin(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.pmin(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
}

// @inline
function most(lanes: v128): v128 {
  const pairs = f32x4.pmax(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.pmax(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
}

/** Charges the paths for the LLRs from `from` to `to` that are below 0. */
// @inline
export function freeze(from: usize, to: usize, out: usize): void {
  const step = row;
  const zero = f32x4.splat(0);
  for (let lane: usize = 0; lane < step; lane += 16) {
    let metric = v128.load(metrics + lane);
    for (let at = from + lane; at < to; at += step) {
      metric = f32x4.sub(metric, f32x4.pmin(v128.load(at), zero));
      v128.store(out + at - from, zero);
    }
    v128.store(metrics + lane, metric);
  }
}

/**
 * Takes the likelier bit for each LLR of a node without frozen inputs. If no path's cheapest change
 * could enter the list, that is what its leaves would decide one by one, and the result is true.
 */
// @inline
export function slice(from: usize, to: usize, out: usize): bool {
  const step = row;
  let best = f32x4.splat(Infinity);
  let worst = f32x4.splat(0);
  for (let lane: usize = 0; lane < step; lane += 16) {
    let weakest = f32x4.splat(Infinity);
    for (let at = from + lane; at < to; at += step) {
      const llr = v128.load(at);
      weakest = f32x4.pmin(weakest, f32x4.abs(llr));
      v128.store(out + at - from, hardDecision(llr));
    }
    const metric = v128.load(metrics + lane);
    const changed = f32x4.add(metric, weakest);
    v128.store(flipped + lane, changed);
    best = f32x4.pmin(best, changed);
    worst = f32x4.pmax(worst, metric);
  }
  return i32x4.all_true(f32x4.gt(best, most(worst)));
}

/** Bytes into the row at `values`, of the first lane that holds `wanted`. */
// @inline
function find(values: usize, wanted: v128): usize {
  let found = 0;
  for (let lane: usize = 0; lane < row; lane += 16) {
    found |= i32x4.bitmask(f32x4.eq(v128.load(values + lane), wanted)) << (i32(lane) >> 2);
  }
  return ctz(found) << 2;
}

/** After `slice` at a leaf, lets the paths' other bits replace the paths that they beat. */
export function split(out: usize): void {
  const step = row;
  const lastOrigins = origins + height * step;
  for (;;) {
    let best = f32x4.splat(Infinity);
    let worst = f32x4.splat(0);
    for (let lane: usize = 0; lane < step; lane += 16) {
      best = f32x4.pmin(best, v128.load(flipped + lane));
      worst = f32x4.pmax(worst, v128.load(metrics + lane));
    }
    best = least(best);
    worst = most(worst);
    if (v128.any_true(f32x4.ge(best, worst))) return;
    const from = find(flipped, best);
    const to = find(metrics, worst);
    v128.store32_lane(metrics + to, best, 0);
    store<f32>(flipped + to, Infinity);
    store<f32>(flipped + from, Infinity);
    store<i32>(out + to, load<i32>(out + from) ^ i32.MIN_VALUE);
    store<i32>(sums + to, load<i32>(sums + from));
    for (let at = lastOrigins; at > origins; at -= step) store<i32>(at + to, load<i32>(at + from));
  }
}

// @inline
export function addToSums(out: usize, place: i32): void {
  for (let lane: usize = 0; lane < row; lane += 16) {
    const bit = i32x4.shr_u(v128.load(out + lane), place);
    v128.store(sums + lane, v128.xor(v128.load(sums + lane), bit));
  }
}

export function followParityCheck(out: usize, place: i32): void {
  for (let lane: usize = 0; lane < row; lane += 16) {
    const bit = v128.and(i32x4.shl(v128.load(sums + lane), place), i32x4.splat(i32.MIN_VALUE));
    const against = f32x4.pmin(v128.xor(v128.load(llrs + row + lane), bit), f32x4.splat(0));
    v128.store(metrics + lane, f32x4.sub(v128.load(metrics + lane), against));
    v128.store(out + lane, bit);
  }
}
