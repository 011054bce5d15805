/*
 * A code without full rank errs where the channel is blind to one particular difference of two
 * frames, however strong it is otherwise. Weak and ill-conditioned matrices seldom are, so some
 * frames are aimed at those differences.
 */
import { Columns, type WeakMatrices } from '@stc/channel/internal';
import type { RandomStream } from '@stc/core';
import { exp, log } from '@stc/core/internal';

/**
 * A difference D, as the white matrix meets it, by orthogonal vectors `[vector][tx][re, im]`. Their
 * outer products add up to D D†, and there are as many as its rank.
 */
export type Difference = number[];

/** An eigenvalue below this share of the largest counts as 0. */
const SINGULAR = 1e-6;

/** Of samples `[use][tx][re, im]`. */
export function differenceOf(samples: readonly number[], tx: number): Difference {
  const [tall, wide] = [
    new Columns(tx, samples.length / (2 * tx)),
    new Columns(samples.length / (2 * tx), tx),
  ];
  const [gram, vectors] = [new Columns(tx, tx), new Columns(tx, tx)];
  tall.values.set(samples);
  wide.setAdjoint(tall);
  gram.setProduct(tall, wide);
  const columns = gram.decompose(vectors);
  return columns
    .filter(({ power }) => power > SINGULAR * SINGULAR * columns[0].power)
    .flatMap(({ column, power }) => {
      vectors.scaleColumn(column, Math.sqrt(Math.sqrt(power)));
      return [...vectors.values.subarray(2 * tx * column, 2 * tx * (column + 1))];
    });
}

/**
 * Draws matrices X with the density of nature times Σ exp(−strength ‖X D‖²) over the differences.
 * For a strength of 1 / (4 N0), that sum is Chernoff's union bound on the chance of an error.
 */
export class Aim {
  /** How often each difference is aimed at. */
  readonly chances: number[];
  private readonly logTotal: number;
  private readonly heard: Float64Array;
  private readonly ratios = new WeakMap<Float64Array, number>();

  constructor(
    private readonly matrix: WeakMatrices,
    private readonly differences: readonly Difference[],
    private readonly strength: number,
  ) {
    const { rx, tx, centre } = matrix;
    this.heard = new Float64Array(2 * rx);
    // The mean of each term in nature.
    const logMasses = differences.map((difference) => {
      let logMass = 0;
      for (let at = 0; at < difference.length; at += 2 * tx) {
        const kept = 1 / (1 + strength * powerOf(difference, at, tx));
        logMass += rx * log(kept) - strength * kept * this.hear(centre, difference, at);
      }
      return logMass;
    });
    const most = logMasses.reduce((a, b) => Math.max(a, b), -Infinity);
    const total = logMasses.reduce((sum, logMass) => sum + exp(logMass - most), 0);
    this.logTotal = most + log(total);
    this.chances = logMasses.map((logMass) => exp(logMass - this.logTotal));
  }

  /** Writes a white matrix, `[rx][tx][re, im]`. */
  draw(stream: RandomStream, white: Float64Array): void {
    const { rx, tx, centre } = this.matrix;
    let left = stream.uniform();
    const difference = this.differences.at(
      this.chances.findIndex((chance) => (left -= chance) <= 0),
    )!;
    stream.fillNormal(white, Math.SQRT1_2);
    for (let at = 0; at < difference.length; at += 2 * tx) {
      const power = powerOf(difference, at, tx);
      const kept = 1 / (1 + this.strength * power);
      // Along the vector, the scatter shrinks by √kept, and the line of sight by kept.
      for (const [source, factor] of [
        [white, Math.sqrt(kept) - 1],
        [centre, 1 - kept],
      ] as const) {
        this.hear(source, difference, at);
        for (let r = 0, to = 0; r < rx; r++) {
          const [re, im] = [this.heard[2 * r], this.heard[2 * r + 1]];
          for (let i = at; i < at + 2 * tx; i += 2) {
            white[to++] += (factor * (re * difference[i] + im * difference[i + 1])) / power;
            white[to++] += (factor * (im * difference[i] - re * difference[i + 1])) / power;
          }
        }
      }
    }
  }

  /** How many times as likely a white matrix is as in nature. The array must never change. */
  ratio(white: Float64Array): number {
    if (this.ratios.has(white)) return this.ratios.get(white)!;
    const { tx, centre } = this.matrix;
    const x = white.map((value, i) => value - centre[i]);
    let ratio = 0;
    for (const difference of this.differences) {
      let distance = 0;
      for (let at = 0; at < difference.length; at += 2 * tx)
        distance += this.hear(x, difference, at);
      ratio += boundedExp(-this.strength * distance - this.logTotal);
    }
    this.ratios.set(white, ratio);
    return ratio;
  }

  /** Puts a matrix times one vector into `heard`, and returns its squared norm. */
  private hear(matrix: Float64Array, difference: Difference, at: number): number {
    const { heard } = this;
    const end = at + 2 * this.matrix.tx;
    let power = 0;
    for (let r = 0, from = 0; r < heard.length; r += 2) {
      let [re, im] = [0, 0];
      for (let i = at; i < end; i += 2, from += 2) {
        re += matrix[from] * difference[i] - matrix[from + 1] * difference[i + 1];
        im += matrix[from] * difference[i + 1] + matrix[from + 1] * difference[i];
      }
      heard[r] = re;
      heard[r + 1] = im;
      power += re * re + im * im;
    }
    return power;
  }
}

function powerOf(difference: Difference, at: number, tx: number): number {
  let power = 0;
  for (let i = at; i < at + 2 * tx; i++) power += difference[i] * difference[i];
  return power;
}

/** A frame with a larger ratio weighs nothing, and products of such ratios must not overflow. */
const MOST_EXPONENT = 300;

export function boundedExp(exponent: number): number {
  return exponent < -MOST_EXPONENT ? 0 : exp(Math.min(MOST_EXPONENT, exponent));
}
