import type { Partition, Scheme } from '@stc/core';
import { membersOf, subsetsNameLabels } from './antenna-subsets.js';
import { numberedSubsets } from './numbering.js';

/** How the drawings write a scheme's labels. */
export interface Notation {
  write(label: number): string;
  /** Completes the sentence "A label …". */
  readonly meaning: string;
}

/** A level of a partition takes two label bits, one symbol of Z4, wherever they pair up. */
export function bitsPerLevel({ labelVectors }: Partition): number {
  return labelVectors.length % 2 === 0 ? 2 : 1;
}

export function notationOf({ signals }: Scheme): Notation {
  if (signals.kind === 'lattice' && signals.partition?.labelVectors.length) {
    const bits = bitsPerLevel(signals.partition);
    const digits = signals.partition.labelVectors.length / bits;
    return {
      write: (label) => label.toString(2 ** bits).padStart(digits, '0'),
      meaning: 'names a coset, with one digit for each level of the partition',
    };
  }
  const antennas = signals.kind === 'table' && signals.tx > 1 ? numberedSubsets(signals) : [];
  const kind = membersOf(signals) === 1 ? (signals.uses === 1 ? 'point' : 'codeword') : 'subset';
  if (antennas.length === 0 || !subsetsNameLabels(antennas)) {
    return { write: String, meaning: `names a ${kind}` };
  }
  const separator = antennas.some((one) => one.subsets.length > 10) ? ',' : '';
  return {
    write: (label) => antennas.map((one) => one.ofLabel[label]).join(separator),
    meaning: `names the ${kind} of each antenna in turn`,
  };
}
