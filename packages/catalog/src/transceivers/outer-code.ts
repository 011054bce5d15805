import { InputError, type OuterCode, type Trellis } from '@stc/core';
import { within } from '@stc/core/internal';
import { ldpcCode, nrLdpc, type LdpcCode } from '@stc/ldpc';
import {
  convolutionalCode,
  turboCode,
  type ConvolutionalBlockCode,
  type TurboCode,
} from '@stc/trellis';
import { z } from 'zod';
import { recoverPolynomials } from '../schemes/parts/recover-trellis.js';
import {
  buildTrellis,
  trellisSchema,
  trellisTables,
  type TrellisDescription,
} from '../schemes/parts/trellis.js';
import { buildInterleaver, describeInterleaver, interleaverSchema } from './interleaver.js';
import { buildMatrix, matrixSchema } from './matrix.js';

const count = z.int().min(1);
const bits = z.array(z.int().min(0).max(1));
const bitRows = z.array(bits);

const rounds = count.optional().describe('The most rounds of decoding in one pass.');
const scale = z.number().positive().max(1).optional();
const stopEarly = z.boolean().optional().describe('Whether decoding ends once it has settled.');

const ldpcDecoding = {
  algorithm: z.enum(['sum-product', 'min-sum']).optional(),
  rounds,
  scale: scale.describe('The factor on the messages of min-sum.'),
  stopEarly,
};

const onTrellis = {
  trellis: trellisSchema,
  messageBits: count,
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
        messageBits: count,
        codeBits: count,
        ...ldpcDecoding,
      })
      .describe('One block of the 5G NR LDPC code.'),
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
  { error: 'expected "nr-ldpc", "ldpc", "convolutional" or "turbo"' },
);

export type OuterCodeDescription = z.output<typeof outerCodeSchema>;

export function buildOuterCode(description: OuterCodeDescription): OuterCode {
  switch (description.code) {
    case 'nr-ldpc':
      return nrLdpc(omit(description, 'code'));
    case 'ldpc':
      return ldpcCode(buildMatrix(description.matrix), omit(description, 'code', 'matrix'));
    case 'convolutional':
      return convolutionalCode(trellisOf(description), omit(description, 'code', 'trellis'));
    case 'turbo': {
      const { interleaver, messageBits } = description;
      return turboCode(trellisOf(description), {
        ...omit(description, 'code', 'trellis'),
        interleaver:
          interleaver && within('interleaver', () => buildInterleaver(interleaver, messageBits)),
      });
    }
  }
}

const trellisOf = ({ trellis }: { trellis: TrellisDescription }): Trellis =>
  within('trellis', () => buildTrellis(trellis));

function omit<T extends object, Key extends keyof T>(fields: T, ...keys: Key[]): Omit<T, Key> {
  const kept = Object.entries(fields).filter(([key]) => !keys.includes(key as Key));
  return Object.fromEntries(kept) as Omit<T, Key>;
}

/** Every default is written out, so that the description keeps its meaning. */
export function describeOuterCode(code: OuterCode): OuterCodeDescription {
  const { definition } = code as Partial<LdpcCode | ConvolutionalBlockCode | TurboCode>;
  if (!definition) throw new InputError(`its outer code, "${code.name}", is code of your own`);
  return structuredClone({
    ...definition,
    ...('trellis' in definition && {
      trellis: recoverPolynomials(definition.trellis) ?? trellisTables(definition.trellis),
    }),
    ...('interleaver' in definition && {
      interleaver: describeInterleaver(definition.interleaver),
    }),
  }) as OuterCodeDescription;
}
