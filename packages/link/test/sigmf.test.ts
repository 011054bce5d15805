import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { rayleigh } from '@stc/channel';
import { onWarning } from '@stc/core';
import { readSamples } from '@stc/link';
import { applyChannel, decodeFile } from '@stc/link/node';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { pack } from 'tar-stream';
import { describe, expect, it, onTestFinished } from 'vitest';
import { randomBytes, transmission } from './support/recordings.js';

const scheme = 'gst-6bpcu-16s';

it('reads integer samples with full scale at 1, and channels interleaved', () => {
  const bytes = Buffer.from('004000c000000020', 'hex');
  expect([...readSamples(bytes, 'ci16_le')]).toEqual([0.5, -0.5, 0, 0.25]);
  expect([...readSamples(Buffer.from(bytes).swap16(), 'ci16_be')]).toEqual([0.5, -0.5, 0, 0.25]);
  expect([...readSamples(Buffer.from('807f', 'hex'), 'ci8')]).toEqual([-1, 127 / 128]);
  expect(() => readSamples(bytes.subarray(1), 'ci16_le')).toThrow(/truncated/);
});

describe("other people's captures", () => {
  it.each([
    ['cf32_le', 'writeFloatLE', 4, 1e-30],
    ['cf32_be', 'writeFloatBE', 4, 1e30],
    ['cf64_le', 'writeDoubleLE', 8, 1e200],
    ['cf64_be', 'writeDoubleBE', 8, -1e-200],
    ['ci32_le', 'writeInt32LE', 4, 2 ** 31 - 1],
    ['ci32_be', 'writeInt32BE', 4, 1e5],
    ['cu32_le', 'writeUInt32LE', 4, 2 ** 31 - 1],
    ['cu32_be', 'writeUInt32BE', 4, 1e5],
    ['cu16_le', 'writeUInt16LE', 2, 32767],
    ['cu16_be', 'writeUInt16BE', 2, 500],
    ['cu8', 'writeUInt8', 1, 127],
    ['ci16_le', 'writeInt16LE', 2, 32767],
    ['ci16_be', 'writeInt16BE', 2, 500],
    ['ci8', 'writeInt8', 1, 127],
    ['ci8_le', 'writeInt8', 1, 127],
    ['ci8_be', 'writeInt8', 1, -127],
  ])('decode from %s, between samples of noise', async (datatype, write, size, peak) => {
    const link = await transmission();
    const floats = readFileSync(link.data);
    const signal = Array.from({ length: floats.length / 4 }, (_, i) => floats.readFloatLE(4 * i));
    const noise = (uses: number) => Array.from(randomBytes(4 * uses), (byte) => byte / 128 - 1);
    const values = [...noise(37), ...signal, ...noise(700)];
    const gain = peak / Math.max(...values.map(Math.abs));
    const bytes = Buffer.alloc(size * values.length);
    const zero = datatype[1] === 'u' ? 2 ** (8 * size - 1) : 0;
    const stored = (x: number) => (datatype[1] === 'f' ? x : Math.round(x) + zero);
    values.forEach((x, i) => bytes[write](stored(gain * x), size * i));
    writeFileSync(link.data, bytes);
    link.disown({ 'core:datatype': datatype });
    expect(await link.decode({ scheme })).toMatchObject({ intact: true, offset: 37 });
    expect(link.output()).toEqual(link.bytes);
  });

  it('may name a data file that has a header and a trailer', async () => {
    const link = await transmission();
    const wrapped = [randomBytes(45), readFileSync(link.data), randomBytes(3)];
    writeFileSync(link.path('capture.bin'), Buffer.concat(wrapped));
    writeFileSync(link.data, '');
    const fields = { 'core:dataset': 'capture.bin', 'core:trailing_bytes': 3 };
    link.disown({ ...fields, 'core:sample_rate': null }, [{ 'core:header_bytes': 45 }]);
    await link.decode({ scheme });
    expect(link.output()).toEqual(link.bytes);
  });

  it('may have metadata as Windows saves it', async () => {
    const link = await transmission();
    const text = `\uFEFF${readFileSync(link.meta, 'utf8').replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le'] as const) {
      writeFileSync(link.meta, text, encoding);
      expect(await link.decode()).toMatchObject({ intact: true, bytes: 600 });
    }
  });

  it('show their own truncation, from the length that each frame carries', async () => {
    const link = await transmission();
    link.disown();
    writeFileSync(link.data, readFileSync(link.data).subarray(0, 16 * (2 * 276 + 100)));
    expect(await link.decode({ scheme })).toMatchObject({
      intact: false,
      truncated: true,
      damaged: [{ first: 362, last: 599 }],
    });
  });

  it('leave the output alone when nothing decodes', async () => {
    const link = await transmission();
    link.disown();
    writeFileSync(link.path('out'), 'earlier');
    expect(await link.decode({ scheme, pilots: 8 })).toMatchObject({ intact: false, bytes: null });
    expect(`${link.output()}`).toBe('earlier');
  });

  it('leave it alone too when the metadata states a length, and the samples are noise', async () => {
    const link = await transmission({ snrDb: -60 });
    writeFileSync(link.path('out'), 'earlier');
    expect(await link.decode()).toMatchObject({ intact: false, goodFrames: 0, bytes: 600 });
    expect(`${link.output()}`).toBe('earlier');
  });

  it('may have names in capitals', async () => {
    const { path, meta, data, bytes, output } = await transmission();
    renameSync(meta, path('REC.SIGMF-META'));
    renameSync(data, path('REC.SIGMF-DATA'));
    await decodeFile(path('REC.SIGMF-META'), path('out'));
    expect(output()).toEqual(bytes);
  });
});

describe('stored recordings', () => {
  async function stored() {
    const { folder, path, output } = await transmission({ length: 0 });
    cpSync(new URL('fixtures', import.meta.url), folder, { recursive: true });
    const warnings: string[] = [];
    onTestFinished(onWarning((message) => warnings.push(message)));
    const decode = (name: string) =>
      decodeFile(path(name), path('out'), { scheme: 'golden-4bpcu' });
    const replace = (name: string, old: string, text: string) =>
      writeFileSync(path(name), readFileSync(path(name), 'utf8').replace(old, text));
    return { path, output, warnings, decode, replace };
  }

  it('of version 1 decode', async () => {
    const { path, output } = await stored();
    await applyChannel(path('version-1'), path('air'), { channel: rayleigh({ rx: 2 }), snrDb: 40 });
    await decodeFile(path('air'), path('out'));
    expect(output()).toEqual(readFileSync(path('version-1.txt')));
  });

  it.each(['open-graph', 'graph', 'bicm'])('of release 0.2 decode: %s', async (name) => {
    const { path, output } = await stored();
    await decodeFile(path(`0.2-${name}`), path('out'));
    expect(`${output()}`).toBe('Written by stc 0.2.0.\n');
  });

  it.each([
    ['one recording', /^ci32/],
    ['a collection', /^(pair|ant)/],
  ])('are read from an archive of %s', async (_, members) => {
    const { path, output, decode } = await stored();
    const archive = pack();
    for (const name of readdirSync(path('.')).filter((each) => members.test(each))) {
      // So long a name takes a header of its own.
      archive.entry({ name: `${'folder-'.repeat(20)}/${name}` }, readFileSync(path(name)));
    }
    archive.finalize();
    const bytes = await buffer(archive as never);
    writeFileSync(path('all.sigmf'), bytes);
    expect(await decode('all.sigmf')).toMatchObject({ intact: true });
    expect(output()).toEqual(readFileSync(path('sent.bin')));
    writeFileSync(path('all.sigmf'), bytes.subarray(0, 3000));
    await expect(decode('all.sigmf')).rejects.toThrow(/truncated, or is no tar archive/);
  });

  it.each(['ci32.sigmf-meta', 'pair.sigmf-collection'])(
    'give the sent file from %s',
    async (name) => {
      const { path, output, warnings, decode } = await stored();
      expect(await decode(name)).toMatchObject({ intact: true });
      expect(output()).toEqual(readFileSync(path('sent.bin')));
      expect(warnings).toEqual([]);
    },
  );

  it('of a collection must share a sample rate, and should match their hashes', async () => {
    const { warnings, decode, replace } = await stored();
    replace('ant1.sigmf-meta', '1000000.0', '2000000.0');
    await expect(decode('pair.sigmf-collection')).rejects.toThrow(/different sample rates/);
    expect(warnings.join()).toMatch(/ant1.sigmf-meta has changed since/);
  });

  it('of a collection may not stand in it twice', async () => {
    const { decode, replace } = await stored();
    replace('pair.sigmf-collection', 'ant1', 'ant0');
    await expect(decode('pair.sigmf-collection')).rejects.toThrow(/one data file twice/);
  });

  it('point to their collection when one is decoded alone', async () => {
    const { warnings, decode } = await stored();
    await decode('ant0.sigmf-meta');
    expect(warnings.join()).toMatch(/one part of the collection "pair"/);
  });
});

const folder = `${process.env.STC_PUBLIC_DATA}/sigmf`;

describe.skipIf(!process.env.STC_PUBLIC_DATA)("the SigMF project's files", () => {
  it('accept what we write, by their schema', async () => {
    const schema = JSON.parse(readFileSync(`${folder}/sigmf-schema.json`, 'utf8'));
    const options = { strict: false, validateFormats: false, unicodeRegExp: false };
    const validate = new Ajv2020(options).compile(schema);
    const { path, meta, edit } = await transmission();
    const [sent, received] = [path('sent.sigmf-meta'), meta].map((file) =>
      JSON.parse(readFileSync(file, 'utf8')),
    );
    edit({ 'stc:stage': 'sent', 'core:sample_rate': 1e6 });
    await applyChannel(meta, path('timed'), { channel: rayleigh({ rx: 3 }), snrDb: 10 });
    const timed = JSON.parse(readFileSync(path('timed.sigmf-meta'), 'utf8'));
    expect(timed.global).toMatchObject({ 'core:sample_rate': 1e6, 'core:num_channels': 3 });
    for (const json of [sent, received, timed]) {
      expect(validate(json), JSON.stringify(validate.errors)).toBe(true);
    }
    expect(validate({ ...sent, global: { 'core:version': '1.2.5' } })).toBe(false);
  });

  it('include a recording of real samples, which is refused by its datatype', async () => {
    const { path } = await transmission();
    const decoding = decodeFile(`${folder}/sigmf_logo.sigmf-meta`, path('out'), { scheme });
    await expect(decoding).rejects.toThrow(/datatype "ri16_le" is not supported/);
  });
});
