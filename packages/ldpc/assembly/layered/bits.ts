// From the LLRs of the code bits to the priors, and from the posteriors to the message.
import { CERTAIN, clip, constant } from './arithmetic';
import { codeBits, columns, message, messageBits, messageColumns } from './memory';
import { posteriors, priors, sent } from './memory';

// @inline
function addTo(sums: usize, column: i32, value: f32): void {
  store<f32>(sums + (column << 2), load<f32>(sums + (column << 2)) + value);
}

// @inline
function areAdjacent(places: usize): bool {
  const steps = i32x4.sub(v128.load(places), v128.load32_splat(places));
  return i32x4.all_true(i32x4.eq(steps, i32x4(0, 1, 2, 3)));
}

export function hear(llrs: usize): bool {
  const sums = priors;
  const certain = constant(CERTAIN);
  const end = sent + (codeBits << 2);
  let place = sent;
  let areNumbers = f32x4.eq(certain, certain);
  memory.fill(sums, 0, columns << 2);
  for (; place + 16 <= end; place += 16, llrs += 32) {
    const low = f32x4.demote_f64x2_zero(v128.load(llrs));
    const four = v128.shuffle<i64>(low, f32x4.demote_f64x2_zero(v128.load(llrs, 16)), 0, 2);
    const values = clip(four, certain);
    areNumbers = v128.and(areNumbers, f32x4.eq(four, four));
    if (areAdjacent(place)) {
      const first = sums + (load<i32>(place) << 2);
      v128.store(first, f32x4.add(v128.load(first), values));
    } else {
      addTo(sums, load<i32>(place), f32x4.extract_lane(values, 0));
      addTo(sums, load<i32>(place, 4), f32x4.extract_lane(values, 1));
      addTo(sums, load<i32>(place, 8), f32x4.extract_lane(values, 2));
      addTo(sums, load<i32>(place, 12), f32x4.extract_lane(values, 3));
    }
  }
  for (; place < end; place += 4, llrs += 8) {
    const one = f32x4.splat(<f32>load<f64>(llrs));
    areNumbers = v128.and(areNumbers, f32x4.eq(one, one));
    addTo(sums, load<i32>(place), f32x4.extract_lane(clip(one, certain), 0));
  }
  return i32x4.all_true(areNumbers);
}

export function decide(even: f32): bool {
  const values = posteriors;
  const end = message + messageBits;
  let ties = 0;
  for (let bit = message, place = messageColumns; bit < end; bit++, place += 4) {
    const posterior = load<f32>(values + (load<i32>(place) << 2));
    store<u8>(bit, posterior < even);
    ties |= <i32>(posterior == even);
  }
  return ties == 0;
}
