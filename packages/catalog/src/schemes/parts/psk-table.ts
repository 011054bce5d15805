import type { TableSignalSet, Trellis } from '@stc/core';
import { z } from 'zod';
import { impulseResponse } from './recover-trellis.js';

export const pskFields = {
  psk: z.literal([2, 4, 8, 16, 32, 64, 128, 256]).describe('Points in the PSK constellation.'),
  generatorTable: z
    .union([z.string(), z.array(z.array(z.array(z.int().min(0))))], {
      error: 'expected weights such as "02 20 / 01 10"',
    })
    .describe(
      'A digit for each antenna, a word for each delay and a slash between input bits; or lists by input bit, delay and antenna.',
    ),
};

/** The generator table that a PSK trellis code would have. The caller checks it. */
export function guessPskTable(
  trellis: Trellis,
  { tx, uses, labels, memberFields }: TableSignalSet,
): { psk: 2 | 4 | 8; generatorTable: string } | undefined {
  const psk = ([2, 4, 8] as const).find((size) => size ** tx === labels);
  if (!psk || uses > 1 || memberFields[0] > 0 || trellis.inputs < 2) return undefined;
  const bits = Math.log2(trellis.inputs);
  const responses = Array.from({ length: bits }, (_, i) =>
    impulseResponse(trellis, 2 ** (bits - 1 - i)),
  );
  const memory = responses.reduce((sum, { length }) => sum + length - 1, 0);
  if (2 ** memory !== trellis.states) return undefined;
  const word = (label: number): string => label.toString(psk).padStart(tx, '0');
  return { psk, generatorTable: responses.map((labels) => labels.map(word).join(' ')).join(' / ') };
}
