import { InputError } from '@stc/core';
import { formatMetadata, type WrittenMetadata } from '../sigmf/metadata.js';
import { OutputFile } from './output-file.js';
import type { RecordingPaths } from './recording.js';

/** Writes both files of a recording, or neither. `produce` hands over its samples piece by piece. */
export async function writeRecording(
  paths: RecordingPaths,
  metadata: WrittenMetadata,
  produce: (append: (samples: Float64Array) => void) => Promise<void>,
): Promise<void> {
  const meta = new OutputFile(paths.meta);
  let data: OutputFile | undefined;
  try {
    data = new OutputFile(paths.data);
    await produce(appender(data));
    meta.write(new TextEncoder().encode(formatMetadata(metadata)));
    await data.commit();
    await meta.commit();
  } finally {
    data?.close();
    meta.close();
  }
}

function appender(file: OutputFile): (samples: Float64Array) => void {
  let bytes = new Uint8Array(0);
  let view = new DataView(bytes.buffer);
  return (samples) => {
    if (bytes.length !== 4 * samples.length) {
      bytes = new Uint8Array(4 * samples.length);
      view = new DataView(bytes.buffer);
    }
    for (let i = 0; i < samples.length; i++) {
      if (!Number.isFinite(Math.fround(samples[i]))) {
        throw new InputError(`A sample came to ${samples[i]}, which a cf32 recording cannot hold.`);
      }
      view.setFloat32(4 * i, samples[i], true);
    }
    file.write(bytes);
  };
}
