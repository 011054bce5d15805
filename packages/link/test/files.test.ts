import * as fs from 'node:fs';
import { awgn, dopplerFading, rayleigh } from '@stc/channel';
import { InputError } from '@stc/core';
import { readSamples } from '@stc/link';
import { applyChannel, decodeFile, encodeFile } from '@stc/link/node';
import { describe, expect, it } from 'vitest';
import { blanked, transmission } from './support/recordings.js';

type Link = Awaited<ReturnType<typeof transmission>>;

const scheme = 'gst-6bpcu-16s';
const slow = { channel: rayleigh({ rx: 2 }), snrDb: 30 };

// validation/link.mjs does the same with 1 MB and 10 MB, and measures memory.
describe.each([
  { scheme, size: 70_000, snrDb: 20 },
  { scheme: 'silver-6bpcu', size: 20_000, snrDb: 20 },
  { scheme: '4d-repaired-32', size: 5000, snrDb: 14 },
])('a file in $scheme', ({ scheme, size, snrDb }) => {
  it.each([0, size])('of %i bytes survives slow fading at 42 dB', async (length) => {
    const link = await transmission({ scheme, length });
    expect(await link.decode()).toMatchObject({ intact: true, bytes: length, damaged: [] });
    expect(link.output().equals(link.bytes)).toBe(true);
  });

  it(`has every wrong byte in a reported range at ${snrDb} dB`, async () => {
    const link = await transmission({ scheme, length: 10_000, snrDb });
    const { intact, damaged, goodFrames, frames, truncated } = await link.decode();
    expect([intact, truncated]).toEqual([false, false]);
    expect(goodFrames).toBeGreaterThan(frames! / 2);
    expect(link.output().equals(blanked(link.bytes, damaged))).toBe(true);
  });
});

it('sends a file with a graph code, on a fixed channel where the uncoded code loses most frames', async () => {
  const reports = [];
  for (const scheme of ['gst-ldpc-6bpcu', 'golden-8bpcu']) {
    const link = await transmission({ scheme, length: 10_000 });
    await applyChannel(link.path('sent'), link.meta, { channel: awgn({ rx: 2 }), snrDb: 16 });
    reports.push(await link.decode());
    if (reports.at(-1).intact) expect(link.output()).toEqual(link.bytes);
  }
  expect(reports[0].intact).toBe(true);
  expect(reports[1].goodFrames).toBeLessThan(reports[1].frames / 2);
});

describe('applyChannel', () => {
  it('adds noise at the stated SNR, and depends on the seed alone', async () => {
    const { path } = await transmission({ length: 5000 });
    const read = (name: string) => fs.readFileSync(path(`${name}.sigmf-data`));
    const run = async (snrDb: number, seed: number) => {
      await applyChannel(path('sent'), path('noisy'), { ...slow, snrDb, seed });
      return readSamples(read('noisy'), 'cf32_le');
    };
    const sent = readSamples(read('sent'), 'cf32_le');
    const [clean, noisy] = [await run(200, 5), await run(10, 5)];
    const noise = noisy.reduce((sum, y, i) => sum + (y - clean[i]) ** 2, 0) / 2;
    // 0.2 dB is over four standard deviations of the ratio, for 15,000 complex samples.
    expect(
      Math.abs(10 * Math.log10(sent.reduce((sum, x) => sum + x * x, 0) / noise) - 10),
    ).toBeLessThan(0.2);
    expect((await run(10, 5)).every((y, i) => y === noisy[i])).toBe(true);
    expect((await run(10, 6)).some((y, i) => y === noisy[i])).toBe(false);
  });

  it('measures how far the channel moves from the pilots', async () => {
    const { path } = await transmission();
    const drift = async (fading: 'slow' | 'fast') => {
      const channel = rayleigh({ rx: 2, fading });
      return (await applyChannel(path('sent'), path('moved'), { ...slow, channel })).driftSnrDb;
    };
    expect(await drift('slow')).toBeUndefined();
    // The data's gains are independent of the mean of the eight that the pilots meet.
    expect(await drift('fast')).toBeCloseTo(-10 * Math.log10(1 + 1 / 8), 0);
  });
});

it('salvages what there is of a truncated recording', async () => {
  const link = await transmission();
  fs.truncateSync(link.data, 16 * 276 + 5);
  const damaged = [{ first: 181, last: 599 }];
  expect(await link.decode({ salvage: true })).toMatchObject({ truncated: true, damaged });
  expect(link.output()).toEqual(blanked(link.bytes, damaged));
});

it('skips the samples before an offset, and does not blame the loss on truncation', async () => {
  const link = await transmission();
  const report = await link.decode({ offset: 3 });
  expect(report).toMatchObject({ goodFrames: 3, offset: 276, truncated: false });
});

it('loses no more frames under Doppler at 60 dB than at 28', async () => {
  const link = await transmission({ scheme: 'gst-ldpc-6bpcu', length: 20_000 });
  const good = [];
  for (const snrDb of [28, 60]) {
    const channel = dopplerFading({ doppler: 0.0001 });
    await applyChannel(link.path('sent'), link.meta, { channel, snrDb });
    good.push((await link.decode({ force: true })).goodFrames);
  }
  expect(good[1]).toBeGreaterThanOrEqual(good[0]);
  expect(good[0]).toBeGreaterThan(100);
});

describe("the user's files", () => {
  it('are not replaced by a decoded file, unless that is the same or is forced', async () => {
    const link = await transmission();
    fs.writeFileSync(link.path('out'), 'mine');
    await expect(link.decode()).rejects.toThrow(/exists.*`force`/);
    expect(`${link.output()}`).toBe('mine');
    await link.decode({ force: true });
    expect(await link.decode()).toMatchObject({ intact: true });
    fs.writeFileSync(link.data, fs.readFileSync(link.data).fill(0, 0, 16 * 276));
    await expect(link.decode()).rejects.toThrow(/exists/);
    expect(link.output()).toEqual(link.bytes);
  });

  it('are not replaced by a recording, as an unedited one of ours is', async () => {
    const link = await transmission();
    const encode = (force?: boolean) => encodeFile(scheme, link.path('in'), link.meta, { force });
    await encode();
    link.disown();
    const before = fs.readFileSync(link.meta);
    await expect(encode()).rejects.toThrow(/not an unedited recording/);
    await expect(applyChannel(link.path('sent'), link.meta, slow)).rejects.toThrow(/exists/);
    expect(fs.readFileSync(link.meta)).toEqual(before);
    await encode(true);
  });
});

describe('bad input', () => {
  const cut = (bytes: number) => (link: Link) =>
    fs.truncateSync(link.data, fs.statSync(link.data).size - bytes);
  const set = (fields: object) => (link: Link) => link.edit(fields);
  const contents = ({ folder, path }: Link) =>
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path(name), 'hex')]);

  async function expectRefusal(link: Link, run: () => Promise<unknown>, message: RegExp) {
    const before = contents(link);
    const error = await run().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(contents(link)).toEqual(before);
  }

  it.each<[RegExp, (link: Link) => void, object?]>([
    [/truncated: it holds 3 of 4 frames/, cut(1)],
    [/truncated: it holds 3 of 4 frames/, cut(16 * 276)],
    [/truncated: it holds 0 of 4 frames/, cut(16 * 276 * 4)],
    [/ends inside a sample/, (link) => [link.disown(), cut(3)(link)], { scheme }],
    [/data file .* is missing/, (link) => fs.rmSync(link.data)],
    [/channel count: .* is 1, but the samples decode as 2/, set({ 'core:num_channels': 1 })],
    [/channel count: .* is 3, but the samples decode as 2/, set({ 'core:num_channels': 3 })],
    [/channel count: .* is 0/, set({ 'core:num_channels': 0 })],
    [/channel count/, (link) => link.disown({ 'core:num_channels': undefined }), { scheme }],
    [/datatype "ci12_le" is not supported/, set({ 'core:datatype': 'ci12_le' })],
    [
      /needs the SigMF extension "gps"/,
      set({ 'core:extensions': [{ name: 'gps', optional: false }] }),
    ],
    [/datatype "rf32_le" is not supported/, set({ 'core:datatype': 'rf32_le' })],
    [/lacks a byte order/, set({ 'core:datatype': 'cf32' })],
    [/core:datatype" is missing/, set({ 'core:datatype': undefined })],
    [/core:version" is missing/, set({ 'core:version': undefined })],
    [/without a folder/, set({ 'core:dataset': '../in' })],
    [/version 3/, set({ 'stc:version': 3 })],
    [/another file, of 600 bytes, than the one of 599/, set({ 'stc:bytes': 599 })],
    [/another file/, set({ 'stc:checksum': 1 })],
    [/does not match the core:sha512/, set({ 'core:sha512': '00' })],
    [/states the waveform: plain/, () => {}, { waveform: 'ofdm' }],
    [/only its hash/, set({ 'stc:scheme': { module: { name: 'mine.ts', sha256: '00' } } })],
    [/not JSON.* line 3/, (link) => fs.writeFileSync(link.meta, '{\n"global": {},\n}')],
    [/`scheme`/, (link) => link.disown()],
    [/No frame decodes as silver-6bpcu/, () => {}, { scheme: 'silver-6bpcu' }],
    [/offset of 5000 too large/, () => {}, { offset: 5000 }],
  ])('is named, and nothing is written: %s', async (message, spoil, options) => {
    const link = await transmission();
    fs.writeFileSync(link.path('out'), 'earlier');
    spoil(link);
    await expectRefusal(link, () => link.decode(options), message);
  });

  it('never makes a command overwrite its input, under any name', async () => {
    const link = await transmission();
    const { path, meta, data } = link;
    fs.symlinkSync(path('in'), path('soft.sigmf-data'));
    fs.linkSync(path('in'), path('hard.sigmf-meta'));
    fs.writeFileSync(path('mine.yaml'), '');
    for (const run of [
      () => encodeFile(scheme, data, meta),
      () => encodeFile(scheme, path('in'), path('soft')),
      () => encodeFile(scheme, path('in'), path('hard')),
      () => applyChannel(path('sent.sigmf-meta'), path('sent.sigmf-data'), slow),
      () => applyChannel(path('sent'), path('soft'), { ...slow, keep: [path('in')] }),
      () => decodeFile(meta, meta),
      () => decodeFile(meta, `${link.folder}/./received.sigmf-data`),
      () => decodeFile(meta, path('mine.yaml'), { scheme: path('mine.yaml') }),
    ]) {
      await expectRefusal(link, run, /would overwrite/);
    }
  });

  it('is named by encodeFile and applyChannel too', async () => {
    const link = await transmission();
    const { path, meta, folder } = link;
    const refused = (run: () => Promise<unknown>, cause: RegExp) => expectRefusal(link, run, cause);
    await refused(() => encodeFile(scheme, path('absent'), path('x')), /no such file/);
    await refused(() => encodeFile(scheme, folder, path('x')), /folder/);
    await refused(() => encodeFile(scheme, path('in'), path('absent/x')), /Cannot write/);
    await refused(() => applyChannel(meta, path('x'), slow), /has been through a channel/);
    await refused(() => applyChannel(path('sent'), path('x.sigmf'), slow), /archive/);
    link.edit({ 'stc:stage': 'sent', 'core:num_channels': 1 });
    await refused(() => applyChannel(meta, path('x'), slow), /wrong channel count/);
    fs.truncateSync(path('sent.sigmf-data'), 5000);
    await refused(() => applyChannel(path('sent'), path('x'), slow), /truncated/);
  });

  it('leaves nothing behind after an abort', async () => {
    const link = await transmission();
    const { path } = link;
    const [before, signal] = [contents(link), AbortSignal.abort()];
    await expect(encodeFile(scheme, path('in'), path('x'), { signal })).rejects.toThrow(/abort/);
    await expect(applyChannel(path('sent'), link.meta, { ...slow, signal })).rejects.toThrow(
      /abort/,
    );
    await expect(link.decode({ signal })).rejects.toThrow(/abort/);
    expect(contents(link)).toEqual(before);
  });
});
