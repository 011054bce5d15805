import { buildTransceiver, resolveScheme, type SchemeLike } from '@stc/catalog';
import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { RECEIVE_OPTIONS } from '../bytes.js';
import type { FileIdentity } from '../packet/packet.js';
import { datatypeNamed } from '../sigmf/datatype.js';
import type { DecodeReport, ReceiveOptions } from '../synchroniser.js';
import { fileOf, loadDecoder, loadScheme } from './arguments.js';
import { DecodedFile } from './decoded-file.js';
import { isRaw, RAW_DATATYPES, rawChunks } from './raw-capture.js';
import { channelCounts, receive, type Reading } from './readings.js';
import { Recording } from './recording.js';
import type { WriteOptions } from './write-recording.js';

/** Options of `decodeFile`. Those that are left out come from the metadata, or from the samples. */
export interface DecodeOptions extends ReceiveOptions, WriteOptions {
  /** A scheme, its name, or the path of a description or a module. */
  readonly scheme?: SchemeLike;
  /** For raw samples: their interleaved channels. */
  readonly channels?: number;
  /** For raw samples: a complex datatype of SigMF. */
  readonly datatype?: string;
  /** Decodes what there is of a recording that is truncated or fails its hash. */
  readonly salvage?: boolean;
}

/** What came of decoding a capture. */
export interface DecodeFileReport extends DecodeReport {
  readonly channels: number;
  /** In hertz; null if the capture does not state it. */
  readonly sampleRate: number | null;
}

const OPTIONS = ['scheme', 'channels', 'datatype', 'salvage', 'force', 'keep', 'signal'];
const SALVAGE = ' Add `salvage` to decode what is there.';
/** The samples in which a recording that does not decode is searched for other readings. */
const TRIAL_SAMPLES = { plain: 2 ** 16, ofdm: 2 ** 24 };

/**
 * Recovers a file from a SigMF recording, collection or archive, or from raw samples, which `-`
 * takes from standard input. Damage is reported, not thrown: check `intact` and `foreignFrames`.
 * Nothing is written unless a frame is good.
 */
export async function decodeFile(
  input: string,
  output: string,
  options: DecodeOptions = {},
): Promise<DecodeFileReport> {
  warnOfUnknownOptions('decodeFile', options, [...RECEIVE_OPTIONS, ...OPTIONS]);
  const recording = isRaw(input) ? undefined : await Recording.open(input);
  let file: DecodedFile | undefined;
  try {
    const inputs = [
      ...(recording?.files ?? [input]),
      fileOf(options.scheme),
      fileOf(options.decoder),
    ];
    file = new DecodedFile(output, inputs, options);
    const { waveform, frameLength, pilots, offset } = options;
    const decoder = await loadDecoder(options.decoder);
    const reading = {
      waveform,
      frameLength,
      pilots,
      offset,
      decoder,
      onData: file.write.bind(file),
    };
    const report = await (recording
      ? decodeRecording(recording, reading, options)
      : decodeRaw(input, reading, options));
    if (report.failure?.stage === 'scheme') throw new InputError(report.failure.message);
    await file.commit(report);
    return report;
  } finally {
    file?.close();
    recording?.close();
  }
}

async function decodeRaw(
  input: string,
  reading: Omit<Reading, 'rx'>,
  { scheme: given, channels, datatype, signal }: DecodeOptions,
): Promise<DecodeFileReport> {
  if (given === undefined) {
    throw new InputError(
      'Samples without metadata do not state their scheme. Name it with `scheme`.',
    );
  }
  const scheme = resolveScheme(await loadScheme(given, reading.frameLength), reading.frameLength);
  const { tx, rx: likeliest = tx } = scheme.transceiver;
  const stated = datatype && datatypeNamed(datatype).name;
  // What is stated goes first. Readings with one statement changed also run, to name a wrong one.
  const readings = [...new Set([stated ?? RAW_DATATYPES[0], ...RAW_DATATYPES])].flatMap((name) =>
    channelCounts(channels ?? likeliest).flatMap((rx): Reading[] => {
      const [isCount, isType] = [rx === (channels ?? rx), name === (stated ?? name)];
      const one = { ...reading, rx, datatype: datatypeNamed(name) };
      if (isCount === isType) return isCount ? [one] : [];
      const cause = isType
        ? `The channel count is wrong: the samples decode as ${rx}. Leave out \`channels\`.`
        : `The datatype is wrong: the samples decode as ${name}. Leave out \`datatype\`.`;
      const onData = (): never => {
        throw new InputError(cause);
      };
      return [{ ...one, onData }];
    }),
  );
  const found = await receive(scheme, rawChunks(input, signal), readings, { signal });
  return { ...found.report, channels: found.reading.rx, sampleRate: null };
}

async function decodeRecording(
  recording: Recording,
  given: Omit<Reading, 'rx'>,
  options: DecodeOptions,
): Promise<DecodeFileReport> {
  const { link, sampleRate = null } = recording.metadata;
  const { salvage, signal } = options;
  const { waveform = link?.layout.waveform ?? 'plain', offset = 0 } = given;
  const { frameLength = link?.layout.frameLength, pilots = link?.layout.pilots } = given;
  const counts = channelsOf(recording, { ...options, waveform });
  const named = options.scheme === undefined ? storedScheme(recording) : options.scheme;
  const scheme = resolveScheme(await loadScheme(named, frameLength), frameLength);
  const onData: Reading['onData'] = (bytes, position, file) => {
    requireStatedFile(recording, file);
    given.onData!(bytes, position, file);
  };
  const readings = counts.map((rx) => ({ ...given, waveform, frameLength, pilots, rx, onData }));

  // A radio may lose samples, and OFDM bursts are found wherever they lie.
  const truncation = waveform === 'plain' && !salvage && recording.truncation();
  if (truncation) {
    await refuseMisreading(recording, scheme, readings[0], signal);
    throw new InputError(truncation + SALVAGE);
  }
  if (offset > 0 && offset >= recording.length) {
    throw new InputError(
      `${recording.paths.data} is truncated, or the offset of ${offset} too large.`,
    );
  }
  if (!salvage) await recording.requireHashes(signal, SALVAGE);

  const found = await receive(scheme, recording.chunks(), readings, { signal });
  const report = { ...found.report, channels: found.reading.rx, sampleRate };
  if (!found.isCertain && counts.length === 1)
    await refuseMisreading(recording, scheme, readings[0], signal);
  if (report.goodFrames > 0 || !link) return report;
  const { name } = scheme.transceiver;
  const stated = link.scheme && 'description' in link.scheme && link.scheme.description.name;
  if (stated && stated !== name) {
    throw new InputError(
      `No frame decodes as ${name}, which is not the scheme that ${recording.paths.meta} was made with: ${JSON.stringify(stated)}.`,
    );
  }
  const { bytes, frames } = link;
  const damaged = bytes > 0 ? [{ first: 0, last: bytes - 1 }] : [];
  return { ...report, bytes, frames, damaged, truncated: recording.truncation() !== undefined };
}

/** The channel counts that a recording may have. Options that contradict its metadata are refused. */
function channelsOf({ metadata, datasets, paths }: Recording, options: DecodeOptions): number[] {
  const { link, channels } = metadata;
  const { datatype, statesChannels } = datasets[0].metadata;
  const isOpen = !statesChannels && datasets.length === 1 && options.waveform === 'ofdm';
  const choices = [
    ['waveform', link?.layout.waveform, options.waveform],
    ['datatype', datatype.name, options.datatype && datatypeNamed(options.datatype).name],
    ['channels', isOpen ? undefined : channels, options.channels],
  ];
  for (const [option, stated, chosen] of choices) {
    if (stated === undefined || chosen === undefined || stated === chosen) continue;
    throw new InputError(`${paths.meta} states the ${option}: ${stated}. Leave out \`${option}\`.`);
  }
  return isOpen && !options.channels ? channelCounts(channels) : [options.channels ?? channels];
}

function requireStatedFile({ metadata: { link }, paths }: Recording, file: FileIdentity): void {
  if (!link || (file.length === link.bytes && file.checksum === (link.checksum ?? file.checksum)))
    return;
  throw new InputError(
    `${paths.data} carries another file, of ${file.length} bytes, than the one of ${link.bytes} bytes that ${paths.meta} states. They do not belong together.`,
  );
}

/** The scheme that a recording describes. A recording never makes a module load. */
function storedScheme({ metadata, paths }: Recording): SchemeLike {
  const source = metadata.link?.scheme;
  if (!source) {
    throw new InputError(`${paths.meta} does not state its scheme. Name it with \`scheme\`.`);
  }
  // A description that does not state its version is from before there were two.
  if ('description' in source) return buildTransceiver({ version: 1, ...source.description });
  throw new InputError(
    `${paths.meta} was made with the module ${JSON.stringify(source.module.name)}, and holds only its hash. If you trust the module, name it with \`scheme\`.`,
  );
}

/** Refuses a recording whose bursts pass a check under another channel count, or as OFDM. */
async function refuseMisreading(
  recording: Recording,
  scheme: SchemeLike,
  stated: Reading,
  signal?: AbortSignal,
): Promise<void> {
  const { meta } = recording.paths;
  const counts = recording.datasets.length > 1 ? [stated.rx] : channelCounts(stated.rx);
  for (const waveform of new Set([stated.waveform!, 'ofdm'] as const)) {
    const pilots = waveform === 'plain' ? stated.pilots : undefined;
    const { frameLength } = stated;
    const readings = counts.map((rx) => ({ waveform, frameLength, pilots, rx }));
    const chunks = recording.chunks(4096, TRIAL_SAMPLES[waveform]);
    const { reading, isCertain } = await receive(scheme, chunks, readings, {
      signal,
      stopsEarly: true,
    });
    if (!isCertain) continue;
    if (waveform !== stated.waveform) {
      throw new InputError(`${meta} holds OFDM bursts. Decode it with \`waveform: 'ofdm'\`.`);
    }
    if (reading.rx === stated.rx) return;
    throw new InputError(
      `${meta} has a wrong channel count: core:num_channels is ${stated.rx}, but the samples decode as ${reading.rx}. Correct that field.`,
    );
  }
}
