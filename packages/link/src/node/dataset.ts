import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { InputError } from '@stc/core';
import { decodeText } from '@stc/core/encoding';
import { parseMetadata, type Metadata } from '../sigmf/metadata.js';
import { visitEach, type InputFile } from './files.js';
import type { Folder } from './folder.js';
import { recordingPaths, type RecordingPaths } from './paths.js';

/** The bytes of a file of metadata, with the name under which it was found. */
export function readMetadata(folder: Folder, path: string): { name: string; bytes: Uint8Array } {
  const name = folder.find(path);
  if (!name) throw new InputError(`Cannot read ${path}: there is no such file or folder.`);
  return { name, bytes: folder.bytes(name) };
}

/** One data file with its metadata, open for reading at any sample. */
export class Dataset {
  readonly paths: RecordingPaths;
  readonly metadata: Metadata;
  /** The SHA-512 of the metadata's file. */
  readonly hash: string;
  /** Complex samples, over all channels. */
  readonly samples: number;
  /** Bytes after the last whole sample of all channels. */
  readonly strayBytes: number;
  private readonly file: InputFile;

  constructor(folder: Folder, path: string) {
    const { name: meta, bytes } = readMetadata(folder, recordingPaths(path).meta);
    this.metadata = parseMetadata(decodeText(bytes), meta);
    this.hash = createHash('sha512').update(bytes).digest('hex');
    const { dataset, datatype, channels, headerBytes, trailingBytes } = this.metadata;
    const wanted = dataset ? join(dirname(meta), dataset) : recordingPaths(meta).data;
    const data = folder.find(wanted);
    if (!data)
      throw new InputError(`The data file ${wanted} is missing. It belongs beside ${meta}.`);
    this.paths = { meta, data };
    this.file = folder.open(data);
    const size = Math.max(0, this.file.size - headerBytes - trailingBytes);
    this.samples = Math.floor(size / (2 * datatype.partBytes));
    this.strayBytes = size % (2 * datatype.partBytes * channels);
  }

  /** The parts of the samples from `first` up to `end` on each channel, valid until the next call. */
  read(first: number, end: number): Float64Array {
    const { datatype, headerBytes, channels } = this.metadata;
    const at = (sample: number): number => headerBytes + 2 * sample * channels * datatype.partBytes;
    return datatype.read(this.file.read(at(first), at(end)));
  }

  /** False if the metadata states a `core:sha512` that the data does not have. */
  async matchesHash(signal?: AbortSignal): Promise<boolean> {
    const { sha512 } = this.metadata;
    if (!sha512) return true;
    const hash = createHash('sha512');
    await visitEach(this.file.chunks(), signal, (chunk) => hash.update(chunk));
    return hash.digest('hex') === sha512.toLowerCase();
  }

  close(): void {
    this.file.close();
  }
}
