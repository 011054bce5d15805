import { claimOutput, type Draft } from '@stc/core/node';
import { formatMetadata, type WrittenMetadata } from '../sigmf/write-metadata.js';
import { visitEach } from './files.js';
import { recordingPaths, type RecordingPaths } from './paths.js';

/** Options of every function that writes a file. */
export interface WriteOptions {
  /** Replaces any file but the inputs. Otherwise only an unedited recording of ours is replaced. */
  readonly force?: boolean;
  /** Further files that must not be overwritten, such as a channel's own. */
  readonly keep?: readonly (string | undefined)[];
  /** Stops the work and leaves no output. */
  readonly signal?: AbortSignal;
}

/** A recording that may be written. */
export interface RecordingOutput extends RecordingPaths {
  /** Writes both files, or neither. The samples are multiplied by `gain`. */
  write(metadata: WrittenMetadata, pieces: Iterable<Float64Array>, gain: number): Promise<void>;
}

export function claimRecording(
  path: string,
  inputs: readonly (string | undefined)[],
  { force, keep = [], signal }: WriteOptions,
): RecordingOutput {
  const paths = recordingPaths(path);
  const claim = (file: string, other: string): ReturnType<typeof claimOutput> =>
    claimOutput(file, { kind: 'recording', force, inputs: [...inputs, ...keep, other] });
  const outputs = [claim(paths.data, paths.meta), claim(paths.meta, paths.data)];
  return {
    ...paths,
    async write(metadata, pieces, gain) {
      const drafts: Draft[] = [];
      try {
        for (const output of outputs) drafts.push(output.open());
        const [data, meta] = drafts;
        await visitEach(pieces, signal, (piece) =>
          data.write(metadata.datatype.write(piece, gain)),
        );
        meta.write(new TextEncoder().encode(formatMetadata(metadata)));
        for (const draft of drafts) await draft.commit();
      } finally {
        for (const draft of drafts) draft.close();
      }
    },
  };
}
