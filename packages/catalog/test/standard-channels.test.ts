import { buildChannel, describeChannel, type ChannelDescription } from '@stc/catalog';
import { expect, it } from 'vitest';

const overheadOf = (description: ChannelDescription): number | undefined =>
  buildChannel(description).open({ tx: 1, frameLength: 256, codewordLength: 1, energy: 1 })
    .overhead;

it("reads 5G's profiles, and 3GPP's levels of correlation", () => {
  const description = describeChannel('ofdm:TDL-C,spread=300,subcarriers=48,correlation=medium');
  expect(buildChannel(description).name).toMatch(/^ofdm:tdl-c, 300 ns.*medium \(tx\)/);
});

it.each([
  ['ofdm:tdl-c', /needs a spread/],
  ['ofdm:eva,spread=300', /not to eva/],
  ['tdl-c', /"ofdm:tdl-c,spread=300"/],
  ['slow:correlation=strong', /"low" or "medium" or "high"/],
])('refuses %s', (text, cause) => expect(() => describeChannel(text)).toThrow(cause));

it('charges independent subcarriers for a prefix only in a description of version 1', () => {
  const stored = { format: 'stc-channel', version: 1, model: 'ofdm', rx: 2 } as const;
  expect(overheadOf(stored)).toBe(255);
  expect(describeChannel('ofdm:version=1')).toEqual(stored);
  expect(overheadOf(describeChannel('ofdm'))).toBe(0);
  expect(overheadOf({ model: 'ofdm' })).toBe(0);
  expect(describeChannel('ofdm:eva').version).toBe(1);
});
