import type { DecoderName } from '@stc/codec';
import type { Scheme } from '@stc/core';
import { lookUp, within } from '@stc/core/internal';
import { concatenated, type Concatenated } from '@stc/iterative';
import type { NrTransport } from '@stc/ldpc';
import { assemble } from '../schemes/build.js';
import { describeScheme } from '../schemes/describe.js';
import { catalogScheme, schemeNames } from '../schemes/names.js';
import { baseline } from './baselines.js';
import { concatenatedSchema, type ConcatenatedDescription } from './concatenated-schema.js';
import type { TransceiverForm } from './form.js';
import { buildInterleaver, describeInterleaver } from './interleaver.js';
import { buildOuterCode, describeOuterCode } from './outer-code.js';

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
  schema: concatenatedSchema,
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
