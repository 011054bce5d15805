import { readFileSync } from 'node:fs';
import { randomStream } from '@stc/core';
import { nrLdpc, nrTransport, type NrTransport, type NrTransportOptions } from '@stc/ldpc';
import { describe, expect, it } from 'vitest';
import { randomBits, receive, refusal } from './support.js';

const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const bitsOf = (text: string): number[] => Array.from(text, Number);
const cleanLlrs = (bits: Uint8Array): Float64Array =>
  Float64Array.from(bits, (bit) => 9 - 18 * bit);

describe('one block', () => {
  it.each(['nr-mcs9', 'nr-3824'])('takes the base graph of %s', (name) => {
    const { messageBits, codeBits, baseGraph, message, codeword } = fixture(name);
    const code = nrLdpc({ messageBits, codeBits, baseGraph });
    expect(code.encode(bitsOf(message)).join('')).toBe(codeword);
  });

  it("gives srsRAN's bits in each redundancy version", () => {
    const { cases } = fixture('nr-ldpc-versions');
    expect(cases.length).toBe(7);
    for (const { k, n, bitsPerSymbol, nRef, message, rv } of cases) {
      const sizes = { messageBits: k, codeBits: n, bitsPerSymbol, bufferBits: nRef ?? undefined };
      const sent = [0, 1, 2, 3].map((version) =>
        nrLdpc({ ...sizes, version })
          .encode(bitsOf(message))
          .join(''),
      );
      expect(sent).toEqual(rv);
    }
  });

  it('decodes a version that holds enough, and refuses one that does not', () => {
    const code = nrLdpc({ messageBits: 100, codeBits: 300, version: 3, bitsPerSymbol: 2 });
    const message = randomBits(randomStream(1), 100);
    expect([...code.open().decode(cleanLlrs(code.encode(message)))]).toEqual(message);
    expect(() => nrLdpc({ messageBits: 500, codeBits: 640, version: 1 }).open()).toThrow(
      refusal(/`version` 1 alone/),
    );
  });

  it.each([
    [{ baseGraph: 3 }, /`baseGraph` is 1 or 2/],
    [{ version: 4 }, /`version`/],
    [{ bitsPerSymbol: 3 }, /1, 2, 4, 6, 8, 10/],
    [{ bitsPerSymbol: 8 }, /multiple of .* such as 304/],
    [{ bufferBits: 50 }, /`bufferBits`/],
  ])('refuses %j', (change, words) => {
    expect(() => nrLdpc({ messageBits: 100, codeBits: 300, ...(change as object) })).toThrow(
      refusal(words),
    );
  });
});

describe('a transport block', () => {
  const { cases } = fixture('nr-transport');

  it.each([0, 1, 2, 3, 4])("gives srsRAN's bits, and decodes them (%i)", (i) => {
    const { tbSize, codedBits, targetRate, bitsPerSymbol, layers, message, ...expected } = cases[i];
    const sizes = { messageBits: tbSize, codeBits: codedBits, targetRate, bitsPerSymbol, layers };
    const code = nrTransport(sizes);
    const { baseGraph, lifting: liftingSize, codeBlocks, rv0, rv2 } = expected;
    expect(code).toMatchObject({ baseGraph, liftingSize, codeBlocks });
    const sent = code.encode(bitsOf(message));
    expect(sent.join('')).toBe(rv0);
    expect(
      nrTransport({ ...sizes, version: 2 })
        .encode(bitsOf(message))
        .join(''),
    ).toBe(rv2);
    expect(code.extend!().encode(bitsOf(message)).join('')).toBe(rv0 + rv2);
    const decoder = code.open();
    expect(decoder.decode(cleanLlrs(sent)).join('')).toBe(message);
    expect(decoder.status).toBe('verified');
    expect(decoder.accept(sent)).toBe(true);
    sent[codedBits - 1] ^= 1;
    expect(decoder.accept(sent)).toBe(false);
  });

  it('sends the versions 0, 2, 3 and 1, and gains from each', () => {
    const sizes = { messageBits: 400, codeBits: 520, bitsPerSymbol: 4 };
    const codes: NrTransport[] = [nrTransport(sizes)];
    while (codes.at(-1)!.extend) codes.push(codes.at(-1)!.extend!());
    const { message, llrs } = receive(randomStream(2), codes[3], 2.5);
    const versions = [0, 2, 3, 1].map((version) => nrTransport({ ...sizes, version }));
    expect(codes.map((code) => code.encode(message).slice(-520))).toEqual(
      versions.map((code) => code.encode(message)),
    );
    const decoders = codes.map((code) => code.open());
    decoders.forEach((decoder, i) => decoder.decode(llrs.subarray(0, 520 * (i + 1))));
    expect([decoders[0].status, decoders[3].status]).toEqual(['failed', 'verified']);
    expect([...decoders[3].message]).toEqual(message);
  });

  it('fails on a word of the LDPC code whose CRC is wrong', () => {
    const decoder = nrTransport({ messageBits: 100, codeBits: 300 }).open();
    const word = nrLdpc({ messageBits: 116, codeBits: 300 }).encode(
      randomBits(randomStream(3), 116),
    );
    decoder.decode(cleanLlrs(word));
    expect([decoder.rounds < 5, decoder.status, decoder.accept(word)]).toEqual([
      true,
      'failed',
      false,
    ]);
  });

  it.each([nrLdpc, nrTransport])('verifies zeros only if it has heard them (%#)', (make) => {
    const decoder = make({ messageBits: 100, codeBits: 300 }).open();
    const statuses = [0, 5].map(
      (llr) => decoder.decode(new Array(300).fill(llr)) && decoder.status,
    );
    expect(statuses).toEqual(['failed', 'verified']);
  });

  it.each<[Partial<NrTransportOptions>, RegExp]>([
    [{ messageBits: 8457, codeBits: 12_000 }, /2 equal code blocks.* 8456/],
    [{ codeBits: 116 }, /With their CRCs, 100 message bits are 116/],
    [{ bitsPerSymbol: 4, layers: 2 }, /multiple of .* 8, such as 304/],
    [{ targetRate: 679 }, /`targetRate`/],
    [{ version: -1 }, /`version`/],
    [{ layers: 0 }, /`layers`/],
    [{ codeBits: 2 ** 30 }, /to 1048576/],
    [{ messageBits: 984, codeBits: 1001 }, /even without noise.*at least 1026/],
  ])('refuses %j', (change, words) => {
    expect(() => nrTransport({ messageBits: 100, codeBits: 300, ...change }).open()).toThrow(
      refusal(words),
    );
  });
});
