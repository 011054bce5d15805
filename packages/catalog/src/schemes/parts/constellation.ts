import { constellation, gam, hex, LIMITS, psk, qam, type Constellation } from '@stc/core';
import { lookUp, readComplex } from '@stc/core/internal';
import { z } from 'zod';
import { sameNumbers } from '../same.js';
import { complexSchema, writeComplex } from './matrices.js';

const SIZES = [2, 4, 8, 16, 32, 64, 128, 256];

export const CONSTELLATIONS: Readonly<Record<string, () => Constellation>> = Object.fromEntries([
  ...[...SIZES, 512, 1024].map((size) => [`${size}-QAM`, () => qam(size)]),
  ...[4, 8, 16, 32, 64].map((size) => [`${size}-HEX`, () => hex(size)]),
  ...[16, 32, 64, 128, 256, 512, 1024].map((size) => [`${size}-GAM`, () => gam(size)]),
  ['BPSK', () => psk(2)],
  ['QPSK', () => psk(4)],
  ...SIZES.map((size) => [`${size}-PSK`, () => psk(size)]),
  ...SIZES.map((size) => [`${size}-PSK-natural`, () => psk(size, 'natural')]),
]);

const error = 'expected a name such as "16-QAM" or "8-PSK", or a list of points under "points"';

const oneSchema = z
  .union(
    [
      z.string().meta({ examples: ['16-QAM', '8-HEX', '8-PSK', '8-PSK-natural', 'BPSK'] }),
      z.strictObject({
        name: z.string().min(1).optional(),
        points: z
          .array(complexSchema)
          .min(2)
          .max(LIMITS.tablePoints)
          .describe('In the order of their labels.'),
      }),
    ],
    { error },
  )
  .meta({ id: 'constellation' });

export const constellationSchema = z
  .union(
    [
      oneSchema,
      z
        .array(oneSchema)
        .min(1)
        .max(LIMITS.dimensions / 2),
    ],
    { error },
  )
  .describe('One constellation for all symbols, or a list with one for each.');

type OneDescription = z.output<typeof oneSchema>;
type ConstellationDescription = z.output<typeof constellationSchema>;

export function buildConstellations(
  given: ConstellationDescription,
): Constellation | Constellation[] {
  return Array.isArray(given) ? given.map(buildOne) : buildOne(given);
}

function buildOne(given: OneDescription): Constellation {
  if (typeof given !== 'string') return constellation(given.points.map(readComplex), given.name);
  const plain = (name: string): string => name.replace(/[-\s]/g, '').toUpperCase();
  const name = Object.keys(CONSTELLATIONS).find((key) => plain(key) === plain(given)) ?? given;
  const hint =
    'QAM has 2, 4, 8, … 1024 points, PSK has 2 to 256, HEX has 4 to 64, and GAM has 16 to 1024.';
  return lookUp('constellation', name, CONSTELLATIONS, hint)();
}

export function describeConstellations(all: readonly Constellation[]): ConstellationDescription {
  const isUniform = all.every(({ points }) => sameNumbers(points, all[0].points));
  return isUniform ? describeOne(all[0]) : all.map(describeOne);
}

function describeOne({ name, size, points }: Constellation): OneDescription {
  const known = Object.keys(CONSTELLATIONS).find((key) =>
    sameNumbers(CONSTELLATIONS[key]().points, points),
  );
  return known ?? { name, points: Array.from({ length: size }, (_, i) => writeComplex(points, i)) };
}
