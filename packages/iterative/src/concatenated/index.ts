import { DECODERS, detectorFor, type DecoderName } from '@stc/codec';
import { InputError, LIMITS } from '@stc/core';
import type { Transceiver } from '@stc/core';
import { requireInteger, warnOfUnknownOptions, within } from '@stc/core/internal';
import { interleaver, randomInterleaver, type Interleaver } from '@stc/trellis';
import { filledUses, requireFit } from './fit.js';
import { openConcatenation } from './open.js';
import { requireOuterCode } from './outer.js';
import type { Concatenation } from './parts.js';

export { frameBits } from './fit.js';

export type { Concatenation };

/** Options of `concatenated`. */
export interface ConcatenatedParts
  extends
    Pick<Concatenation, 'outer' | 'inner'>,
    Partial<Omit<Concatenation, 'outer' | 'inner' | 'interleaver'>> {
  /** The default joins the names of the two codes. */
  readonly name?: string;
  /** Sent bit i is code bit `order[i]`; a bare order will do. The default is random, of seed 1. */
  readonly interleaver?: Interleaver | ArrayLike<number>;
  /** Channel uses in a frame. The default is the inner scheme's. */
  readonly frameLength?: number;
}

/** An outer code, an interleaver and a scheme as one transceiver. */
export interface Concatenated extends Transceiver {
  readonly parts: Concatenation;
  /** The parts again. A copy of the transceiver, which may differ from them, has none. */
  readonly definition?: Concatenation;
}

// prettier-ignore
const PARTS = [
  'name', 'outer', 'inner', 'interleaver', 'passes', 'extrinsicClip', 'detector', 'tx', 'frameLength',
];

/** The name of the receiver whose detector is `ml`, since the whole is not maximum likelihood. */
const ITERATIVE = 'iterative';
const MOST_PASSES = 1000;

export function isConcatenated(transceiver: Transceiver): transceiver is Concatenated {
  return 'outer' in Object((transceiver as Partial<Concatenated>).parts);
}

/**
 * Puts an outer code around a scheme. The receiver passes soft values between the two.
 * @example
 * const bicm = concatenated({
 *   outer: nrLdpc({ messageBits: 1560, codeBits: 2080 }),
 *   inner: uncoded({ inner: golden, constellation: qam(16) }),
 *   passes: 10,
 * });
 */
export function concatenated(given: ConcatenatedParts): Concatenated {
  warnOfUnknownOptions('concatenated', given, PARTS);
  const { outer, inner, passes = 1, extrinsicClip = 20, detector = 'ml' } = given ?? {};
  requireOuterCode(outer);
  if (!inner?.signals) {
    throw new InputError('`inner` must be a scheme, from uncoded, trellisCoded or buildScheme.');
  }
  requireInteger('`passes`', passes, 1, MOST_PASSES);
  if (!(Number.isFinite(extrinsicClip) && extrinsicClip > 0)) {
    throw new InputError(
      `\`extrinsicClip\` must be a finite number above 0, not ${extrinsicClip}.`,
    );
  }
  within('detector', () => detectorFor(detector));
  const { name = `${outer.name}+${inner.name}`, frameLength = inner.frameLength } = given;
  const { tx = inner.signals.tx } = given;
  requireInteger(`Around ${inner.name}, \`tx\``, tx, inner.signals.tx, LIMITS.antennas);
  const bits = requireFit(outer, inner, frameLength);
  const order = within('interleaver', () => toInterleaver(given.interleaver, outer.codeBits));
  const parts = Object.freeze({
    outer,
    inner,
    interleaver: order,
    passes,
    extrinsicClip,
    detector,
    tx,
  });
  const uses = filledUses(inner, frameLength);

  const transceiver: Concatenated = {
    name,
    tx,
    bpcu: (inner.bpcu * uses * outer.messageBits) / (bits * frameLength),
    energy: inner.energy * (uses / frameLength),
    frameLength,
    decoders: [...new Set([detector, ...DECODERS])].map((each) =>
      each === 'ml' ? ITERATIVE : each,
    ),
    parts,
    open(options) {
      const { frameLength: length = frameLength, decoder: asked = detector } = options ?? {};
      const { rx, engine, nodeBudget, work } = options ?? {};
      if (length !== frameLength) requireFit(outer, inner, length);
      const decoder = (asked === ITERATIVE ? 'ml' : asked) as DecoderName;
      return openConcatenation(parts, {
        frameLength: length,
        decoder,
        rx,
        engine,
        nodeBudget,
        work,
      });
    },
  };
  return Object.freeze(Object.defineProperty(transceiver, 'definition', { value: parts }));
}

function toInterleaver(given: ConcatenatedParts['interleaver'], length: number): Interleaver {
  const checked = given === undefined ? randomInterleaver(length) : interleaver(given);
  if (checked.length === length) return checked;
  throw new InputError(`It has ${checked.length} places, but there are ${length} code bits.`);
}
