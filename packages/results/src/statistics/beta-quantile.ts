/*
 * jStat's quantile is 19% off at 1e15 trials. That of stdlib is right, but brings 220 packages, and
 * every thread would take a tenth of a second to load them.
 */

/** The x at which the Beta(a, b) distribution function equals `probability`, such as 0.975. */
export function betaQuantile(probability: number, a: number, b: number): number {
  if (a > b) return 1 - betaQuantile(1 - probability, b, a);
  const logBeta = logGamma(a) - logGammaRatio(b, a);
  let [low, high] = [0, 1];
  let x = a / (a + b);
  // Newton's method from the mean, with bisection whenever a step leaves the bracket.
  for (let i = 0; i < 200; i++) {
    const kernel = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta);
    const excess = (kernel / a) * hypergeometric(x, a, b) - probability;
    if (excess > 0) high = x;
    else low = x;
    const next = x - (excess * x * (1 - x)) / kernel;
    if (Math.abs(excess) < 1e-7) return next;
    x = next > low && next < high ? next : (low + high) / 2;
  }
  return x;
}

/** F(a + b, 1; a + 1; x). Times xᵃ(1 − x)ᵇ / (a B(a, b)), it is the distribution function. */
function hypergeometric(x: number, a: number, b: number): number {
  let sum = 1;
  for (let n = 0, term = 1; term > 1e-17 * sum; n++) {
    term *= (x * (a + b + n)) / (a + 1 + n);
    sum += term;
  }
  return sum;
}

/** Stirling's series is exact to rounding from here up. */
const LARGE = 20;

function logGamma(x: number): number {
  if (x < LARGE) return logGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingTail(x);
}

/** ln Γ(x + step) − ln Γ(x), without the cancellation that a huge x would bring. */
function logGammaRatio(x: number, step: number): number {
  if (x < LARGE) return logGamma(x + step) - logGamma(x);
  const leading = (x - 0.5) * Math.log1p(step / x) + step * (Math.log(x + step) - 1);
  return leading + stirlingTail(x + step) - stirlingTail(x);
}

function stirlingTail(x: number): number {
  const inverse = 1 / (x * x);
  return (1 / 12 - inverse * (1 / 360 - inverse * (1 / 1260 - inverse / 1680))) / x;
}
