import { portableFft } from '@stc/channel/internal';
import { ON_TIME } from './demodulator.js';
import { binOf, CARRIERS, SIZE, SLOTS } from './format.js';

/** Taps on either side of the timing. Beside the echoes, they hold the tails of filters. */
const REACH = 18;
const TAPS = 2 * REACH + 1;
const FIRST_TAP = ON_TIME - REACH;
/** Rounds in which the taps' powers are learnt. */
const ROUNDS = 2;
/** Keeps the equations solvable, since the subcarriers do not cover the band. */
const LEAST_RIDGE = 1e-7;

/** The inner products of the taps' responses. They are real, as the subcarriers are symmetric. */
const OVERLAPS = Float64Array.from({ length: TAPS }, (_, lag) =>
  CARRIERS.reduce((sum, carrier) => sum + Math.cos((2 * Math.PI * carrier * lag) / SIZE), 0),
);

/** Explains responses over the subcarriers, `[slot][column][re, im]`, by a few taps of delay. */
export class DelayFit {
  private readonly fft = portableFft(SIZE);
  private readonly spectrum = new Float64Array(2 * SIZE);
  private readonly impulse = new Float64Array(2 * SIZE);
  private readonly factor = new Float64Array(TAPS * TAPS);
  private readonly plainFactor = factorise(new Float64Array(TAPS), new Float64Array(TAPS * TAPS));

  /** Adds the power that the responses have at each delay, from 0 to SIZE − 1, to `profile`. */
  addProfile(responses: Float64Array, profile: Float64Array): void {
    for (let column = 0; column < columnsOf(responses); column++) {
      const impulse = this.impulseOf(responses, column);
      for (let n = 0; n < SIZE; n++) profile[n] += impulse[2 * n] ** 2 + impulse[2 * n + 1] ** 2;
    }
  }

  /** Fits every tap by least squares. What is left is noise, whose degrees of freedom it gives. */
  fitAll(responses: Float64Array, fitted: Float64Array): number {
    this.synthesise(solve(this.plainFactor, this.match(responses)), fitted);
    return SLOTS - TAPS;
  }

  /**
   * Wiener's filter for errors of variance `noise`, with the power of each tap learnt from the
   * responses themselves. It works in place, and gives the variance of the errors that remain.
   */
  smooth(responses: Float64Array, noise: number): number {
    const matched = this.match(responses);
    const floor = noise / SLOTS;
    let powers: Float64Array = meanPowers(matched).map((power) =>
      Math.max(0, power / SLOTS ** 2 - floor),
    );
    let taps = matched;
    for (let round = 0; round < ROUNDS; round++) {
      const ridges = powers.map((power) => noise / (power + floor / 100));
      taps = solve(factorise(ridges, this.factor), matched);
      powers = meanPowers(taps);
    }
    this.synthesise(taps, responses);
    return floor * powers.reduce((sum, power) => sum + power / (power + floor), 0);
  }

  private impulseOf(responses: Float64Array, column: number): Float64Array {
    const { spectrum } = this;
    const width = 2 * columnsOf(responses);
    spectrum.fill(0);
    for (let slot = 0, i = 2 * column; slot < SLOTS; slot++, i += width) {
      spectrum[binOf(CARRIERS[slot])] = responses[i];
      spectrum[binOf(CARRIERS[slot]) + 1] = responses[i + 1];
    }
    this.fft.inverseTransform(this.impulse, spectrum);
    return this.impulse;
  }

  /** The inner product of each tap's response with each column, as `[column][re, im][tap]`. */
  private match(responses: Float64Array): Float64Array {
    const matched = new Float64Array(2 * columnsOf(responses) * TAPS);
    for (let column = 0, at = 0; at < matched.length; column++, at += 2 * TAPS) {
      const impulse = this.impulseOf(responses, column);
      for (let tap = 0; tap < TAPS; tap++) {
        matched[at + tap] = SIZE * impulse[binOf(FIRST_TAP + tap)];
        matched[at + TAPS + tap] = SIZE * impulse[binOf(FIRST_TAP + tap) + 1];
      }
    }
    return matched;
  }

  private synthesise(taps: Float64Array, responses: Float64Array): void {
    const { spectrum, impulse } = this;
    const width = 2 * columnsOf(responses);
    for (let part = 0; part < width; part += 2) {
      impulse.fill(0);
      for (let tap = 0; tap < TAPS; tap++) {
        impulse[binOf(FIRST_TAP + tap)] = taps[part * TAPS + tap];
        impulse[binOf(FIRST_TAP + tap) + 1] = taps[(part + 1) * TAPS + tap];
      }
      this.fft.transform(spectrum, impulse);
      for (let slot = 0, i = part; slot < SLOTS; slot++, i += width) {
        responses[i] = spectrum[binOf(CARRIERS[slot])];
        responses[i + 1] = spectrum[binOf(CARRIERS[slot]) + 1];
      }
    }
  }
}

const columnsOf = (responses: Float64Array): number => responses.length / (2 * SLOTS);

/** Cholesky's factor of the overlaps plus `ridges`. ml-matrix would slow the receiver by a fifth. */
function factorise(ridges: Float64Array, factor: Float64Array): Float64Array {
  for (let i = 0; i < TAPS; i++) {
    for (let k = 0; k <= i; k++) {
      let sum = OVERLAPS[i - k];
      for (let n = 0; n < k; n++) sum -= factor[i * TAPS + n] * factor[k * TAPS + n];
      factor[i * TAPS + k] =
        k < i ? sum / factor[k * TAPS + k] : Math.sqrt(sum + ridges[i] + LEAST_RIDGE);
    }
  }
  return factor;
}

function solve(factor: Float64Array, matched: Float64Array): Float64Array {
  const taps = matched.slice();
  for (let at = 0; at < taps.length; at += TAPS) {
    for (let i = 0; i < TAPS; i++) {
      let sum = taps[at + i];
      for (let n = 0; n < i; n++) sum -= factor[i * TAPS + n] * taps[at + n];
      taps[at + i] = sum / factor[i * TAPS + i];
    }
    for (let i = TAPS - 1; i >= 0; i--) {
      let sum = taps[at + i];
      for (let n = i + 1; n < TAPS; n++) sum -= factor[n * TAPS + i] * taps[at + n];
      taps[at + i] = sum / factor[i * TAPS + i];
    }
  }
  return taps;
}

function meanPowers(taps: Float64Array): Float64Array {
  const powers = new Float64Array(TAPS);
  for (let i = 0; i < taps.length; i++) powers[i % TAPS] += (2 * TAPS * taps[i] ** 2) / taps.length;
  return powers;
}
