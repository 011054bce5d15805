import { DECODERS, type DecoderName } from '@stc/codec';
import { LIMITS, type Scheme } from '@stc/core';
import { lookUp, within } from '@stc/core/internal';
import { concatenated, type Concatenated } from '@stc/iterative';
import type { NrTransport } from '@stc/ldpc';
import { z } from 'zod';
import { assemble } from '../schemes/build.js';
import { describeScheme } from '../schemes/describe.js';
import { catalogScheme, schemeNames } from '../schemes/names.js';
import { head, schemeSchema, tail } from '../schemes/schema.js';
import { baseline } from './baselines.js';
import type { TransceiverForm } from './form.js';
import { buildInterleaver, describeInterleaver, interleaverSchema } from './interleaver.js';
import { outerCodeSchema } from './outer-code-schema.js';
import { buildOuterCode, describeOuterCode } from './outer-code.js';

const schema = z.strictObject({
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

export type ConcatenatedDescription = z.output<typeof schema>;

const bicm = (passes: number, rounds: number) => (): ConcatenatedDescription => ({
  outer: { code: 'nr-ldpc', messageBits: 1560, codeBits: 2080, rounds },
  inner: 'golden-8bpcu',
  interleaver: { seed: 1 },
  passes,
  extrinsicClip: 20,
});

function buildInner(inner: ConcatenatedDescription['inner']): Scheme {
  if (typeof inner !== 'string') return assemble(inner);
  const names = Object.fromEntries(schemeNames().map((name) => [name, name]));
  const hint =
    'It must be one trellis on a signal set, or uncoded: a name, or written out in place.';
  return catalogScheme(lookUp('inner scheme', inner, names, hint));
}

export const concatenatedForm: TransceiverForm<ConcatenatedDescription> = {
  key: 'outer',
  schema,
  named: { 'bicm-ldpc-6bpcu': bicm(1, 25), 'bicm-id-ldpc-6bpcu': bicm(10, 5) },
  families: {
    bicm: (link) => baseline('nr-transport', link),
    polar: (link) => baseline('nr-polar', link),
  },
  build({ name, passes, extrinsicClip, detector, tx, ...description }) {
    const inner = within('inner', () => buildInner(description.inner));
    const { frameLength = inner.frameLength } = description;
    const outer = within('outer', () => buildOuterCode(description.outer, { inner, frameLength }));
    // The standard's bit interleaver gives the message the best places, which a shuffle of bits would undo.
    const { bitsPerSymbol = 1 } = (outer as NrTransport).definition ?? {};
    const { interleaver = { seed: 1, ...(bitsPerSymbol > 1 && { bitsPerSymbol }) } } = description;
    return concatenated({
      ...{ name, outer, inner, passes, extrinsicClip, tx, frameLength },
      interleaver: within('interleaver', () => buildInterleaver(interleaver, outer.codeBits)),
      detector: detector as DecoderName | undefined,
    });
  },
  describe(transceiver, options) {
    const { definition } = transceiver as Partial<Concatenated>;
    if (!definition?.outer) return undefined;
    return {
      ...definition,
      outer: describeOuterCode(definition.outer),
      inner: describeScheme(definition.inner, options),
      interleaver: describeInterleaver(definition.interleaver),
      frameLength: transceiver.frameLength,
    };
  },
};
