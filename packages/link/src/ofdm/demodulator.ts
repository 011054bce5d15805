import { portableFft } from '@stc/channel/internal';
import { correlate, fillPhasors, multiply, squaredNorm } from '../arithmetic.js';
import type { SampleBuffer } from '../sample-buffer.js';
import {
  binOf,
  CARRIERS,
  EDGE,
  GAP,
  pilotChips,
  PILOTS,
  PREAMBLE,
  PREFIX,
  SIZE,
  SLOTS,
  SYMBOL,
  TAPER,
} from './format.js';
import { trackPilots, type Track } from './pilot-tracker.js';

/** The FFT's window begins in the middle of the clean part of the prefix. */
const WINDOW = (PREFIX + TAPER) / 2;
/** The delay, in samples, at which that shows a path on which the burst starts on time. */
export const ON_TIME = PREFIX - WINDOW;

/** The gap without DC itself, where the transmitter's carrier leaks. */
const EMPTY = Int32Array.from({ length: 2 * GAP }, (_, i) => (i < GAP ? i - GAP : i - GAP + 1));

/** Turns the samples of a burst into subcarriers, free of the offsets of carrier, clock and DC. */
export class Demodulator {
  /** `[symbol][slot][antenna][re, im]`. Each antenna is scaled to about the same power. */
  cells = new Float64Array(0);
  /** What each antenna was multiplied by. */
  readonly scales: Float64Array;
  /** `[symbol][pilot][antenna][re, im]`, without their chips. */
  private pilots = new Float64Array(0);
  private readonly fft = portableFft(SIZE);
  private readonly signal = new Float64Array(2 * SIZE);
  private readonly spectrum = new Float64Array(2 * SIZE);
  private readonly rotation = new Float64Array(2 * SIZE);
  /** The spectrum that a DC offset of 1 has after the rotation. */
  private readonly dcSpectrum = new Float64Array(2 * SIZE);
  private dcEnergy = 0;
  private readonly dc = new Float64Array(2);
  private readonly ramp = new Float64Array(2 * (2 * EDGE + 1));

  constructor(private readonly buffer: SampleBuffer) {
    this.scales = new Float64Array(buffer.rx);
  }

  /** Fills `cells` with the first symbols of the burst at `start`, and tells what the pilots showed. */
  run(start: number, carrierOffset: number, symbols: number): Track {
    const { rx } = this.buffer;
    if (this.cells.length < 2 * rx * SLOTS * symbols) {
      this.cells = new Float64Array(2 * rx * SLOTS * symbols);
      this.pilots = new Float64Array(2 * rx * PILOTS.length * symbols);
    }
    this.tune(carrierOffset);
    for (let symbol = 0; symbol < symbols; symbol++) {
      for (let r = 0; r < rx; r++) {
        this.transform(start + PREAMBLE + symbol * SYMBOL + WINDOW, r);
        if (symbol === 0) this.scales[r] = 1 / Math.sqrt(squaredNorm(this.spectrum) / SIZE || 1);
        this.pick(CARRIERS, this.cells, symbol, r);
        this.pick(PILOTS, this.pilots, symbol, r);
      }
      removeChips(this.pilots, 2 * rx * PILOTS.length * symbol, pilotChips(symbol), rx);
    }
    const track = trackPilots(this.pilots, symbols, rx, carrierOffset);
    for (let symbol = 0; symbol < symbols; symbol++) {
      const slope = track.slope * symbol;
      const ramp = fillPhasors(this.ramp, slope * EDGE - track.phases[symbol], -slope);
      for (let slot = 0, at = 2 * rx * SLOTS * symbol; slot < SLOTS; slot++, at += 2 * rx) {
        const k = 2 * (CARRIERS[slot] + EDGE);
        multiply(this.cells, at, rx, ramp[k], ramp[k + 1]);
      }
    }
    return track;
  }

  private tune(carrierOffset: number): void {
    const { dcSpectrum } = this;
    this.fft.transform(dcSpectrum, fillPhasors(this.rotation, 0, -2 * Math.PI * carrierOffset));
    const energyIn = (carriers: Int32Array): number =>
      carriers.reduce(
        (sum, k) => sum + dcSpectrum[binOf(k)] ** 2 + dcSpectrum[binOf(k) + 1] ** 2,
        0,
      );
    // Past the stated carrier offsets the gap sees little of the DC, and must not amplify its noise.
    this.dcEnergy = Math.max(energyIn(EMPTY), energyIn(CARRIERS), 1e-12);
  }

  /** Takes one antenna's spectrum, and measures its DC offset on the empty subcarriers. */
  private transform(first: number, antenna: number): void {
    const { signal, spectrum, rotation, dc } = this;
    const { values, rx } = this.buffer;
    for (
      let n = 0, i = this.buffer.indexOf(first) + 2 * antenna;
      n < 2 * SIZE;
      n += 2, i += 2 * rx
    ) {
      signal[n] = values[i] * rotation[n] - values[i + 1] * rotation[n + 1];
      signal[n + 1] = values[i] * rotation[n + 1] + values[i + 1] * rotation[n];
    }
    this.fft.transform(spectrum, signal);
    dc.fill(0);
    for (const k of EMPTY) correlate(dc, 0, spectrum, binOf(k), this.dcSpectrum, binOf(k), 1);
  }

  private pick(carriers: Int32Array, target: Float64Array, symbol: number, antenna: number): void {
    const { spectrum, dcSpectrum } = this;
    const { rx } = this.buffer;
    const re = this.dc[0] / this.dcEnergy;
    const im = this.dc[1] / this.dcEnergy;
    const scale = this.scales[antenna];
    let at = 2 * (rx * carriers.length * symbol + antenna);
    for (let i = 0; i < carriers.length; i++, at += 2 * rx) {
      const k = binOf(carriers[i]);
      target[at] = scale * (spectrum[k] - re * dcSpectrum[k] + im * dcSpectrum[k + 1]);
      target[at + 1] = scale * (spectrum[k + 1] - re * dcSpectrum[k + 1] - im * dcSpectrum[k]);
    }
  }
}

/** Divides `[carrier][antenna][re, im]` values, from index `at` on, by each carrier's chip. */
export function removeChips(
  values: Float64Array,
  at: number,
  chips: Float64Array,
  rx: number,
): void {
  for (let i = 0; i < chips.length; i += 2)
    multiply(values, at + rx * i, rx, chips[i], -chips[i + 1]);
}
