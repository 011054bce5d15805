import { correlate, multiply, squaredNorm } from '../arithmetic.js';
import { HEADER_SYMBOL, PILOTS, SIZE, SYMBOL } from './format.js';

/** How a burst turns. Subcarrier k of symbol s has gained the angle `phases[s] + slope·s·k`. */
export interface Track {
  readonly phases: Float64Array;
  readonly slope: number;
  /** In cycles a sample. */
  readonly carrierOffset: number;
  /** The share by which the receiver's sample clock is fast. */
  readonly clockOffset: number;
  /** For each symbol, whether its pilots are the burst's. They are not after samples were lost. */
  readonly isIntact: readonly boolean[];
}

const COUNT = PILOTS.length;
/** The symbols whose mean is the reference. */
const HEAD = HEADER_SYMBOL + 1;
const SLOPE_PER_CLOCK = (-2 * Math.PI * SYMBOL) / SIZE;
/** A larger clock offset is taken for noise. */
const STEEPEST = 500e-6 * Math.abs(SLOPE_PER_CLOCK);

/**
 * Follows `[symbol][pilot][antenna][re, im]` pilots, which it changes. Each pilot has the same
 * antenna weights in every symbol, so this needs no channel estimate, and serves the training too.
 */
export function trackPilots(
  pilots: Float64Array,
  symbols: number,
  rx: number,
  carrierOffset: number,
): Track {
  whiten(pilots, symbols, rx);
  const { step, slope } = fitTurn(pilots, symbols, rx, 2 * Math.PI * SYMBOL * carrierOffset);
  const width = 2 * rx * COUNT;
  for (let symbol = 0; symbol < symbols; symbol++) {
    for (let p = 0; p < COUNT; p++) {
      const angle = symbol * (step + slope * PILOTS[p]);
      multiply(pilots, symbol * width + 2 * rx * p, rx, Math.cos(angle), -Math.sin(angle));
    }
  }
  const { jitter, isIntact } = measureJitter(pilots, symbols, width);
  return {
    phases: jitter.map((angle, symbol) => angle + symbol * step),
    slope,
    carrierOffset: step / (2 * Math.PI * SYMBOL),
    clockOffset: slope / SLOPE_PER_CLOCK,
    isIntact,
  };
}

/**
 * Scales each pilot of each antenna by its own noise, which is what does not repeat from symbol to
 * symbol. A noisy antenna, or an interferer on one pilot, then counts for little.
 */
function whiten(pilots: Float64Array, symbols: number, rx: number): void {
  const width = 2 * rx * COUNT;
  const [noises, sums] = [new Float64Array(COUNT), new Float64Array(4)];
  for (let r = 0; r < rx; r++) {
    for (let p = 0; p < COUNT; p++) {
      sums.fill(0);
      for (let at = width + 2 * (rx * p + r); at < symbols * width; at += width) {
        correlate(sums, 0, pilots, at, pilots, at - width, 1);
        correlate(sums, 2, pilots, at, pilots, at, 1);
        correlate(sums, 2, pilots, at - width, pilots, at - width, 1);
      }
      noises[p] = sums[2] / 2 - Math.hypot(sums[0], sums[1]);
    }
    // So few samples may show far too little noise.
    const least = Math.max(noises.toSorted()[COUNT / 2], 1e-6);
    for (let p = 0; p < COUNT; p++) {
      const weight = 1 / Math.sqrt(Math.max(noises[p], least));
      for (let at = 2 * (rx * p + r); at < symbols * width; at += width)
        multiply(pilots, at, 1, weight, 0);
    }
  }
}

/**
 * The steady turn from one symbol to the next, which is `step + slope·k` on subcarrier k. Each
 * round compares symbols that lie further apart, and the round before settles its whole turns.
 */
function fitTurn(
  pilots: Float64Array,
  symbols: number,
  rx: number,
  step: number,
): { step: number; slope: number } {
  const longest = Math.round((2 * symbols) / 3);
  const turns = new Float64Array(2 * COUNT);
  let slope = 0;
  for (let lag = 1; ; lag = Math.min(4 * lag, longest)) {
    turns.fill(0);
    let [re, im] = [0, 0];
    for (let p = 0; p < COUNT; p++) {
      for (let symbol = lag; symbol < symbols; symbol++) {
        const at = 2 * rx * (symbol * COUNT + p);
        correlate(turns, 2 * p, pilots, at, pilots, at - 2 * rx * lag * COUNT, rx);
      }
      const angle = lag * (step + slope * PILOTS[p]);
      multiply(turns, 2 * p, 1, Math.cos(angle), -Math.sin(angle));
      re += turns[2 * p];
      im += turns[2 * p + 1];
    }
    const common = Math.atan2(im, re);
    multiply(turns, 0, COUNT, Math.cos(common), -Math.sin(common));
    const { centre, tilt } = fitTilt(turns);
    // Over a few symbols a clock moves too little to be seen.
    const change =
      lag < 4 ? 0 : Math.max(-STEEPEST, Math.min(STEEPEST, slope + tilt / lag)) - slope;
    slope += change;
    step += common / lag - change * centre;
    if (lag === longest) return { step, slope };
  }
}

/** The line through the pilots' angles, each weighed by its magnitude. It is 0 at `centre`. */
function fitTilt(turns: Float64Array): { centre: number; tilt: number } {
  const weights = Array.from(PILOTS, (_, p) => Math.hypot(turns[2 * p], turns[2 * p + 1]));
  const sum = (term: (p: number) => number): number =>
    weights.reduce((total, weight, p) => total + weight * term(p), 0);
  const centre = sum((p) => PILOTS[p]) / sum(() => 1) || 0;
  const moment = sum((p) => (PILOTS[p] - centre) * Math.atan2(turns[2 * p + 1], turns[2 * p]));
  return { centre, tilt: moment / sum((p) => (PILOTS[p] - centre) ** 2) || 0 };
}

/** Each symbol's own phase, as far as it stands out from the noise of its measurement. */
function measureJitter(
  pilots: Float64Array,
  symbols: number,
  width: number,
): { jitter: Float64Array; isIntact: boolean[] } {
  const reference = new Float64Array(width);
  for (let i = 0; i < HEAD * width; i++) reference[i % width] += pilots[i] / HEAD;
  const power = squaredNorm(reference);
  const [angles, misfits] = [new Float64Array(symbols), new Float64Array(symbols)];
  const match = new Float64Array(2);
  for (let symbol = 0, at = 0; symbol < symbols; symbol++, at += width) {
    correlate(match.fill(0), 0, pilots, at, reference, 0, width / 2);
    angles[symbol] = Math.atan2(match[1], match[0]);
    const energy = squaredNorm(pilots.subarray(at, at + width));
    misfits[symbol] = energy + power - 2 * Math.hypot(match[0], match[1]);
  }
  const noise = misfits.toSorted()[symbols >> 1] / (1 + 1 / HEAD);
  const mean = angles.reduce((a, b) => a + b) / symbols;
  const variance = squaredNorm(angles) / symbols - mean ** 2;
  const trust = Math.max(0, 1 - noise / (width * power * variance)) || 0;
  const tolerated = (4 * misfits.subarray(0, HEAD).reduce((a, b) => a + b)) / HEAD + power / 2;
  return {
    jitter: angles.map((angle) => Math.min(1, trust) * angle),
    isIntact: Array.from(misfits, (misfit) => misfit < tolerated),
  };
}
