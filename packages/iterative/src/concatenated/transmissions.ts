import type { OuterCode } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { refuse, requireOuterCode } from './outer.js';

/** The longer and longer codes that the transmissions of one message make. */
export interface Transmissions {
  /** The code whose word is the first `index + 1` transmissions, end to end. */
  codeOf(index: number): OuterCode;
  /** The code that is whole once a transmission has come, and where its bits start in that word. */
  locate(transmission: number): { index: number; start: number };
}

export function transmissionsOf(outer: OuterCode): Transmissions {
  const codes = [outer];
  function extend(): boolean {
    const next = codes.at(-1)!.extend?.();
    if (!next) return false;
    requireOuterCode(next);
    const codeBits = (codes.length + 1) * outer.codeBits;
    if (next.messageBits !== outer.messageBits || next.codeBits !== codeBits) {
      refuse(outer, `extend must give a code of ${outer.messageBits} bits in ${codeBits}`);
    }
    codes.push(next);
    return true;
  }
  return {
    codeOf: (index) => codes[index],
    locate(transmission) {
      requireInteger('The number of a transmission', transmission, 0);
      while (codes.length <= transmission && extend());
      const index = Math.min(transmission, codes.length - 1);
      return { index, start: (transmission % codes.length) * outer.codeBits };
    },
  };
}
