/** Complex numbers here are pairs of neighbours in a flat array. */

export function squaredNorm(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum;
}

/** Multiplies `count` complex numbers, from index `at` on, by re + j·im. */
export function multiply(
  values: Float64Array,
  at: number,
  count: number,
  re: number,
  im: number,
): void {
  for (let i = at; i < at + 2 * count; i += 2) {
    const x = values[i];
    values[i] = x * re - values[i + 1] * im;
    values[i + 1] = x * im + values[i + 1] * re;
  }
}

/** Adds Σ a·b* over `count` complex numbers of each array to the one at `sum[at]`. */
export function correlate(
  sum: Float64Array,
  at: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  k: number,
  count: number,
): void {
  for (const end = i + 2 * count; i < end; i += 2, k += 2) {
    sum[at] += a[i] * b[k] + a[i + 1] * b[k + 1];
    sum[at + 1] += a[i + 1] * b[k] - a[i] * b[k + 1];
  }
}

/** Fills `target` with exp(j(first + n·step)), for n from 0 on. */
export function fillPhasors(target: Float64Array, first: number, step: number): Float64Array {
  const [cos, sin] = [Math.cos(step), Math.sin(step)];
  let re = Math.cos(first);
  let im = Math.sin(first);
  for (let i = 0; i < target.length; i += 2) {
    target[i] = re;
    target[i + 1] = im;
    re = target[i] * cos - im * sin;
    im = target[i] * sin + im * cos;
  }
  return target;
}

export const decibels = (powerRatio: number): number => 10 * Math.log10(powerRatio);

/**
 * The most bits that a channel use can carry at this mean SNR of an antenna. For a given ‖H‖ the
 * capacity is greatest when the singular values are equal.
 */
export function greatestCapacity(snr: number, tx: number, rx: number): number {
  const modes = Math.min(tx, rx);
  return modes * Math.log2(1 + (snr * rx) / modes);
}
