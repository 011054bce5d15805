import { trellisCoded } from '@stc/codec';
import { qam, type Partition, type Scheme } from '@stc/core';
import { partitionChain } from '@stc/lattice';
import { ringConvolutional } from '@stc/trellis';
import { goldenChain } from './chains.js';
import { golden } from './code.js';

interface Found {
  readonly qam: number;
  readonly partition: Partition;
  /** A binary encoder: for each input, the coefficients of D⁰, D¹, … of each output. */
  readonly inputs: string[];
}

const whole = goldenChain.levels(0, 4);

/** Z⁸ over a sublattice of index 64 that the search chose in place of L8. */
const searched = partitionChain([
  goldenChain.vectors.slice(0, 3).flat(),
  ['00111111', '11111100'],
]).levels(0, 1);

const FOUND: Record<string, Found> = {
  'gst-best-6bpcu-16s': {
    qam: 16,
    partition: whole,
    inputs: [
      '10 01 11 10 11 11 11 11',
      '10 01 01 11 01 11 00 00',
      '10 01 01 10 11 10 01 00',
      '10 00 00 11 10 10 11 00',
    ],
  },
  'gst-best-6bpcu-64s': {
    qam: 16,
    partition: whole,
    inputs: [
      '010 000 001 101 001 011 001 000',
      '110 010 011 011 110 100 111 011',
      '00 00 10 00 00 00 11 11',
      '00 00 11 01 00 00 00 11',
    ],
  },
  'gst-best-6bpcu-256s': {
    qam: 16,
    partition: whole,
    inputs: [
      '110 010 011 101 000 110 000 000',
      '010 000 111 111 000 000 000 001',
      '010 010 001 110 010 000 010 100',
      '100 010 111 111 010 110 101 110',
    ],
  },
  'gst-best-7bpcu-16s': {
    qam: 16,
    partition: searched,
    inputs: ['00 10 10 01 10 10', '01 11 10 11 10 11', '01 01 01 01 00 11', '00 10 00 01 11 11'],
  },
  'gst-best-7bpcu-64s': {
    qam: 16,
    partition: whole,
    inputs: [
      '00 10 11 00 10 00 00 01',
      '00 00 01 11 00 10 00 00',
      '00 00 11 01 00 00 00 11',
      '01 01 00 00 00 11 00 01',
      '00 00 10 10 01 01 01 00',
      '00 10 00 01 10 10 11 10',
    ],
  },
  'gst-best-10bpcu-64s': {
    qam: 64,
    partition: whole,
    inputs: [
      '011 010 000 100 000 011 001 011',
      '010 010 100 110 011 000 011 011',
      '00 00 10 10 00 00 11 00',
      '00 00 01 00 00 00 11 11',
    ],
  },
};

function build(name: string, row: Found): Scheme {
  const polynomials = row.inputs.map((outputs) => outputs.split(' '));
  return trellisCoded({
    name,
    inner: golden,
    constellation: qam(row.qam),
    partition: row.partition,
    trellis: ringConvolutional(2, polynomials),
  });
}

/** Codes that `stc search` found. docs/design.md gives the command for each. */
export const bestSchemes: Readonly<Record<string, () => Scheme>> = Object.fromEntries(
  Object.entries(FOUND).map(([name, row]) => [name, () => build(name, row)]),
);
