import { buildScheme, buildTransceiver, describeTransceiver, resolveScheme } from '@stc/catalog';
import { uncoded } from '@stc/codec';
import { qam } from '@stc/core';
import { golden } from '@stc/golden';
import { expect, it } from 'vitest';

it('gives a name, a description and an object one and the same description', () => {
  const name = 'golden-4bpcu';
  const expected = {
    format: 'stc-scheme',
    version: 2,
    name,
    inner: 'golden',
    constellation: '4-QAM',
  };
  for (const given of [
    name,
    { name, inner: 'golden', constellation: '4-QAM' },
    uncoded({ name, inner: golden, constellation: qam(4) }),
    buildTransceiver(name),
    resolveScheme(name),
  ]) {
    const { transceiver, source } = resolveScheme(given, 20);
    expect(source).toEqual({ description: { ...expected, frameLength: 20 } });
    expect(transceiver.frameLength).toBe(20);
  }
});

it('stores every default of an outer code', () => {
  const outer = { code: 'nr-ldpc', messageBits: 520, codeBits: 1040 } as const;
  const stored = describeTransceiver(buildTransceiver({ outer, inner: 'golden-4bpcu' }));
  expect(stored).toMatchObject({
    outer: { ...outer, algorithm: 'sum-product', rounds: expect.any(Number) },
    inner: { inner: 'golden', constellation: '4-QAM' },
    ...{ passes: 1, frameLength: 260 },
  });
});

it('runs the code of a changed copy or an heir, and not that of the original', () => {
  const original = buildTransceiver('golden-4bpcu');
  const open = () => {
    throw new Error('mine');
  };
  for (const mine of [{ ...original, open }, Object.create(original, { open: { value: open } })]) {
    const { transceiver, source } = resolveScheme(mine, 20);
    expect(source).toBeUndefined();
    expect(() => transceiver.open({ frameLength: 20, rx: 2 })).toThrow('mine');
  }
});

it.each(['graph', 'bicm', 'polar'])('opens the %s family at any frame length', (family) => {
  const transceiver = buildTransceiver(`${family}-2x4-1.5bpcu`);
  expect(transceiver).toMatchObject({ tx: 2, rx: 4 });
  for (const frameLength of [16, 63, 200]) {
    const { payloadBits } = transceiver.open({ frameLength, rx: 4 });
    expect(Math.abs(payloadBits - 1.5 * frameLength)).toBeLessThan(8);
  }
});

it('gives a polar name the longest usual frame that needs no segmentation', () => {
  const transceiver = buildTransceiver('polar-4x4-8bpcu');
  expect(transceiver.frameLength).toBe(64);
  expect(transceiver.open({ frameLength: 32, rx: 4 }).payloadBits).toBe(256);
  expect(() => transceiver.open({ frameLength: 128, rx: 4 })).toThrow('segmentation');
});

it.each([
  ['graph-9x2-4bpcu', 'transmit antennas'],
  ['graph-4x2-13bpcu', 'from 0.5 to 12 bpcu'],
  ['bicm-2x2-0.25bpcu', 'from 0.5 to 12 bpcu'],
  ['graph-4-8bpcu', 'as in graph-2x2-4bpcu'],
])('refuses %s', (name, cause) => expect(() => buildTransceiver(name)).toThrow(cause));

it('says why a known name is no trellis scheme', () => {
  expect(() => buildScheme('gst-ldpc-6bpcu')).toThrow('gst-ldpc-6bpcu is not one');
});
