/** P(‖H‖² < x) for a matrix H of `entries` independent CN(0, 1) entries: the Erlang law. */
export function fadeProbability(entries: number, x: number): number {
  if (x > 700) return 1;
  let term = 1;
  let below = 1;
  for (let k = 1; k < entries; k++) below += term *= x / k;
  const probability = 1 - Math.exp(-x) * below;
  // Where the subtraction loses its digits, the series' next term is nearly all of the answer.
  return probability > 1e-10 ? probability : (Math.exp(-x) * term * x) / entries;
}

/** The SNR in dB at which `rate`, a falling function of the plain SNR, comes down to `target`. */
export function solveSnrDb(rate: (snr: number) => number, target: number, within = 1e-4): number {
  let [low, high] = [-30, 130];
  while (high - low > within) {
    const middle = (low + high) / 2;
    if (rate(fromDb(middle)) > target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

export function fromDb(db: number): number {
  return Math.exp((db * Math.LN10) / 10);
}
