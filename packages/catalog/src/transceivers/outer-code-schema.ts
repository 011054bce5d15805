import { z } from 'zod';
import { trellisSchema } from '../schemes/parts/trellis.js';
import { interleaverSchema } from './interleaver.js';
import { matrixSchema } from './matrix.js';

const count = z.int().min(1);
const bits = z.array(z.int().min(0).max(1));
const bitRows = z.array(bits);

const rounds = count.optional().describe('The most rounds of decoding in one pass.');
const scale = z.number().positive().max(1).optional();
const stopEarly = z.boolean().optional().describe('Whether decoding ends once it has settled.');

const messageSize = {
  messageBits: count.optional().describe('The bits of a message, without any CRC.'),
  bpcu: z
    .number()
    .positive()
    .optional()
    .describe('The rate, in place of the sizes. The code then suits the frame.'),
};
const sizes = {
  ...messageSize,
  codeBits: count.optional().describe('The default is the bits that a frame carries.'),
};
const version = z
  .int()
  .min(0)
  .max(3)
  .optional()
  .describe('The redundancy version. The default is 0.');
const bitsPerSymbol = count.optional().describe("The rows of the standard's bit interleaver.");

const ldpcDecoding = {
  algorithm: z.enum(['sum-product', 'min-sum']).optional(),
  rounds,
  scale: scale.describe('The factor on the messages of min-sum.'),
  stopEarly,
};

const onTrellis = {
  trellis: trellisSchema,
  ...messageSize,
  puncture: z
    .union([bits, bitRows], { error: 'expected a list of 0s and 1s, such as [1, 1, 0, 1]' })
    .optional()
    .describe('1 for each bit that is sent, repeated as needed; or one such row for each output.'),
  algorithm: z.enum(['max-log', 'log-map']).optional(),
};

export const outerCodeSchema = z.discriminatedUnion(
  'code',
  [
    z
      .strictObject({
        code: z.literal('nr-ldpc'),
        ...sizes,
        baseGraph: z.literal([1, 2]).optional().describe("The default is the standard's choice."),
        version,
        bitsPerSymbol,
        bufferBits: count.optional().describe('Limits the circular buffer.'),
        ...ldpcDecoding,
      })
      .describe('One block of the 5G NR LDPC code.'),
    z
      .strictObject({
        code: z.literal('nr-transport'),
        ...sizes,
        targetRate: z
          .number()
          .positive()
          .optional()
          .describe('The code rate that chooses the base graph.'),
        bitsPerSymbol,
        layers: count.optional().describe('The symbols in one channel use.'),
        version,
        ...ldpcDecoding,
      })
      .describe('A 5G NR transport block: LDPC blocks with their CRCs.'),
    z
      .strictObject({
        code: z.literal('nr-polar'),
        ...sizes,
        link: z.enum(['uplink', 'downlink']).optional(),
        list: count.optional().describe('The paths that the decoder keeps. The default is 8.'),
      })
      .describe('The 5G NR polar code, with its CRC.'),
    z
      .strictObject({ code: z.literal('ldpc'), matrix: matrixSchema, ...ldpcDecoding })
      .describe('The code of a parity-check matrix.'),
    z
      .strictObject({
        code: z.literal('convolutional'),
        ...onTrellis,
        tail: z
          .literal([true, false, 'biting'])
          .optional()
          .describe('How a frame ends. The default is true.'),
      })
      .describe('A convolutional code.'),
    z
      .strictObject({
        code: z.literal('turbo'),
        ...onTrellis,
        interleaver: interleaverSchema.optional(),
        rounds,
        scale: scale.describe('The factor on what each decoder tells the other.'),
        stopEarly,
      })
      .describe('Two encoders of one recursive trellis, the second behind an interleaver.'),
  ],
  { error: 'expected "nr-ldpc", "nr-transport", "nr-polar", "ldpc", "convolutional" or "turbo"' },
);

export type OuterCodeDescription = z.output<typeof outerCodeSchema>;
