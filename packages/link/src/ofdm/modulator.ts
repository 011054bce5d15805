import { portableFft } from '@stc/channel/internal';
import type { FrameShape } from '@stc/core';
import { multiply } from '../arithmetic.js';
import type { Modulator } from '../waveform.js';
import {
  binOf,
  CARRIERS,
  cellOf,
  HALF_PREAMBLE,
  HEADER_SYMBOL,
  LEVEL,
  OCCUPIED,
  OFDM_VERSION,
  pilotChips,
  PILOTS,
  planBurst,
  PREAMBLE,
  preambleTones,
  PREFIX,
  SIZE,
  SLOTS,
  SYMBOL,
  TAPER,
  trainingChips,
  trainingSymbol,
  type BurstPlan,
} from './format.js';
import { headerWeights, markOf, writeHeader } from './header.js';

/** About one sample in ten million is larger, and is cut to this magnitude. */
const PEAK = 0.99;
const RISE = Float64Array.from(
  { length: TAPER },
  (_, n) => Math.sin((Math.PI * (n + 0.5)) / (2 * TAPER)) ** 2,
);

/** Builds OFDM bursts from the frames of a scheme. */
export class OfdmModulator implements Modulator {
  readonly burstLength: number;
  readonly burstFrames: number;
  private readonly plan: BurstPlan;
  /** `[symbol][slot][antenna][re, im]`. */
  private readonly cells: Float64Array;
  private readonly burst: Float64Array;
  private readonly fft = portableFft(SIZE);
  private readonly spectrum = new Float64Array(2 * SIZE);
  private readonly signal = new Float64Array(2 * SIZE);

  constructor(
    private readonly shape: FrameShape,
    name: string,
  ) {
    const { tx, frameLength } = shape;
    this.plan = planBurst(shape);
    ({ length: this.burstLength, frames: this.burstFrames } = this.plan);
    this.cells = new Float64Array(2 * tx * SLOTS * this.plan.symbols);
    this.burst = new Float64Array(2 * tx * this.plan.length);
    for (let use = 0; use < this.plan.training.length; use++) {
      this.putKnown(trainingSymbol(use), trainingChips(use), () => use);
    }
    const header = writeHeader({ version: OFDM_VERSION, tx, frameLength, mark: markOf(name) });
    this.putKnown(HEADER_SYMBOL, header, headerWeights);
  }

  put(frame: number, samples: Float64Array): void {
    const { tx, frameLength } = this.shape;
    for (let use = 0, from = 0; use < frameLength; use++) {
      const at = 2 * tx * cellOf(frame * frameLength + use, this.plan);
      for (let i = 0; i < 2 * tx; i++) this.cells[at + i] = samples[from++];
    }
  }

  finish(): Float64Array {
    const { burst, shape, plan } = this;
    burst.fill(0);
    for (let antenna = 0; antenna < shape.tx; antenna++) {
      for (const half of [0, 1]) this.addPreamble(half, antenna);
      for (let symbol = 0; symbol < plan.symbols; symbol++) this.addSymbol(symbol, antenna);
    }
    for (let i = 0; i < burst.length; i += 2) {
      const power = burst[i] ** 2 + burst[i + 1] ** 2;
      if (power > PEAK ** 2) multiply(burst, i, 1, PEAK / Math.sqrt(power), 0);
    }
    return burst;
  }

  /** Each slot sends its value with the antenna weights of one training symbol. */
  private putKnown(symbol: number, values: Float64Array, useOf: (slot: number) => number): void {
    const { tx, samples } = this.plan.training;
    for (let slot = 0; slot < SLOTS; slot++) {
      const [from, at] = [2 * tx * useOf(slot), 2 * tx * (symbol * SLOTS + slot)];
      this.cells.set(samples.subarray(from, from + 2 * tx), at);
      multiply(this.cells, at, tx, values[2 * slot], values[2 * slot + 1]);
    }
  }

  private addPreamble(half: number, antenna: number): void {
    const [carriers, values] = preambleTones(half, antenna);
    this.spectrum.fill(0);
    carriers.forEach((carrier, i) =>
      this.spectrum.set(values.subarray(2 * i, 2 * i + 2), binOf(carrier)),
    );
    this.add(antenna, half * HALF_PREAMBLE, HALF_PREAMBLE, carriers.length);
  }

  private addSymbol(symbol: number, antenna: number): void {
    const { spectrum, cells } = this;
    const { tx, length, energy, samples: weights } = this.plan.training;
    spectrum.fill(0);
    for (let slot = 0; slot < SLOTS; slot++) {
      const from = 2 * (tx * (symbol * SLOTS + slot) + antenna);
      spectrum[binOf(CARRIERS[slot])] = cells[from];
      spectrum[binOf(CARRIERS[slot]) + 1] = cells[from + 1];
    }
    const values = pilotChips(symbol);
    PILOTS.forEach((carrier, i) => {
      const from = 2 * (tx * (i % length) + antenna);
      spectrum.set(values.subarray(2 * i, 2 * i + 2), binOf(carrier));
      multiply(spectrum, binOf(carrier), 1, weights[from], weights[from + 1]);
    });
    this.add(antenna, PREAMBLE + symbol * SYMBOL, SYMBOL, (OCCUPIED * SIZE * energy) / tx);
  }

  /** Adds `length` samples of the spectrum, whose mean energy is `energy`, and their fading end. */
  private add(antenna: number, start: number, length: number, energy: number): void {
    const { burst, signal } = this;
    const { tx } = this.shape;
    const gain = (LEVEL * SIZE) / Math.sqrt(energy);
    this.fft.inverseTransform(signal, this.spectrum);
    for (let n = 0, at = 2 * (tx * start + antenna); n < length + TAPER; n++, at += 2 * tx) {
      const weight = gain * (n < TAPER ? RISE[n] : n < length ? 1 : 1 - RISE[n - length]);
      burst[at] += weight * signal[binOf(n - PREFIX)];
      burst[at + 1] += weight * signal[binOf(n - PREFIX) + 1];
    }
  }
}
