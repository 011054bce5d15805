import { trellisCoded, uncoded } from '@stc/codec';
import { qam, type Scheme } from '@stc/core';
import type { PartitionChain } from '@stc/lattice';
import { ringConvolutional } from '@stc/trellis';
import { bestSchemes } from './best.js';
import { goldenChain, goldenPrintedChain } from './chains.js';
import { golden } from './code.js';

/** QAM sizes of the symbols a and c, and of b and d. */
const UNCODED: Record<string, [number, number]> = {
  'golden-4bpcu': [4, 4],
  'golden-5bpcu': [4, 8],
  'golden-6bpcu': [8, 8],
  'golden-7bpcu': [8, 16],
  'golden-8bpcu': [16, 16],
  'golden-10bpcu': [32, 32],
  'golden-12bpcu': [64, 64],
};

const E8_SUBCODES: Record<string, number> = { 'golden-e8-6bpcu': 16, 'golden-e8-12bpcu': 128 };

interface Coded {
  readonly qam: number;
  readonly levels: [number, number];
  /** Over Z4: one list for each input. Digits are the coefficients of D⁰, D¹, …. */
  readonly polynomials: string[][];
}

/** Examples 1 to 4 of Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation", 2007. */
const EXAMPLES: Record<string, Coded> = {
  'gst-5bpcu-4s': { qam: 16, levels: [2, 4], polynomials: [['1', 'D']] },
  'gst-5bpcu-16s': { qam: 16, levels: [2, 4], polynomials: [['D', '1+D^2']] },
  'gst-7bpcu-4s': { qam: 16, levels: [0, 2], polynomials: [['1', 'D']] },
  'gst-7bpcu-16s': { qam: 16, levels: [0, 2], polynomials: [['D', '1+D^2']] },
  'gst-6bpcu-16s': { qam: 16, levels: [0, 3], polynomials: [['D', 'D^2', '1+D^2']] },
  'gst-6bpcu-64s': { qam: 16, levels: [0, 3], polynomials: [['D', 'D^2', '1+D^3']] },
  'gst-10bpcu-16s': { qam: 64, levels: [0, 3], polynomials: [['D', 'D^2', '1+D^2']] },
  'gst-10bpcu-64s': { qam: 64, levels: [0, 3], polynomials: [['D', 'D^2', '1+D^3']] },
};

const deep = (...inputs: string[]): Coded => ({
  qam: 16,
  levels: [0, 4],
  polynomials: inputs.map((outputs) => outputs.split(' ')),
});

/** Codes on the whole chain, Z⁸/2Z⁸, with 16 branches from each state. */
const DEEP: Record<string, Coded> = {
  'gst-deep-6bpcu-16s': deep('01 12 02 32', '03 31 02 20'),
  'gst-deep-6bpcu-64s': deep('310 001 020 311', '30 10 00 33'),
  'gst-deep-6bpcu-256s': deep('033 323 030 013', '012 301 020 122'),
};

const codedOn =
  (chain: PartitionChain) =>
  (name: string, row: Coded): Scheme =>
    trellisCoded({
      name,
      inner: golden,
      constellation: qam(row.qam),
      partition: chain.levels(...row.levels),
      trellis: ringConvolutional(4, row.polynomials),
    });

function named<Row>(
  rows: Record<string, Row>,
  build: (name: string, row: Row) => Scheme,
  suffix = '',
): Record<string, () => Scheme> {
  return Object.fromEntries(
    Object.entries(rows).map(([name, row]) => [name + suffix, () => build(name + suffix, row)]),
  );
}

/** Every named scheme on the Golden code. Call an entry to build it. */
export const goldenSchemes: Readonly<Record<string, () => Scheme>> = {
  ...named(UNCODED, (name, sizes) =>
    uncoded({ name, inner: golden, constellation: [...sizes, ...sizes].map(qam) }),
  ),
  ...named(E8_SUBCODES, (name, size) =>
    uncoded({ name, inner: golden, constellation: qam(size), partition: goldenChain.levels(2, 2) }),
  ),
  ...named(EXAMPLES, codedOn(goldenChain)),
  ...named(DEEP, codedOn(goldenChain)),
  ...bestSchemes,
  ...named(EXAMPLES, codedOn(goldenPrintedChain), '-printed'),
};
