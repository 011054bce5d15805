import { DECODERS } from '@stc/codec';
import { LIMITS } from '@stc/core';
import { z } from 'zod';
import { head, schemeSchema, tail } from '../schemes/schema.js';
import { interleaverSchema } from './interleaver.js';
import { outerCodeSchema } from './outer-code-schema.js';

export const concatenatedSchema = z.strictObject({
  ...head,
  outer: outerCodeSchema,
  inner: z
    .union([z.string(), schemeSchema])
    .describe('The scheme that sends the code bits: a name from `stc list`, or a description.'),
  interleaver: interleaverSchema.optional(),
  passes: z
    .int()
    .min(1)
    .optional()
    .describe('The most times that the inner scheme is demodulated. The default is 1.'),
  extrinsicClip: z
    .number()
    .positive()
    .optional()
    .describe("The inner scheme's extrinsic values are clipped to ± this. The default is 20."),
  detector: z
    .string()
    .meta({ examples: [...DECODERS] })
    .optional()
    .describe('The default of --decoder. It is ml, unless given here.'),
  tx: z
    .int()
    .min(1)
    .max(LIMITS.antennas)
    .optional()
    .describe(
      "Transmit antennas. With more than the inner scheme's, each codeword takes another choice.",
    ),
  frameLength: tail.frameLength.describe(
    "Channel uses in a frame. The default is the inner scheme's.",
  ),
});

export type ConcatenatedDescription = z.output<typeof concatenatedSchema>;
