import { InputError, type Engine, type OuterCode, type OuterDecoder } from '@stc/core';
import { firstNonBit, requireInteger } from '@stc/core/internal';

// An outer code may be a user's own, so its answers are checked: a wrong one must not become a curve.

export function refuse({ name }: OuterCode, fault: string): never {
  throw new InputError(`The outer code "${name}": ${fault}.`);
}

export function requireOuterCode(code: OuterCode): void {
  if (typeof code?.name !== 'string') {
    throw new InputError(
      '`outer` must be an outer code: an object with a name, messageBits, codeBits, encode and open.',
    );
  }
  for (const method of ['encode', 'open'] as const) {
    if (typeof code[method] !== 'function') refuse(code, `${method} must be a function`);
  }
  requireInteger(`The outer code "${code.name}": codeBits`, code.codeBits, 1);
  requireInteger(`The outer code "${code.name}": messageBits`, code.messageBits, 1, code.codeBits);
}

export function openOuter(code: OuterCode, engine?: Engine): OuterDecoder {
  const decoder = code.open({ engine });
  if (typeof decoder?.update !== 'function') {
    refuse(code, 'open must return an object with a function update');
  }
  for (const method of ['reset', 'accept', 'decide'] as const) {
    if (decoder[method] === undefined || typeof decoder[method] === 'function') continue;
    refuse(code, `its decoder's ${method} must be a function`);
  }
  return decoder;
}

export function statusOf(code: OuterCode, { status }: OuterDecoder): OuterDecoder['status'] {
  if (status === 'verified' || status === 'failed') return status;
  refuse(code, `its decoder's status must be "verified" or "failed", not ${status}`);
}

/** Refuses what are not `length` 0s and 1s, and calls them `what`. */
export function requireBits(
  code: OuterCode,
  what: string,
  bits: ArrayLike<number>,
  length: number,
): void {
  if (bits?.length !== length)
    refuse(code, `${what} must hold ${length} bits, not ${bits?.length}`);
  const at = firstNonBit(bits);
  if (at >= 0) refuse(code, `${what} must hold 0s and 1s, but entry ${at} is ${bits[at]}`);
}
