import { createCodec } from '@stc/codec';
import { InputError, isInputError, LIMITS, type OuterCode, type Scheme } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

/** However small its codewords, a frame may be padded by so many bits, if that is a small share. */
const FEW_BITS = 32;
const SMALL_SHARE = 1 / 8;

interface Size {
  readonly frameLength: number;
  readonly bits: number;
}

/** The channel uses of a frame that whole codewords fill. Any others are silent. */
export function filledUses({ signals: { uses } }: Scheme, frameLength: number): number {
  requireInteger('`frameLength`', frameLength, uses, LIMITS.frameLength);
  return frameLength - (frameLength % uses);
}

/** The code bits that one frame of an inner scheme carries, after the tail of its trellis. */
export function frameBits(inner: Scheme, frameLength: number = inner.frameLength): number {
  const options = { frameLength: filledUses(inner, frameLength), engine: 'plain' } as const;
  return createCodec(inner, options).payloadBits;
}

/** The frames that carry `bits` exactly, or else the nearest on either side. */
function nearestSizes(inner: Scheme, given: Size, bits: number): Size[] {
  const { uses } = inner.signals;
  const guess = Math.round((given.frameLength + (bits - given.bits) / inner.bpcu) / uses);
  const sizes = [-2, -1, 0, 1, 2].flatMap((more) => {
    const frameLength = (guess + more) * uses;
    try {
      return [{ frameLength, bits: frameBits(inner, frameLength) }];
    } catch (error) {
      if (isInputError(error)) return [];
      throw error;
    }
  });
  const below = sizes.filter((size) => size.bits <= bits).slice(-1);
  const above = sizes.filter((size) => size.bits >= bits).slice(0, 1);
  return [...new Set([...below, ...above])];
}

/**
 * Gives the bits of a frame, if the word of the outer code fills them or falls a few short.
 * Otherwise it refuses, and names the sizes that fit.
 */
export function requireFit(outer: OuterCode, inner: Scheme, frameLength: number): number {
  const given = { frameLength, bits: frameBits(inner, frameLength) };
  const missing = given.bits - outer.codeBits;
  const isFew =
    missing < inner.bpcu * inner.signals.uses ||
    missing <= Math.min(FEW_BITS, SMALL_SHARE * given.bits);
  if (missing >= 0 && isFew) return given.bits;
  const others = nearestSizes(inner, given, outer.codeBits)
    .filter((size) => size.frameLength !== frameLength)
    .map(({ bits, frameLength: length }) => {
      const code = bits >= outer.codeBits ? 'this code' : `one of ${bits}`;
      return `, or ${code} with a frame length of ${length}`;
    });
  throw new InputError(
    `The outer code ${outer.name} has ${outer.codeBits} code bits, but a frame of ${frameLength} ` +
      `channel uses of ${inner.name} carries ${given.bits}. Use a code of ${given.bits} bits${others.join('')}.`,
  );
}
