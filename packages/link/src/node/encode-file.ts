import type { SchemeLike } from '@stc/catalog';
import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { requireRange } from '../air/impairments.js';
import { LAYOUT_OPTIONS } from '../bytes.js';
import { FrameGenerator, type Layout } from '../frame-generator.js';
import { crc32, MAX_FILE_BYTES } from '../packet/packet.js';
import { datatypeNamed, gainFor } from '../sigmf/datatype.js';
import type { LayoutOptions } from '../waveform.js';
import { fileOf, loadScheme } from './arguments.js';
import { InputFile } from './files.js';
import type { RecordingPaths } from './paths.js';
import { claimRecording, type WriteOptions } from './write-recording.js';

/** Options of `encodeFile`. */
export interface EncodeOptions extends LayoutOptions, WriteOptions {
  /** A complex datatype of SigMF, such as `ci16` or `ci8`. Default `cf32_le`. */
  readonly datatype?: string;
  /** In hertz, for the metadata. */
  readonly sampleRate?: number;
  /** The carrier's, in hertz, for the metadata. */
  readonly frequency?: number;
}

/** What `encodeFile` wrote. */
export interface EncodeReport extends RecordingPaths, Layout {
  readonly scheme: string;
  readonly bytes: number;
  readonly frames: number;
  readonly bursts: number;
  /** Samples of each antenna. */
  readonly samples: number;
  /** Bits of the file per sample, after every overhead. */
  readonly rate: number;
}

const OPTIONS = [
  ...LAYOUT_OPTIONS,
  'datatype',
  'sampleRate',
  'frequency',
  'force',
  'keep',
  'signal',
];

/** Writes any file as a SigMF recording, with a channel for each transmit antenna. */
export async function encodeFile(
  scheme: SchemeLike,
  input: string,
  output: string,
  options: EncodeOptions = {},
): Promise<EncodeReport> {
  warnOfUnknownOptions('encodeFile', options, OPTIONS);
  const { sampleRate, frequency } = options;
  const datatype = datatypeNamed(options.datatype ?? 'cf32');
  requireRange('The sample rate in hertz', sampleRate ?? 1, 1, 1e12);
  requireRange('The frequency in hertz', frequency ?? 0, 0, 1e12);
  const recording = claimRecording(output, [input, fileOf(scheme)], options);
  const reader = new InputFile(input);
  try {
    const bytes = reader.size;
    if (bytes > MAX_FILE_BYTES) {
      throw new InputError(`${input} has ${bytes} bytes, and a link carries less than 4 GiB.`);
    }
    const generator = new FrameGenerator(await loadScheme(scheme, options.frameLength), options);
    const { name, layout, source } = generator;
    const { frames, bursts } = generator.count(bytes);
    const checksum = reader.checksum();
    const gain = layout.waveform === 'plain' ? gainFor(datatype, layout.energy / layout.tx) : 1;
    const metadata = {
      ...{ channels: layout.tx, datatype, sampleRate, frequency },
      description: `A file in ${name}, as sent: one channel for each transmit antenna.`,
      link: { stage: 'sent', scheme: source, layout, frames, bytes, checksum } as const,
    };
    await recording.write(metadata, checkedBursts(generator, reader, checksum), gain);
    const samples = bursts * layout.burstLength;
    const { meta, data } = recording;
    const rate = (8 * bytes) / samples;
    return { meta, data, scheme: name, bytes, frames, bursts, samples, ...layout, rate };
  } finally {
    reader.close();
  }
}

/** The bursts of a file, which must still have the checksum that they state. */
function* checkedBursts(
  generator: FrameGenerator,
  reader: InputFile,
  checksum: number,
): Generator<Float64Array> {
  let [seen, sent] = [0, 0];
  const subarray = (first: number, end: number): Uint8Array => {
    const bytes = reader.read(first, end);
    if (first === seen) [seen, sent] = [end, crc32(bytes, sent)];
    return bytes;
  };
  yield* generator.bursts({ length: reader.size, checksum, subarray });
  if (sent !== checksum) throw new InputError(`${reader.path} changed while it was being read.`);
}
