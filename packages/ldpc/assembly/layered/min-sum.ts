// The twin of src/decoder/min-sum.ts.
import { CERTAIN, constant, SIGN } from './arithmetic';
import { columns, degrees, extrinsics, gather, messages, posteriors, priors } from './memory';
import { quads, scatter, scratch, taps } from './memory';

const INCOMING = 0;
const EARLIER = 16;
const SLOT = 32;

export function minSumStart(): void {
  for (let at: usize = 0, end = <usize>(columns << 2); at < end; at += 16) {
    v128.store(posteriors + at, f32x4.add(v128.load(priors + at), v128.load(extrinsics + at)));
  }
}

export function minSumFinish(): void {
  const sums = extrinsics;
  const toMessage = messages - taps;
  memory.fill(sums, 0, columns << 2);
  for (let quad = 0, tap = taps; quad < quads; quad++) {
    for (const end = tap + (load<i32>(degrees + (quad << 2)) << 4); tap < end; tap += 16) {
      scatter(sums, tap, f32x4.add(gather(sums, tap), v128.load(tap + toMessage)));
    }
  }
}

export function minSumRound(scale: f32): void {
  const values = posteriors;
  const slots = scratch;
  const toMessage = messages - taps;
  const factor = f32x4.splat(scale);
  const certain = constant(CERTAIN);
  const sign = constant(SIGN);
  const magnitude = v128.not(sign);
  for (let quad = 0, first = taps; quad < quads; quad++) {
    const end = first + (load<i32>(degrees + (quad << 2)) << 4);
    let signs = f32x4.splat(0);
    let least = certain;
    let tap = first;
    let slot = slots;
    do {
      const incoming = f32x4.sub(gather(values, tap), v128.load(tap + toMessage));
      v128.store(slot, incoming, INCOMING);
      v128.store(slot, least, EARLIER);
      signs = v128.xor(signs, incoming);
      least = i32x4.min_s(least, v128.and(incoming, magnitude));
      tap += 16;
      slot += SLOT;
    } while (tap < end);
    least = certain;
    do {
      tap -= 16;
      slot -= SLOT;
      const incoming = v128.load(slot, INCOMING);
      const size = f32x4.mul(factor, i32x4.min_s(least, v128.load(slot, EARLIER)));
      const message = v128.xor(size, v128.and(v128.xor(signs, incoming), sign));
      least = i32x4.min_s(least, v128.and(incoming, magnitude));
      v128.store(tap + toMessage, message);
      scatter(values, tap, f32x4.add(incoming, message));
    } while (tap > first);
    first = end;
  }
}
