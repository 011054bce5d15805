import { createCodec, trellisCoded } from '@stc/codec';
import {
  InputError,
  LIMITS,
  type Engine,
  type LatticeSignalSet,
  type Partition,
  type Scheme,
} from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { ringConvolutional, tableTrellis } from '@stc/trellis';
import { EncoderFamily, type Taps } from './encoder-family.js';
import { encoderParts, type EncoderParts } from './encoder-parts.js';
import type { CodeFigures, FoundCode, TrellisSearchOptions } from './types.js';

/** The frame error rate that codes are designed for. */
export const DESIGN_FER = 1e-3;

const MOST = { states: 4096, labels: 4096, branches: 65_536 };

/** What a search holds fixed. */
export interface Problem {
  readonly signals: LatticeSignalSet & { readonly partition: Partition };
  readonly family: EncoderFamily;
  readonly bpcu: number;
  readonly energy: number;
  /** Codewords in a frame. */
  readonly codewords: number;
  readonly rx: number;
  readonly engine: Engine;
  codeOf(taps: Taps): Pick<FoundCode, 'scheme' | 'polynomials'>;
}

/** A way to rank encoders. */
export interface Objective {
  /** Lower is better. Infinity for an unsound encoder, and maybe for one not below `ceiling`. */
  cost(taps: Taps, ceiling: number): number;
  figures(taps: Taps): CodeFigures;
}

/** Long work that pauses now and then, so that its caller can watch the clock. */
export type Work<Result> = Generator<void, Result>;

/** Checks the options, so that nothing is refused after the search has run. */
export function defineProblem(options: TrellisSearchOptions): Problem {
  const { inner, constellation, partition, frameLength, bpcu, states } = options;
  const { name = 'searched', modulus = 2, rx = 2, engine = 'wasm' } = options;
  requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
  const labels = 2 ** (partition?.labelVectors?.length ?? 0);
  if (labels < 4 || labels > MOST.labels) {
    throw new InputError(
      `A search needs a partition into 4 to ${MOST.labels} cosets, not ${labels}. Choose other levels.`,
    );
  }
  const parts = { name, inner, constellation, partition, frameLength };
  const row = Array.from({ length: labels }, (_, label) => label);
  const everyCoset = trellisCoded({
    ...parts,
    trellis: tableTrellis({ next: [row.map(() => 0)], label: [row] }),
  });
  const inputs = branchesFor(bpcu, everyCoset);
  const family = familyOf(modulus, states, inputs, labels);
  const schemeOf = (code: EncoderParts): Scheme =>
    trellisCoded({
      ...parts,
      partition: code.partition,
      trellis: ringConvolutional(modulus, code.polynomials),
    });
  const codeOf: Problem['codeOf'] = (taps) => {
    const code = encoderParts(family, taps, partition);
    return { scheme: schemeOf(code), polynomials: code.polynomials };
  };
  const ones = family.polynomials(new Int32Array(family.tapCount).fill(1));
  createCodec(schemeOf({ partition, polynomials: ones }), { rx });
  const signals = everyCoset.signals as Problem['signals'];
  const codewords = everyCoset.frameLength / signals.uses;
  return { signals, family, bpcu, energy: everyCoset.energy, codewords, rx, engine, codeOf };
}

/** Each halving of the branches takes one bit from a codeword. */
function branchesFor(bpcu: number, { bpcu: full, signals: { labels, uses } }: Scheme): number {
  const rates = Array.from({ length: Math.log2(labels) - 1 }, (_, i) => full - (i + 1) / uses);
  const index = rates.findIndex((rate) => Math.abs(rate - bpcu) < 1e-3);
  if (index >= 0) return labels / 2 ** (index + 1);
  const shown = rates.reverse().map((rate) => Number(rate.toFixed(3)));
  throw new InputError(
    `A trellis on this constellation and partition cannot give ${bpcu} bpcu. It can give ${shown.join(', ')}.`,
  );
}

function familyOf(modulus: number, states: number, inputs: number, labels: number): EncoderFamily {
  if (modulus !== 2 && modulus !== 4) {
    throw new InputError(`The modulus must be 2 or 4, not ${modulus}.`);
  }
  requireInteger('The number of states', states, modulus, MOST.states);
  for (const [what, count] of Object.entries({ states, branches: inputs, cosets: labels })) {
    if (Number.isInteger(Math.log2(count) / Math.log2(modulus))) continue;
    throw new InputError(
      `With modulus ${modulus}, the number of ${what} must be a power of ${modulus}, not ${count}.`,
    );
  }
  if (states * inputs > MOST.branches) {
    throw new InputError(
      `${states} states with ${inputs} branches each are too many to search: the limit is ${MOST.branches} branches in all.`,
    );
  }
  return new EncoderFamily(modulus, states, inputs, labels);
}
