import { InputError } from '@stc/core';
import {
  blockInterleaver,
  interleaver,
  quadraticInterleaver,
  randomInterleaver,
  symbolInterleaver,
  type Interleaver,
} from '@stc/trellis';
import { z } from 'zod';
import { sameNumbers } from '../schemes/same.js';

const whole = z.int().min(0);

export const interleaverSchema = z
  .union(
    [
      z
        .strictObject({ seed: whole, bitsPerSymbol: z.int().min(1).optional() })
        .describe('A random order of the bits, or of whole symbols that keep the labels of 5G.'),
      z
        .strictObject({ rows: z.int().min(1) })
        .describe('Bits are written into a table by rows, and read by columns.'),
      z
        .strictObject({ f1: whole, f2: whole })
        .describe('Output i is input (f1·i + f2·i²) modulo the length.'),
      z.strictObject({ order: z.array(whole) }).describe('Output i is input order[i], from 0.'),
    ],
    { error: 'expected "seed", "rows", "f1" and "f2", or "order"' },
  )
  .meta({ id: 'interleaver' });

type InterleaverDescription = z.output<typeof interleaverSchema>;

export function buildInterleaver(given: InterleaverDescription, length: number): Interleaver {
  if ('seed' in given) {
    const { seed, bitsPerSymbol } = given;
    return bitsPerSymbol
      ? symbolInterleaver(length, bitsPerSymbol, seed)
      : randomInterleaver(length, seed);
  }
  if ('f1' in given) return quadraticInterleaver(length, given.f1, given.f2);
  if ('order' in given) return interleaver(given.order);
  if (length % given.rows === 0) return blockInterleaver(given.rows, length / given.rows);
  const divisors = Array.from({ length }, (_, i) => i + 1).filter((rows) => length % rows === 0);
  const nearest = [
    divisors.findLast((rows) => rows < given.rows),
    divisors.find((rows) => rows > given.rows),
  ];
  throw new InputError(
    `${length} bits do not fill ${given.rows} rows. They fill ${nearest.filter(Boolean).join(' or ')}.`,
  );
}

/** A copy with an order of its own still has the rule, so the rule is tried first. */
export function describeInterleaver({ rule, order }: Interleaver): InterleaverDescription {
  const follows = rule && sameNumbers(buildInterleaver(rule, order.length).order, order);
  return follows ? { ...rule } : { order: Array.from(order) };
}
