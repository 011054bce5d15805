import { trellisCoded, uncoded } from '@stc/codec';
import { qam, type Scheme } from '@stc/core';
import type { PartitionChain } from '@stc/lattice';
import { ringConvolutional } from '@stc/trellis';
import { bestSchemes } from './best.js';
import { silverChain, silverPrintedChain } from './chains.js';
import { silver } from './code.js';

const onQam = (size: number): Scheme =>
  uncoded({ name: `silver-${2 * Math.log2(size)}bpcu`, inner: silver, constellation: qam(size) });

/** The example of Biglieri, Hong and Viterbo, "Silver Space-Time Trellis-Coded Modulation", 2008. */
const example = (name: string, chain: PartitionChain): Scheme =>
  trellisCoded({
    name,
    inner: silver,
    constellation: qam(16),
    partition: chain.levels(0, 3),
    trellis: ringConvolutional(4, ['D', 'D^2', '1+D^2']),
  });

/** Every named scheme on the Silver code. Call an entry to build it. */
export const silverSchemes: Readonly<Record<string, () => Scheme>> = {
  'silver-4bpcu': () => onQam(4),
  'silver-6bpcu': () => onQam(8),
  'silver-8bpcu': () => onQam(16),
  'silver-12bpcu': () => onQam(64),
  'sst-6bpcu-16s': () => example('sst-6bpcu-16s', silverChain),
  ...bestSchemes,
  'sst-6bpcu-16s-printed': () => example('sst-6bpcu-16s-printed', silverPrintedChain),
};
