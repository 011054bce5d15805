import { InputError, LIMITS, type OuterCode, type Scheme, type Trellis } from '@stc/core';
import { within } from '@stc/core/internal';
import { frameBits } from '@stc/iterative';
import { ldpcCode, nearestTransportBlock, nrLdpc, nrTransport } from '@stc/ldpc';
import type { LdpcCode, NrTransport } from '@stc/ldpc';
import { nrPolar, type NrPolarCode } from '@stc/polar';
import {
  convolutionalCode,
  turboCode,
  type ConvolutionalBlockCode,
  type TurboCode,
} from '@stc/trellis';
import { recoverPolynomials } from '../schemes/parts/recover-trellis.js';
import { buildTrellis, trellisTables, type TrellisDescription } from '../schemes/parts/trellis.js';
import { buildInterleaver, describeInterleaver } from './interleaver.js';
import { buildMatrix } from './matrix.js';
import type { OuterCodeDescription } from './outer-code-schema.js';

/** The frame that an outer code fills, from which it takes the sizes that are left open. */
export interface Frame {
  readonly inner: Scheme;
  readonly frameLength: number;
}

/** With a `bpcu`, a code on a trellis gives up at most so many message bits to make room for its tail. */
const MOST_TAIL_BITS = 32;

export function buildOuterCode(description: OuterCodeDescription, frame: Frame): OuterCode {
  if (description.code === 'ldpc') {
    return ldpcCode(buildMatrix(description.matrix), omit(description, 'code', 'matrix'));
  }
  const messageBits = messageBitsOf(description, frame.frameLength);
  const room = frameBits(frame.inner, frame.frameLength);
  switch (description.code) {
    case 'nr-ldpc':
      return nrLdpc({ messageBits, codeBits: room, ...omit(description, 'code', 'bpcu') });
    case 'nr-polar':
      return nrPolar({ messageBits, codeBits: room, ...omit(description, 'code', 'bpcu') });
    case 'nr-transport': {
      const { codeBits = room, targetRate = messageBits / codeBits } = description;
      return nrTransport({
        messageBits: nearestTransportBlock(messageBits, targetRate),
        codeBits,
        targetRate,
        ...symbolsOf(frame.inner, codeBits),
        ...omit(description, 'code', 'bpcu'),
      });
    }
    default: {
      let code = buildOnTrellis(description, messageBits);
      while (description.bpcu && code.codeBits > room) {
        const fewer = Math.floor((code.messageBits * room) / code.codeBits);
        if (fewer < Math.max(1, messageBits - MOST_TAIL_BITS)) break;
        code = buildOnTrellis(description, fewer);
      }
      return code;
    }
  }
}

function messageBitsOf(
  { messageBits, codeBits, bpcu }: Partial<Record<'messageBits' | 'codeBits' | 'bpcu', number>>,
  frameLength: number,
): number {
  if (bpcu === undefined) {
    if (messageBits !== undefined) return messageBits;
    throw new InputError('Give the size of the message as `messageBits`, or the rate as `bpcu`.');
  }
  if (messageBits === undefined && codeBits === undefined) return Math.round(bpcu * frameLength);
  throw new InputError('`bpcu` takes the place of `messageBits` and `codeBits`. Give it or them.');
}

/** The symbols of an inner scheme, if they are as 5G's: alike, of even bits, and filled. */
function symbolsOf(
  { signals }: Scheme,
  codeBits: number,
): { bitsPerSymbol?: number; layers?: number } {
  const source = signals.source ?? (signals.kind === 'lattice' ? signals : undefined);
  if (!source || signals.labels > 1) return {};
  const [{ size }, ...others] = source.constellations;
  const bits = 31 - Math.clz32(size);
  const layers = Math.ceil(source.constellations.length / signals.uses);
  const isStandard = (bits === 1 || bits % 2 === 0) && bits <= 10 && layers <= LIMITS.antennas;
  const isUniform = others.every((each) => each.size === size) && codeBits % (bits * layers) === 0;
  return isStandard && isUniform ? { bitsPerSymbol: bits, layers } : {};
}

function buildOnTrellis(
  description: OuterCodeDescription & { code: 'convolutional' | 'turbo' },
  messageBits: number,
): OuterCode {
  const trellis = trellisOf(description);
  if (description.code === 'convolutional') {
    return convolutionalCode(trellis, {
      ...omit(description, 'code', 'trellis', 'bpcu'),
      messageBits,
    });
  }
  const { interleaver } = description;
  return turboCode(trellis, {
    ...omit(description, 'code', 'trellis', 'bpcu'),
    messageBits,
    interleaver:
      interleaver && within('interleaver', () => buildInterleaver(interleaver, messageBits)),
  });
}

const trellisOf = ({ trellis }: { trellis: TrellisDescription }): Trellis =>
  within('trellis', () => buildTrellis(trellis));

function omit<T extends object, Key extends keyof T>(fields: T, ...keys: Key[]): Omit<T, Key> {
  const kept = Object.entries(fields).filter(
    ([key, value]) => value !== undefined && !keys.includes(key as Key),
  );
  return Object.fromEntries(kept) as Omit<T, Key>;
}

/** Every default is written out, so that the description keeps its meaning. */
export function describeOuterCode(code: OuterCode): OuterCodeDescription {
  const { definition } = code as Partial<
    LdpcCode | NrTransport | NrPolarCode | ConvolutionalBlockCode | TurboCode
  >;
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
