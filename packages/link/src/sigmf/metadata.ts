import type { TransceiverDescription, TransceiverSource } from '@stc/catalog';
import { InputError, LIMITS } from '@stc/core';
import { z } from 'zod';
import type { Layout } from '../frame-generator.js';
import { MAX_FILE_BYTES } from '../packet/packet.js';
import { parseDatatype, type Datatype } from './datatype.js';

export const FORMAT = 'stc-link';
/** The version of the `stc` fields. */
export const LINK_VERSION = 2;

/** The fields of the `stc` namespace. They hold neither the channel nor the payload. */
export interface LinkFields {
  /** `sent` has a channel for each transmit antenna; `received`, one for each receive antenna. */
  readonly stage: 'sent' | 'received';
  /** Absent for an object that has neither a description nor a module. */
  readonly scheme?: TransceiverSource;
  readonly layout: Layout;
  readonly frames: number;
  readonly bytes: number;
  /** The file's CRC-32, which version 1 lacks. */
  readonly checksum?: number;
}

/** What we use of a `.sigmf-meta` file. */
export interface Metadata {
  readonly datatype: Datatype;
  readonly channels: number;
  /** False where `channels` is SigMF's default. GNU Radio's sink cannot state any other number. */
  readonly statesChannels: boolean;
  readonly sampleRate?: number;
  readonly frequency?: number;
  /** The hash of the data file. */
  readonly sha512?: string;
  /** The data file's name, where it is not the usual one. */
  readonly dataset?: string;
  /** The collection that the recording says it is part of. */
  readonly collection?: string;
  /** The number that the recording gives its first sample. */
  readonly firstSample: number;
  readonly headerBytes: number;
  readonly trailingBytes: number;
  /** Absent from other people's captures. */
  readonly link?: LinkFields;
}

const count = z.int().min(0);
const uses = z.int().min(1).max(LIMITS.frameLength);

const extensions = z
  .array(z.object({ name: z.string(), optional: z.boolean().default(true) }))
  // Before SigMF 1.0 this was a set of fields, from a name to "optional" or to the version needed.
  .or(
    z
      .record(z.string(), z.string())
      .transform((byName) =>
        Object.entries(byName).map(([name, need]) => ({ name, optional: need === 'optional' })),
      ),
  )
  .nullish();

const coreSchema = z.object({
  global: z.looseObject({
    'core:datatype': z.string(),
    'core:version': z.string(),
    'core:num_channels': z.number().optional(),
    // The rate is only passed on, so one that is unusable is dropped.
    'core:sample_rate': z.number().min(1).max(1e12).optional().catch(undefined),
    'core:dataset': z
      .string()
      .regex(/^[^/\\]+$/, 'expected a name without a folder')
      .optional(),
    'core:sha512': z.string().nullish(),
    'core:trailing_bytes': count.default(0),
    'core:offset': count.catch(0),
    'core:collection': z.string().optional().catch(undefined),
    'core:extensions': extensions,
  }),
  captures: z
    .array(
      z.object({
        'core:header_bytes': count.default(0),
        'core:frequency': z.number().optional().catch(undefined),
      }),
    )
    .default([]),
});

const collectionSchema = z.object({
  collection: z.object({
    'core:extensions': extensions,
    'core:streams': z
      .array(
        z
          .object({ name: z.string().min(1), hash: z.string().optional() })
          .or(
            z.tuple([z.string().min(1), z.string()]).transform(([name, hash]) => ({ name, hash })),
          ),
      )
      .min(1)
      .max(LIMITS.antennas),
  }),
});

const linkSchema = z.object({
  'stc:format': z.literal(FORMAT),
  'stc:version': z.literal([1, LINK_VERSION]),
  'stc:waveform': z.object({ name: z.enum(['plain', 'ofdm']) }).default({ name: 'plain' }),
  'stc:stage': z.enum(['sent', 'received']),
  'stc:frames': z.int().min(1),
  'stc:bytes': count.max(MAX_FILE_BYTES),
  'stc:checksum': count.optional(),
  'stc:layout': z.object({
    tx: z.int().min(1).max(LIMITS.antennas),
    pilots: uses.optional(),
    frameLength: uses,
    codewordLength: uses,
    energy: z.number().positive(),
    bpcu: z.number().positive(),
    payloadBits: z.int().min(1).optional(),
    burstLength: uses.optional(),
    burstFrames: uses.default(1),
  }),
  // The catalog checks a description when it builds the scheme.
  'stc:scheme': z
    .union([
      z.object({
        description: z.custom<TransceiverDescription>((value) => value instanceof Object),
      }),
      z.object({ module: z.object({ name: z.string(), sha256: z.string() }) }),
    ])
    .optional(),
});

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .replace(/position (\d+).*$/, (_, at) => `line ${text.slice(0, at).split('\n').length}`);
    throw new InputError(
      `${name} is truncated or is not JSON: ${text.trim() ? cause : 'it is empty'}.`,
    );
  }
}

function check<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const field = path.length > 0 ? `"${path.join('.')}"` : 'the file';
  const cause = message.endsWith('received undefined') ? 'is missing' : `is wrong (${message})`;
  throw new InputError(`${name} is not usable SigMF metadata: ${field} ${cause}.`);
}

function parseLinkFields(global: Record<string, unknown>, name: string): LinkFields | undefined {
  if (global['stc:format'] === undefined) return undefined;
  const version = global['stc:version'];
  if (typeof version === 'number' && version > LINK_VERSION) {
    throw new InputError(
      `${name} is of ${FORMAT} version ${version}, but this release reads version ${LINK_VERSION}. Use a newer release.`,
    );
  }
  const fields = check(linkSchema, global, name);
  const { name: waveform } = fields['stc:waveform'];
  const { pilots, frameLength, bpcu } = fields['stc:layout'];
  const needed = waveform === 'plain' ? 'pilots' : 'burstLength';
  if (!fields['stc:layout'][needed]) {
    throw new InputError(
      `${name} is not usable SigMF metadata: "stc:layout.${needed}" is missing.`,
    );
  }
  // Version 1 had only the plain waveform, and left these out.
  const { burstLength = pilots! + frameLength, payloadBits = bpcu * frameLength } =
    fields['stc:layout'];
  return {
    stage: fields['stc:stage'],
    scheme: fields['stc:scheme'],
    layout: { ...fields['stc:layout'], waveform, burstLength, payloadBits },
    frames: fields['stc:frames'],
    bytes: fields['stc:bytes'],
    checksum: fields['stc:checksum'],
  };
}

/** A file that marks an extension as needed cannot be read without it. */
function refuseExtensions(listed: z.output<typeof extensions>, name: string): void {
  const needed = listed?.find((extension) => !extension.optional && extension.name !== 'stc');
  if (!needed) return;
  throw new InputError(
    `${name} needs the SigMF extension ${JSON.stringify(needed.name)}, which stc does not know. If the samples can be read without it, mark it as optional in core:extensions.`,
  );
}

/** The recordings that a `.sigmf-collection` file lists, each with the SHA-512 of its metadata. */
export function parseCollection(text: string, name: string): { name: string; hash?: string }[] {
  const { collection } = check(collectionSchema, parseJson(text, name), name);
  refuseExtensions(collection['core:extensions'], name);
  return collection['core:streams'];
}

/** Reads the text of a `.sigmf-meta` file, which errors call `name`. Optional extensions are ignored. */
export function parseMetadata(text: string, name: string): Metadata {
  const { global, captures } = check(coreSchema, parseJson(text, name), name);
  refuseExtensions(global['core:extensions'], name);
  const channels = global['core:num_channels'] ?? 1;
  if (!Number.isInteger(channels) || channels < 1 || channels > LIMITS.antennas) {
    throw new InputError(
      `${name} has a wrong channel count: core:num_channels is ${channels}, and a link has 1 to ${LIMITS.antennas} antennas.`,
    );
  }
  if (captures.slice(1).some((capture) => capture['core:header_bytes'] > 0)) {
    throw new InputError(
      `${name} has headers between its captures. Cut them out of the data first.`,
    );
  }
  return {
    datatype: parseDatatype(global['core:datatype']),
    channels,
    statesChannels: global['core:num_channels'] !== undefined,
    sampleRate: global['core:sample_rate'],
    frequency: captures[0]?.['core:frequency'],
    sha512: global['core:sha512'] ?? undefined,
    dataset: global['core:dataset'],
    collection: global['core:collection'],
    firstSample: global['core:offset'],
    headerBytes: captures[0]?.['core:header_bytes'] ?? 0,
    trailingBytes: global['core:trailing_bytes'],
    link: parseLinkFields(global, name),
  };
}
