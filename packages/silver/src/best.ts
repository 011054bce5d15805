import { trellisCoded } from '@stc/codec';
import { qam, type Scheme } from '@stc/core';
import { ringConvolutional } from '@stc/trellis';
import { silverChain } from './chains.js';
import { silver } from './code.js';

/** A binary encoder: for each input, the coefficients of D⁰, D¹, … of each output. */
const POLYNOMIALS = [
  '110 100 010 000 011 000 001 010',
  '001 111 100 001 011 001 000 010',
  '00 10 10 01 11 11 10 10',
  '01 11 10 01 11 00 01 01',
].map((outputs) => outputs.split(' '));

/** Codes that `stc search` found. docs/design.md gives the command for each. */
export const bestSchemes: Readonly<Record<string, () => Scheme>> = {
  'sst-best-6bpcu-64s': () =>
    trellisCoded({
      name: 'sst-best-6bpcu-64s',
      inner: silver,
      constellation: qam(16),
      partition: silverChain.levels(0, 4),
      trellis: ringConvolutional(2, POLYNOMIALS),
    }),
};
