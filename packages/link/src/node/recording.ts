import { InputError } from '@stc/core';
import { warn } from '@stc/core/internal';
import type { Metadata } from '../sigmf/metadata.js';
import { openCollection } from './collection.js';
import { Dataset } from './dataset.js';
import { DISK, openArchive } from './folder.js';
import { isArchive, isCollection, type RecordingPaths } from './paths.js';

/** The channels of a SigMF recording, collection or archive, side by side. */
export class Recording {
  /** The names that messages use: of a collection, its own and that of its shortest data file. */
  readonly paths: RecordingPaths;
  readonly metadata: Pick<Metadata, 'channels' | 'sampleRate' | 'frequency' | 'link'>;
  /** Every file that is read. */
  readonly files: readonly string[];
  /** Whole samples of each channel. */
  readonly length: number;

  private constructor(
    given: string,
    meta: string,
    readonly datasets: readonly Dataset[],
  ) {
    const shortest = datasets.reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a));
    const channels = datasets.reduce((sum, { metadata }) => sum + metadata.channels, 0);
    this.paths = { meta, data: shortest.paths.data };
    this.metadata = { ...datasets[0].metadata, channels };
    this.files = [given, meta, ...datasets.flatMap(({ paths }) => [paths.meta, paths.data])];
    this.length = lengthOf(shortest);
  }

  static async open(given: string): Promise<Recording> {
    const { folder, path } = isArchive(given)
      ? await openArchive(given)
      : { folder: DISK, path: given };
    if (isCollection(path)) {
      return new Recording(given, folder.find(path) ?? path, openCollection(folder, path));
    }
    const dataset = new Dataset(folder, path);
    const { meta } = dataset.paths;
    const { collection } = dataset.metadata;
    if (collection) {
      warn(
        `${meta} is one part of the collection ${JSON.stringify(collection)}. Name the .sigmf-collection file to use every antenna.`,
      );
    }
    return new Recording(given, meta, [dataset]);
  }

  /** Runs of `size` samples, up to `most` in all, as `[sample][channel][re, im]`, each valid until the next. */
  *chunks(size = 4096, most = Infinity): Generator<Float64Array> {
    const { datasets } = this;
    const length = Math.min(this.length, most);
    const width = 2 * this.metadata.channels;
    const joined = new Float64Array(datasets.length > 1 ? size * width : 0);
    for (let first = 0; first < length; first += size) {
      const end = Math.min(length, first + size);
      const pieces = datasets.map((dataset) => dataset.read(first, end));
      yield pieces.length > 1 ? interleave(pieces, end - first, joined) : pieces[0];
    }
  }

  /** Why the samples are fewer than the metadata states, or end inside one; undefined if they do not. */
  truncation(): string | undefined {
    const { channels, link } = this.metadata;
    if (link) {
      const { burstLength, burstFrames } = link.layout;
      const held = Math.floor(this.length / burstLength) * burstFrames;
      const fitting =
        (this.length * channels) / (burstLength * Math.ceil(link.frames / burstFrames));
      const orChannels =
        Number.isInteger(fitting) && fitting > 0
          ? ` Or the channel count is wrong: core:num_channels is ${channels}, and the size fits ${fitting}.`
          : '';
      if (held < link.frames) {
        return `${this.paths.data} is truncated: it holds ${held} of ${link.frames} frames.${orChannels}`;
      }
    }
    const cut = this.datasets.find(({ strayBytes }) => strayBytes > 0);
    return (
      cut &&
      `${cut.paths.data} is truncated: it ends inside a sample of ${cut.metadata.channels} ${cut.metadata.datatype.name} channels.`
    );
  }

  async requireHashes(signal?: AbortSignal, advice = ''): Promise<void> {
    for (const dataset of this.datasets) {
      if (await dataset.matchesHash(signal)) continue;
      const { meta, data } = dataset.paths;
      throw new InputError(
        `${data} does not match the core:sha512 in ${meta}: it is damaged, or belongs to another recording.${advice}`,
      );
    }
  }

  close(): void {
    for (const dataset of this.datasets) dataset.close();
  }
}

function interleave(pieces: Float64Array[], samples: number, target: Float64Array): Float64Array {
  let length = 0;
  for (let sample = 0; sample < samples; sample++) {
    for (const piece of pieces) {
      const width = piece.length / samples;
      for (let i = 0; i < width; i++) target[length++] = piece[sample * width + i];
    }
  }
  return target.subarray(0, length);
}

function lengthOf({ samples, metadata }: Dataset): number {
  return Math.floor(samples / metadata.channels);
}
