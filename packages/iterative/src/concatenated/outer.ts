import { InputError, requireInteger, type OuterCode, type OuterDecoder } from '@stc/core';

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

export function requireDecoder(code: OuterCode, decoder: OuterDecoder): void {
  if (typeof decoder?.update !== 'function') {
    refuse(code, 'open must return an object with a function update');
  }
  for (const method of ['reset', 'accept', 'decide'] as const) {
    if (decoder[method] === undefined || typeof decoder[method] === 'function') continue;
    refuse(code, `its decoder's ${method} must be a function`);
  }
}

export function statusOf(code: OuterCode, { status }: OuterDecoder): OuterDecoder['status'] {
  if (status === 'verified' || status === 'failed') return status;
  refuse(code, `its decoder's status must be "verified" or "failed", not ${status}`);
}

/** Packs `bits`, taken in `order`. `what` names them if they are not as many 0s and 1s. */
export function packInOrder(
  code: OuterCode,
  what: string,
  bits: ArrayLike<number>,
  order: Int32Array,
  bytes: Uint8Array,
): void {
  const { length } = order;
  if (bits?.length !== length)
    refuse(code, `${what} must hold ${length} bits, not ${bits?.length}`);
  let byte = 0;
  for (let i = 0; i < length; i++) {
    const bit = bits[order[i]];
    if ((bit & 1) !== bit) {
      refuse(code, `${what} must hold 0s and 1s, but entry ${order[i]} is ${bit}`);
    }
    byte = (byte << 1) | bit;
    if ((i & 7) === 7) bytes[i >> 3] = byte;
  }
  if (length & 7) bytes[length >> 3] = byte << (-length & 7);
}

/** Undoes `packInOrder`. */
export function unpackInOrder(bytes: Uint8Array, order: Int32Array, bits: Uint8Array): void {
  for (let i = 0; i < order.length; i++) bits[order[i]] = (bytes[i >> 3] >> (~i & 7)) & 1;
}
