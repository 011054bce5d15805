import { assembleChannel, type Description } from '@stc/channel/internal';
import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { InputError } from '@stc/core';
import { z } from 'zod';
import type { Series } from '../curves/series.js';

const VERSION = 2;

const schema = z.object({
  version: z.literal([1, VERSION]),
  channel: z.string(),
  rx: z.int(),
  bpcu: z.number().positive(),
  rate: z.number().positive().optional(),
  finiteLength: z.boolean().optional(),
  frameLength: z.int().optional(),
  tx: z.int().optional(),
  codewordLength: z.int().optional(),
  source: z.object({ description: z.looseObject({}).optional() }).optional(),
  snrAs: z.enum(SNR_CONVENTIONS),
  scheme: z.string().optional(),
  bitwise: z.boolean().optional(),
  points: z.array(z.object({ snrDb: z.number(), probability: z.number().nonnegative() })),
});

type OutageFile = z.output<typeof schema>;

/** Version 1 stated no true rate, and its Eb/N0 charged nothing for a prefix. */
function migrate(file: OutageFile): OutageFile {
  const { source, tx, frameLength, codewordLength, bpcu, snrAs } = file;
  if (source?.description?.model !== 'ofdm' || !tx || !frameLength || !codewordLength) return file;
  const channel = assembleChannel(source.description as unknown as Description);
  const { overhead = 0 } = channel.open({ tx, frameLength, codewordLength, energy: 1 });
  const rate = (bpcu * frameLength) / (frameLength + overhead);
  const shift = snrAs === 'ebn0' ? 10 * Math.log10(bpcu / rate) : 0;
  const points = file.points.map((point) => ({ ...point, snrDb: point.snrDb + shift }));
  return { ...file, rate, points };
}

export function isOutageFile(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"stc-outage"/.test(text);
}

/** What `stc outage --json` prints. */
export function readOutageFile(text: string): Series {
  let data: { version?: unknown };
  try {
    data = JSON.parse(text.trim());
  } catch (error) {
    throw new InputError(`the JSON is malformed (${(error as Error).message}).`);
  }
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new InputError(
      `it is stc-outage version ${data.version}, and this program reads up to version ${VERSION}. Update it.`,
    );
  }
  const { data: file, error } = schema.safeParse(data);
  if (!file)
    throw new InputError(
      `it is damaged, at ${error.issues[0].path.join('.')}: ${error.issues[0].message}.`,
    );
  const { channel, rx, bpcu, rate, snrAs, scheme, bitwise, finiteLength, ...rest } =
    file.version === 1 ? migrate(file) : file;
  const frameLength = finiteLength ? file.frameLength : undefined;
  const input = scheme === undefined ? '' : ` of ${scheme}${bitwise ? ' bit by bit' : ''}`;
  const points = rest.points.map(({ snrDb, probability }) => ({ snrDb, rate: probability }));
  return {
    name: `${finiteLength ? 'normal approximation' : 'outage'}${input}, ${bpcu} bpcu`,
    theory: true,
    snrAs,
    bpcu,
    rate,
    frameLength,
    details: { channel, rx: `${rx} rx` },
    settings: { rx, ...(frameLength && { 'frame-length': frameLength }) },
    points,
  };
}
