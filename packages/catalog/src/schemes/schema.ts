import { InputError, LIMITS } from '@stc/core';
import { z } from 'zod';
import { constellationSchema } from './parts/constellation.js';
import { innerSchema } from './parts/inner.js';
import { partitionSchema } from './parts/partition.js';
import { pskFields } from './parts/psk-table.js';
import { framingSchema, signalsSchema } from './parts/signals.js';
import { trellisSchema } from './parts/trellis.js';

export const HEADER = { format: 'stc-scheme', version: 2 } as const;

export const head = {
  $schema: z.string().optional().describe('For editors. It is not read.'),
  format: z.literal(HEADER.format).optional(),
  version: z
    .literal([1, HEADER.version])
    .optional()
    .describe('Version 1 keeps the defaults of releases 0.1 and 0.2.'),
  name: z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe("The name in results and plots. The default is the file's name."),
  rx: z
    .int()
    .min(1)
    .max(LIMITS.antennas)
    .optional()
    .describe('The receive antennas that it is meant for, which are the default of --rx.'),
};
export const tail = {
  frameLength: z
    .int()
    .min(1)
    .max(LIMITS.frameLength)
    .optional()
    .describe('Channel uses in a frame. The default is 130 codewords.'),
};

const FORMS = {
  inner: z.strictObject({
    ...head,
    inner: innerSchema,
    constellation: constellationSchema,
    partition: partitionSchema.optional(),
    trellis: trellisSchema.optional(),
    framing: framingSchema.optional(),
    ...tail,
  }),
  signals: z.strictObject({
    ...head,
    signals: signalsSchema,
    trellis: trellisSchema,
    framing: framingSchema.optional(),
    ...tail,
  }),
  psk: z.strictObject({ ...head, ...pskFields, ...tail }),
};

export const schemeSchema = z.union(Object.values(FORMS));

/** A trellis scheme as plain JSON. `schemeJsonSchema` states the fields. */
export type SchemeDescription = z.output<typeof schemeSchema>;

/** Refuses another format, or a later version of this one. */
export function checkHeader(value: unknown, source: string): void {
  const { format = HEADER.format, version } = Object(value) as Record<string, unknown>;
  if (format !== HEADER.format) {
    throw new InputError(
      `${source}: format: expected "${HEADER.format}", not ${JSON.stringify(format)}.`,
    );
  }
  if (typeof version === 'number' && version > HEADER.version) {
    throw new InputError(
      `${source} is ${HEADER.format} version ${version}, but this release reads version ${HEADER.version}. Update stc.`,
    );
  }
}

/** The member of `schemeSchema` that a value's fields point to. */
export function schemaOf(value: unknown): z.ZodType<SchemeDescription> {
  const has = (field: string): boolean => field in Object(value);
  if (has('psk') || has('generatorTable')) return FORMS.psk;
  return has('signals') ? FORMS.signals : FORMS.inner;
}
