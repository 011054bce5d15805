import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NR_CRCS } from '@stc/core/internal';

const { cases } = JSON.parse(
  readFileSync(new URL('fixtures/nr-crc.json', import.meta.url), 'utf8'),
) as { cases: { crc: keyof typeof NR_CRCS; message: string; parity: string }[] };

describe.each(cases)('$crc of $message.length bits', ({ crc: name, message, parity }) => {
  const crc = NR_CRCS[name];
  const bits = Uint8Array.from(message, Number);

  it('has the parity of Sionna and srsRAN, whole or in two pieces', () => {
    const half = bits.length >> 1;
    expect(crc.parity(bits)).toBe(parseInt(parity, 2));
    expect(crc.parity(bits.subarray(half), undefined, crc.parity(bits, half))).toBe(
      parseInt(parity, 2),
    );
  });

  it('attaches it, which leaves no remainder', () => {
    const word = new Uint8Array(bits.length + crc.length);
    word.set(bits);
    crc.attach(word, bits.length);
    expect(word.join('')).toBe(message + parity);
    expect(crc.parity(word)).toBe(0);
  });
});
