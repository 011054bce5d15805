// The tuned twin of src/nonbinary/plain-passing.ts.
import {
  beliefs,
  counts,
  edgeChecks,
  edgeCoefficients,
  edgeNodes,
  edgeShifts,
  held,
  incoming,
  labels,
  nextInCheck,
  nodeStarts,
  omitted,
  products,
  size,
  spectra,
  starts,
  stride,
  terms,
  totals,
  weights,
  width,
} from './memory';
import { firstStages, laterStages } from './transform';

export * from './memory';

const FLOOR: f32 = 1.0 / 4194304.0;

// @inline
function word(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

// @inline
function fill(start: usize, bytes: usize, value: f32): void {
  const values = f32x4.splat(value);
  for (let at = start; at < start + bytes; at += 64) {
    v128.store(at, values);
    v128.store(at, values, 16);
    v128.store(at, values, 32);
    v128.store(at, values, 48);
  }
}

/** −1 where an odd number of bits is set, and else 1. */
// @inline
function sign(bits: i32): v128 {
  return i32x4.splat(0x3f800000 | (popcnt<i32>(bits) << 31));
}

/** `beliefs` is free until the node has listened, and holds the spectra of the other edges. */
function listen(edge: i32, message: usize): void {
  const bytes: usize = width << 2;
  const others = beliefs;
  let end = others;
  for (let other = word(nextInCheck, edge); other != edge; other = word(nextInCheck, other)) {
    store<usize>(end, spectra + other * bytes);
    end += (<usize>(word(counts, word(edgeNodes, other)) != 0)) << 2;
  }
  const known = <i32>load<u8>(held + word(edgeChecks, edge));
  if (end == others) {
    fill(message, bytes, FLOOR * <f32>width);
    store<f32>(message + (known << 2), <f32>width + FLOOR * <f32>width);
    return;
  }
  const low = v128.shuffle<f32>(sign(0), sign(known & 4), 0, 4, 0, 4);
  const lanes = f32x4.mul(low, v128.shuffle<f32>(sign(0), sign(known & 8), 0, 0, 4, 4));
  const second = sign(known & 1);
  const third = sign(known & 2);
  for (let at: usize = 0; at < bytes; at += 64) {
    let a = f32x4.mul(lanes, sign(known & (<i32>(at >> 2))));
    let b = f32x4.mul(a, second);
    let c = f32x4.mul(a, third);
    let d = f32x4.mul(b, third);
    let other = others;
    do {
      const from = load<usize>(other) + at;
      a = f32x4.mul(a, v128.load(from));
      b = f32x4.mul(b, v128.load(from, 16));
      c = f32x4.mul(c, v128.load(from, 32));
      d = f32x4.mul(d, v128.load(from, 48));
    } while ((other += 4) < end);
    firstStages(message + at, a, b, c, d);
  }
  laterStages(message, bytes);
  const floor = f32x4.splat(FLOOR * <f32>width);
  for (let at = message; at < message + bytes; at += 64) {
    v128.store(at, f32x4.add(f32x4.abs(v128.load(at)), floor));
    v128.store(at, f32x4.add(f32x4.abs(v128.load(at, 16)), floor), 16);
    v128.store(at, f32x4.add(f32x4.abs(v128.load(at, 32)), floor), 32);
    v128.store(at, f32x4.add(f32x4.abs(v128.load(at, 48)), floor), 48);
  }
}

function speak(edge: i32, message: usize, rest: f32): void {
  const bytes: usize = width << 2;
  const spectrum = spectra + edge * bytes;
  for (let at = spectrum, by = message; at < spectrum + bytes; at += 64, by += 64) {
    firstStages(
      at,
      f32x4.div(v128.load(at), v128.load(by)),
      f32x4.div(v128.load(at, 16), v128.load(by, 16)),
      f32x4.div(v128.load(at, 32), v128.load(by, 32)),
      f32x4.div(v128.load(at, 48), v128.load(by, 48)),
    );
  }
  laterStages(spectrum, bytes);
  const scale = f32x4.splat(1 / (load<f32>(spectrum) + rest));
  for (let at = spectrum; at < spectrum + bytes; at += 64) {
    v128.store(at, f32x4.mul(v128.load(at), scale));
    v128.store(at, f32x4.mul(v128.load(at, 16), scale), 16);
    v128.store(at, f32x4.mul(v128.load(at, 32), scale), 32);
    v128.store(at, f32x4.mul(v128.load(at, 48), scale), 48);
  }
  store<f32>(spectrum, 1);
}

/** Where an entry's term for the k-th edge stands in the node's messages. */
// @inline
function placeOf(own: usize, k: i32, bytes: usize): usize {
  return k * bytes + ((<usize>load<u8>(own + k)) << 2);
}

// @inline
function addTo(at: usize, belief: f32): void {
  store<f32>(at, load<f32>(at) + belief);
}

/** Works out the beliefs, and adds them up for each term. The first four edges are unrolled. */
// @inline
function weigh(node: i32, degree: i32): i32 {
  const bytes: usize = width << 2;
  const sums = spectra + word(nodeStarts, node) * bytes;
  const messages = incoming;
  const all = beliefs;
  const step = stride;
  const list = weights + (word(starts, node) << 2);
  const end = word(counts, node) << 2;
  let best = 0;
  let most: f32 = 0;
  let total: f32 = 0;
  for (let at = 0, own = terms + word(starts, node) * step; at < end; at += 4, own += step) {
    const a = degree > 0 ? placeOf(own, 0, bytes) : 0;
    const b = degree > 1 ? placeOf(own, 1, bytes) : 0;
    const c = degree > 2 ? placeOf(own, 2, bytes) : 0;
    const d = degree > 3 ? placeOf(own, 3, bytes) : 0;
    let belief = load<f32>(list + at);
    if (degree > 0) belief *= load<f32>(messages + a);
    if (degree > 1) belief *= load<f32>(messages + b);
    if (degree > 2) belief *= load<f32>(messages + c);
    if (degree > 3) belief *= load<f32>(messages + d);
    for (let k = 4; k < degree; k++) belief *= load<f32>(messages + placeOf(own, k, bytes));
    if (degree > 0) addTo(sums + a, belief);
    if (degree > 1) addTo(sums + b, belief);
    if (degree > 2) addTo(sums + c, belief);
    if (degree > 3) addTo(sums + d, belief);
    for (let k = 4; k < degree; k++) addTo(sums + placeOf(own, k, bytes), belief);
    store<f32>(all + at, belief);
    total += belief;
    if (belief > most) {
      most = belief;
      best = at;
    }
  }
  store<f32>(totals + (node << 2), total);
  return best >> 2;
}

export function writeTerms(node: i32): void {
  const first = word(nodeStarts, node);
  const end = labels + (word(counts, node) << 2);
  const mask = size - 1;
  const step = stride;
  for (let edge = first; edge < word(nodeStarts, node + 1); edge++) {
    const row = products + word(edgeCoefficients, edge) * size;
    const shift = word(edgeShifts, edge);
    let to = terms + word(starts, node) * step + edge - first;
    for (let from = labels; from < end; from += 4, to += step) {
      store<u8>(to, load<u8>(row + ((load<i32>(from) >>> shift) & mask)));
    }
  }
}

export function visit(node: i32, listens: bool): i32 {
  const bytes: usize = width << 2;
  const first = word(nodeStarts, node);
  const degree = word(nodeStarts, node + 1) - first;
  if (listens) for (let k = 0; k < degree; k++) listen(first + k, incoming + k * bytes);
  else fill(incoming, degree * bytes, 1);
  fill(spectra + first * bytes, degree * bytes, 0);
  let best: i32;
  if (degree == 2) best = weigh(node, 2);
  else if (degree == 4) best = weigh(node, 4);
  else best = weigh(node, degree);
  const rest = load<f32>(omitted + (node << 2));
  for (let k = 0; k < degree; k++) speak(first + k, incoming + k * bytes, rest);
  return best;
}
