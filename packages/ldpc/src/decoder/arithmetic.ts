// Single precision from +, −, × and ÷ alone, so that every JavaScript engine and the kernel give
// the same bits. assembly/layered/arithmetic.ts is the twin.
const f = Math.fround;

/** Stands in for an infinite LLR. Sums of many still fit single precision. */
export const CERTAIN = f(1e30);

// Sum-product keeps a posterior within 2^±84, and a prior and a message within 2^±42, so that the
// product of the two still fits single precision.
export const MOST_RATIO = f(1.9342813e25);
export const LEAST_RATIO = 1 / MOST_RATIO;
export const LEAST_CHANCE = f(2.2737368e-13);
export const MOST_PRIOR = 29;
export const MOST_POSTERIOR = 58;

/** For |x| ≤ 1/2, 2^x is (x² + EVEN + ODD·x)/(x² + EVEN − ODD·x), within 5e-7. */
const [EVEN, ODD] = [25.039106679, 8.677838838].map(f);
/** For |z| ≤ 0.172, log₂((1 + z)/(1 − z)) is LOG_1·z + LOG_3·z³ + LOG_5·z⁵, within 3e-8. */
const [LOG_1, LOG_3, LOG_5] = [2.885391293, 0.96147058, 0.598977938].map(f);
/** Adding this to a small number rounds it to a whole one, which then stands in the lowest bits. */
const ROUNDER = 12_582_912;
const [LOG2_E, LN_2, ROOT_HALF] = [Math.LOG2E, Math.LN2, Math.SQRT1_2].map(f);

/** In the order in which the kernel reads them. */
// prettier-ignore
export const CONSTANTS = [
  1, CERTAIN, MOST_PRIOR, MOST_POSTERIOR, LEAST_RATIO, MOST_RATIO, LEAST_CHANCE, -0,
  LOG2_E, ROUNDER, EVEN, ODD, ROOT_HALF, LN_2, LOG_1, LOG_3, LOG_5,
];

const float = new Float32Array(1);
const word = new Int32Array(float.buffer);

function bitsOf(value: number): number {
  float[0] = value;
  return word[0];
}

function fromBits(bits: number): number {
  word[0] = bits;
  return float[0];
}

export const clip = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

/** e^llr. */
export function ratioOf(llr: number): number {
  const x = f(llr * LOG2_E);
  const rounded = f(x + ROUNDER);
  const rest = f(x - f(rounded - ROUNDER));
  const even = f(f(rest * rest) + EVEN);
  const odd = f(rest * ODD);
  return fromBits(bitsOf(f(even + odd) / f(even - odd)) + (bitsOf(rounded) << 23));
}

/** ln(ratio). */
export function llrOf(ratio: number): number {
  const exponent = (bitsOf(ratio) - bitsOf(ROOT_HALF)) >> 23;
  const mantissa = fromBits(bitsOf(ratio) - (exponent << 23));
  const z = f(f(mantissa - 1) / f(mantissa + 1));
  const square = f(z * z);
  const series = f(LOG_1 + f(square * f(LOG_3 + f(square * LOG_5))));
  return f(f(exponent + f(z * series)) * LN_2);
}
