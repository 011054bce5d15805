import { complex, frameRandom, randomStream } from '@stc/core';
import type { Channel, Complex, FrameShape, Reception } from '@stc/core';
import { expect } from 'vitest';

export function shapeOf(tx: number, frameLength: number, codewordLength = 1): FrameShape {
  return { tx, frameLength, codewordLength, energy: 1 };
}

export function gaussian(length: number, seed = 7, deviation = 1): Float64Array {
  const values = new Float64Array(length);
  randomStream(seed).fillNormal(values, deviation);
  return values;
}

/** Gaussian samples with the shape's energy. */
export function signal({ tx, frameLength, energy }: FrameShape, seed = 7): Float64Array {
  return gaussian(2 * tx * frameLength, seed, Math.sqrt(energy / (2 * tx)));
}

export function entry(values: ArrayLike<number>, index: number): Complex {
  return complex(values[2 * index], values[2 * index + 1]);
}

/** Y − HX by the textbook sum, with the gains that the reception reports. */
export function residual(reception: Reception, sent: Float64Array, tx: number): Complex[] {
  const { rx, samples, gains, coherence } = reception;
  return Array.from({ length: samples.length / 2 }, (_, i) => {
    const [use, r] = [Math.floor(i / rx), i % rx];
    let value = entry(samples, i);
    for (let t = 0; t < tx; t++) {
      const gain = entry(gains, (Math.floor(use / coherence) * rx + r) * tx + t);
      value = value.minus(gain.times(entry(sent, use * tx + t)));
    }
    return value;
  });
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function power(values: readonly Complex[]): number {
  return mean(values.map((value) => value.abs2()));
}

/** A copy of the gains of each frame. */
export function drawGains(channel: Channel, shape: FrameShape, frames: number): Float64Array[] {
  const open = channel.open(shape);
  const sent = signal(shape);
  return Array.from({ length: frames }, (_, frame) =>
    open.transmit(sent, 0, frameRandom(1, frame)).gains.slice(),
  );
}

/** Independent values must have this mean, within four standard errors (confidence 99.99%). */
export function expectMean(values: readonly number[], expected: number): void {
  const found = mean(values);
  const error = Math.sqrt(mean(values.map((value) => (value - found) ** 2)) / values.length);
  expect(Math.abs(found - expected), `${found} for ${expected}`).toBeLessThan(4 * error + 1e-12);
}

/** The mean of gain `a` times the conjugate of gain `b`, over independent frames. */
export function expectCorrelation(
  frames: readonly Float64Array[],
  a: number,
  b: number,
  expected: Complex,
): void {
  const products = frames.map((gains) => entry(gains, a).times(entry(gains, b).conj()));
  expectMean(
    products.map(({ re }) => re),
    expected.re,
  );
  expectMean(
    products.map(({ im }) => im),
    expected.im,
  );
}

export function inputError(message: RegExp): Error {
  return expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });
}
