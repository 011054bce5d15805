// The twin of src/decoder/arithmetic.ts, on four lanes.
import { constants } from './memory';

export const ONE = 0;
export const CERTAIN = 16;
export const MOST_PRIOR = 32;
export const MOST_POSTERIOR = 48;
export const LEAST_RATIO = 64;
export const MOST_RATIO = 80;
export const LEAST_CHANCE = 96;
export const SIGN = 112;
const LOG2_E = 128;
const ROUNDER = 144;
const EVEN = 160;
const ODD = 176;
const ROOT_HALF = 192;
const LN_2 = 208;
const LOG_1 = 224;
const LOG_3 = 240;
const LOG_5 = 256;

// @inline
export function constant(offset: usize): v128 {
  return v128.load(constants + offset);
}

// @inline
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

// @inline
export function clip(value: v128, most: v128): v128 {
  return f32x4.pmax(f32x4.neg(most), f32x4.pmin(most, value));
}

// @inline
export function ratioOf(llr: v128): v128 {
  const x = f32x4.mul(llr, constant(LOG2_E));
  const rounded = f32x4.add(x, constant(ROUNDER));
  const rest = f32x4.sub(x, f32x4.sub(rounded, constant(ROUNDER)));
  const even = multiplyAdd(rest, rest, constant(EVEN));
  const odd = f32x4.mul(rest, constant(ODD));
  return i32x4.add(f32x4.div(f32x4.add(even, odd), f32x4.sub(even, odd)), i32x4.shl(rounded, 23));
}

// @inline
export function llrOf(ratio: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(ratio, constant(ROOT_HALF)), 23);
  const mantissa = i32x4.sub(ratio, i32x4.shl(exponent, 23));
  const z = f32x4.div(f32x4.sub(mantissa, constant(ONE)), f32x4.add(mantissa, constant(ONE)));
  const square = f32x4.mul(z, z);
  const inner = multiplyAdd(square, constant(LOG_5), constant(LOG_3));
  const series = multiplyAdd(square, inner, constant(LOG_1));
  return f32x4.mul(multiplyAdd(z, series, f32x4.convert_i32x4_s(exponent)), constant(LN_2));
}
