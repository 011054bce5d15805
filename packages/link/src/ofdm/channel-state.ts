import { estimateChannel } from '@stc/channel';
import type { FrameShape, Reception } from '@stc/core';
import { decibels, multiply, squaredNorm } from '../arithmetic.js';
import type { Response } from '../waveform.js';
import type { DelayFit } from './delay-fit.js';
import { removeChips } from './demodulator.js';
import {
  CARRIERS,
  cellOf,
  SIZE,
  SLOTS,
  trainingChips,
  trainingSymbol,
  type BurstPlan,
} from './format.js';

/** Less noise than this, beside an antenna's signal, counts as this much. */
const LEAST_NOISE = 1e-7;
/** A subcarrier with this many times the usual misfit is disturbed by more than noise. */
const OUTLIER = { training: 6, frames: 3 };

/** A frame of the burst whose samples are known, because it passed its CRC. */
export interface KnownFrame {
  readonly frame: number;
  readonly sent: Float64Array;
}

/** What a receiver knows of one burst's channel, in units in which every antenna's noise is 1. */
export class ChannelState {
  /** `[slot][rx][tx][re, im]`. */
  private readonly gains: Float64Array;
  /** The mean SNR of a data subcarrier, over the antennas. */
  snr = 0;
  /** Whether this burst's channel, or the last one's, was seen to move by more than the noise. */
  isMoving = false;
  private hasMoved = false;
  private estimateError = 0;
  private cells: Float64Array = new Float64Array(0);
  /** Below 1 for a slot that is disturbed more than the others. */
  private readonly trust = new Float64Array(SLOTS);
  private readonly whitening: Float64Array;
  private readonly training: Float64Array;
  private readonly chips: Float64Array[];
  private readonly scratch: Float64Array;
  /** The gains less those of the training. */
  private readonly drift: Float64Array;
  private readonly samples: Float64Array;
  private readonly frameGains: Float64Array;

  constructor(
    private readonly shape: FrameShape,
    private readonly plan: BurstPlan,
    private readonly rx: number,
    private readonly fit: DelayFit,
  ) {
    const { tx, frameLength } = shape;
    this.gains = new Float64Array(2 * SLOTS * rx * tx);
    this.scratch = new Float64Array(this.gains.length);
    this.drift = new Float64Array(this.gains.length);
    this.whitening = new Float64Array(rx);
    this.training = new Float64Array(2 * plan.training.length * SLOTS * rx);
    this.chips = Array.from({ length: plan.training.length }, (_, use) => trainingChips(use));
    this.samples = new Float64Array(2 * rx * frameLength);
    this.frameGains = new Float64Array((2 * rx * tx * frameLength) / plan.depth);
  }

  /** Starts on a burst, `[symbol][slot][antenna][re, im]`, and learns its channel from the training. */
  train(cells: Float64Array): void {
    const { gains, rx, whitening } = this;
    const { tx, length, energy } = this.plan.training;
    const width = 2 * rx * SLOTS;
    this.cells = cells;
    [this.isMoving, this.hasMoved] = [this.hasMoved, false];
    this.drift.fill(0);
    this.chips.forEach((chips, use) => {
      const from = trainingSymbol(use) * width;
      this.training.set(cells.subarray(from, from + width), use * width);
      removeChips(this.training, use * width, chips, rx);
    });
    // To the estimator, each antenna on each subcarrier is one more antenna.
    estimateChannel(this.plan.training, this.training, { into: gains });
    const error = tx / (length * energy);
    this.measureNoise(error);
    for (let i = 0; i < SLOTS * rx; i++) multiply(gains, 2 * tx * i, tx, whitening[i % rx], 0);
    this.estimateError = this.fit.smooth(gains, error);
    this.snr = (squaredNorm(gains) * energy) / (SLOTS * rx * tx);
  }

  /** A frame as its decoder takes it, with gains of mean power 1. It is valid until the next call. */
  reception(frame: number): Reception {
    const { rx, plan, cells, gains, samples, frameGains, whitening } = this;
    const { tx, frameLength, energy } = this.shape;
    const size = 2 * rx * tx;
    const n0 = energy / this.snr;
    const unit = Math.sqrt(n0);
    let cell = cellOf(frame * frameLength, plan);
    for (let y = 0, h = 0, slot = cell % SLOTS; y < samples.length; slot++, cell++) {
      if (slot === SLOTS) [slot, cell] = [0, cell + (plan.depth - 1) * SLOTS];
      const scale = unit * this.trust[slot];
      for (let i = 0; i < size; i++) frameGains[h++] = scale * gains[slot * size + i];
      for (let k = 0; k < plan.depth; k++) {
        for (let r = 0, at = 2 * rx * (cell + k * SLOTS); r < rx; r++) {
          samples[y++] = scale * whitening[r] * cells[at++];
          samples[y++] = scale * whitening[r] * cells[at++];
        }
      }
    }
    const estimateError = n0 * this.estimateError;
    return { rx, samples, gains: frameGains, coherence: plan.depth, n0, estimateError };
  }

  /** The gains as they were before each antenna was multiplied by its entry of `scales`. */
  response(scales: Float64Array): Response {
    const { gains, rx, whitening } = this;
    const { tx } = this.shape;
    const slots = Array.from(CARRIERS.keys()).sort((a, b) => CARRIERS[a] - CARRIERS[b]);
    const powers = Array.from(scales, (scale, r) =>
      Array.from({ length: tx }, (_, t) =>
        slots.map((slot) => {
          const h = 2 * ((slot * rx + r) * tx + t);
          return (gains[h] ** 2 + gains[h + 1] ** 2) / (scale * whitening[r]) ** 2 || 0;
        }),
      ),
    );
    const mean = powers.flat(2).reduce((a, b) => a + b) / (SLOTS * rx * tx);
    const inDecibels = (power: number): number => decibels(Math.max(power / mean, LEAST_NOISE));
    return {
      frequencies: slots.map((slot) => CARRIERS[slot] / SIZE),
      gainsDb: powers.map((row) => row.map((path) => path.map(inDecibels))),
    };
  }

  /** The energy of a known frame's error vectors, over that of its signal. */
  errorShare(known: KnownFrame): number {
    let energy = 0;
    this.visitErrors(known, (_, re, im) => (energy += re * re + im * im));
    return energy / (this.shape.frameLength * this.rx * this.snr);
  }

  /** Follows a channel that has moved since the training, with known frames as further pilots. */
  follow(known: readonly KnownFrame[]): void {
    const { gains, drift, rx, scratch: change } = this;
    const { tx, frameLength, energy } = this.shape;
    const uses = known.length * frameLength;
    const step = (tx * SLOTS) / (uses * energy);
    const [misfits, counts] = [new Float64Array(SLOTS), new Float64Array(SLOTS)];
    change.fill(0);
    for (const each of known) {
      const { sent } = each;
      this.visitErrors(each, (row, re, im, x) => {
        const slot = Math.floor(row / (2 * tx * rx));
        misfits[slot] += re * re + im * im;
        counts[slot]++;
        for (let h = row; h < row + 2 * tx; h += 2, x += 2) {
          change[h] += step * (re * sent[x] + im * sent[x + 1]);
          change[h + 1] += step * (im * sent[x] - re * sent[x + 1]);
        }
      });
    }
    const misfit = misfits.reduce((a, b) => a + b) / (uses * rx);
    this.fit.smooth(change, step * misfit);
    const means = misfits.map((sum, slot) => sum / counts[slot] || 0);
    const usual = Math.max(1, means.toSorted()[SLOTS / 2]);
    means.forEach((mean, slot) => this.weigh(slot, mean / usual, OUTLIER.frames));
    for (let i = 0; i < gains.length; i++) {
      gains[i] += change[i];
      drift[i] += change[i];
    }
    this.hasMoved = squaredNorm(drift) * energy > SLOTS * rx * tx;
    this.isMoving ||= this.hasMoved;
  }

  /** Gives y − Hx for each antenna and use, with the indices of H's row and of x. */
  private visitErrors(
    { frame, sent }: KnownFrame,
    visit: (row: number, re: number, im: number, x: number) => void,
  ): void {
    const { rx, gains, cells, whitening } = this;
    const { tx, frameLength } = this.shape;
    for (let use = 0; use < frameLength; use++) {
      const cell = cellOf(frame * frameLength + use, this.plan);
      for (let r = 0; r < rx; r++) {
        const row = 2 * tx * ((cell % SLOTS) * rx + r);
        let re = whitening[r] * cells[2 * (cell * rx + r)];
        let im = whitening[r] * cells[2 * (cell * rx + r) + 1];
        for (let h = row, x = 2 * tx * use; h < row + 2 * tx; h += 2, x += 2) {
          re -= gains[h] * sent[x] - gains[h + 1] * sent[x + 1];
          im -= gains[h] * sent[x + 1] + gains[h + 1] * sent[x];
        }
        visit(row, re, im, 2 * tx * use);
      }
    }
  }

  /** Noise is what no echo explains. A gain's error is `error` times its variance. */
  private measureNoise(error: number): void {
    const { gains, scratch: fitted, rx, whitening } = this;
    const { tx } = this.shape;
    const freedom = this.fit.fitAll(gains, fitted);
    const misfits = new Float64Array(SLOTS * rx);
    for (let i = 0, h = 0; i < misfits.length; i++) {
      for (let k = 0; k < 2 * tx; k++, h++)
        misfits[i] += (gains[h] - fitted[h]) ** 2 / (tx * error);
    }
    const noises = new Float64Array(rx);
    misfits.forEach((misfit, i) => (noises[i % rx] += misfit / freedom));
    noises.forEach(
      (noise, r) => (whitening[r] = noise > 0 ? 1 / Math.sqrt(Math.max(noise, LEAST_NOISE)) : 0),
    );
    for (let slot = 0; slot < SLOTS; slot++) {
      const excess = whitening.reduce((sum, w, r) => sum + misfits[slot * rx + r] * w * w, 0) / rx;
      this.weigh(slot, excess, OUTLIER.training);
    }
  }

  /** Scales a slot with an interferer, or with a channel that moves fast, down to the usual disturbance. */
  private weigh(slot: number, excess: number, outlier: number): void {
    this.trust[slot] = excess > outlier ? 1 / Math.sqrt(excess) : 1;
  }
}
