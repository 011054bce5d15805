import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rayleigh } from '@stc/channel';
import { randomStream } from '@stc/core';
import type { ByteRange, WaveformName } from '@stc/link';
import { applyChannel, decodeFile, encodeFile, type DecodeOptions } from '@stc/link/node';
import { onTestFinished } from 'vitest';

export function randomBytes(length: number, seed = 1): Buffer {
  const bytes = Buffer.alloc(length);
  randomStream(seed).fillBytes(bytes);
  return bytes;
}

/** The bytes with zeros in the ranges: what a decoder that reports them must write. */
export function blanked(bytes: Uint8Array, ranges: readonly ByteRange[]): Buffer {
  return ranges.reduce(
    (copy, { first, last }) => copy.fill(0, first, last + 1),
    Buffer.from(bytes),
  );
}

/** A folder with the file `in`, and the recordings `sent` and `received` of it. */
export async function transmission({
  scheme = 'gst-6bpcu-16s',
  length = 600,
  snrDb = 42,
  waveform = 'plain' as WaveformName,
} = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  const [meta, data] = [path('received.sigmf-meta'), path('received.sigmf-data')];
  const bytes = randomBytes(length);
  writeFileSync(path('in'), bytes);
  await encodeFile(scheme, path('in'), path('sent.sigmf-meta'), { waveform });
  await applyChannel(path('sent.sigmf-meta'), meta, { channel: rayleigh({ rx: 2 }), snrDb });
  return {
    ...{ folder, path, meta, data, bytes },
    decode: (options?: DecodeOptions) => decodeFile(meta, path('out'), options),
    output: () => readFileSync(path('out')),
    /** Changes global fields of `received`. Undefined removes one. */
    edit(fields: object) {
      const json = JSON.parse(readFileSync(meta, 'utf8'));
      writeFileSync(meta, JSON.stringify({ ...json, global: { ...json.global, ...fields } }));
    },
    /** Leaves `received` with the metadata that someone else's recorder would write. */
    disown(fields: object = {}, captures: object[] = []) {
      const core = { 'core:datatype': 'cf32_le', 'core:version': '1.0.0', 'core:num_channels': 2 };
      const global = { ...core, 'radio:agc': { on: true }, ...fields };
      writeFileSync(meta, JSON.stringify({ global, captures, annotations: [] }));
    },
  };
}
