import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readText } from '@stc/catalog/node';
import { InputError } from '@stc/core';
import { parseMetadata, type Metadata } from '../sigmf/metadata.js';
import { InputFile } from './files.js';

/** The two files of a recording. */
export interface RecordingPaths {
  readonly meta: string;
  readonly data: string;
}

/** Either file's name, or the name that they share, stands for a recording. */
export function recordingPaths(path: string): RecordingPaths {
  if (/\.sigmf(\.(gz|xz|zip))?$/.test(path)) {
    throw new InputError(`${path} names a SigMF archive. Use an unpacked NAME.sigmf-meta.`);
  }
  const base = path.replace(/\.sigmf-(meta|data)$/, '');
  if (/(^|[/\\])\.{0,2}$/.test(base)) {
    throw new InputError(`"${path}" names no recording. Write NAME.sigmf-meta.`);
  }
  return { meta: `${base}.sigmf-meta`, data: `${base}.sigmf-data` };
}

/** A SigMF recording, open for reading a frame at a time. */
export class Recording {
  /** Complex samples, over all channels. */
  readonly samples: number;
  /** Bytes after the last whole sample of all channels. */
  readonly strayBytes: number;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);

  private constructor(
    readonly paths: RecordingPaths,
    readonly metadata: Metadata,
    private readonly file: InputFile,
  ) {
    const { datatype, channels, headerBytes, trailingBytes } = metadata;
    const size = Math.max(0, file.size - headerBytes - trailingBytes);
    this.samples = Math.floor(size / (2 * datatype.partBytes));
    this.strayBytes = size % (2 * datatype.partBytes * channels);
  }

  static async open(path: string): Promise<Recording> {
    const { meta, data: usual } = recordingPaths(path);
    const metadata = parseMetadata(await readText(meta), meta);
    const data = metadata.dataset ? join(dirname(meta), metadata.dataset) : usual;
    if (!existsSync(data)) {
      throw new InputError(`The data file ${data} is missing. It belongs beside ${meta}.`);
    }
    return new Recording({ meta, data }, metadata, new InputFile(data));
  }

  /** Whole frames of `uses` channel uses after the first `offset`. */
  frames(uses: number, offset = 0, channels = this.metadata.channels): number {
    return Math.max(0, Math.floor((this.samples / channels - offset) / uses));
  }

  /** Fills `target` with real and imaginary parts, from complex sample `first` on. */
  read(first: number, target: Float64Array): void {
    const { datatype, headerBytes } = this.metadata;
    const length = target.length * datatype.partBytes;
    if (this.bytes.length < length) {
      this.bytes = new Uint8Array(length);
      this.view = new DataView(this.bytes.buffer);
    }
    this.file.read(this.bytes, length, headerBytes + 2 * first * datatype.partBytes);
    datatype.read(this.view, 0, target);
  }

  close(): void {
    this.file.close();
  }
}
