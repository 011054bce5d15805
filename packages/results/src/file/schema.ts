import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { z } from 'zod';
import { importanceSchema } from '../importance/schema.js';
import { OPTIONAL_RATES } from '../types.js';

const count = z.int().nonnegative();
const amount = z.number().nonnegative();
const amounts = z.array(amount).min(1);

const summary = z.object({
  snrDb: z.number(),
  frames: count,
  frameErrors: count,
  bits: amount,
  bitErrors: count,
  fer: amount,
  ferLow: amount,
  ferHigh: amount,
  ber: amount,
  searchLimitHits: count,
  stop: z.enum(['errors', 'max-frames', 'interrupted']),
  seconds: amount,
});

const detail = z.object({
  berLow: amount,
  berHigh: amount,
  bitErrorSquares: amount,
  codewords: amount,
  codewordErrors: count,
  codewordErrorSquares: amount,
  cer: amount,
  cerLow: amount,
  cerHigh: amount,
  frameRanges: z.array(z.tuple([count, count])),
  failedFrames: z.array(count),
  importance: importanceSchema.optional(),
  hasNoProposal: z.boolean().optional(),
  meanNodes: amount.optional(),
  maxNodes: amount.optional(),
  meanRounds: amount.optional(),
  counters: z.record(z.string(), amount).optional(),
  undetectedErrors: count.optional(),
  transmissions: z.object({ right: z.array(count), wrong: z.array(count) }).optional(),
  ...Object.fromEntries(OPTIONAL_RATES.map((field) => [field, amount.optional()])),
  groups: z.object({ fer: amounts, cer: amounts, ber: amounts }).optional(),
});

const moduleRecord = z.object({ name: z.string(), sha256: z.string() });

const source = z.union([
  z.object({ module: moduleRecord }),
  z.object({ description: z.looseObject({}) }),
]);

const run = z.object({
  channel: z.string(),
  tx: count,
  rx: count,
  bpcu: amount,
  rate: amount,
  frameLength: count,
  frameBits: count,
  frameCodewords: count,
  codewordLength: count.optional(),
  snrAs: z.enum(SNR_CONVENTIONS),
  importance: z.boolean(),
  setup: z.object({
    scheme: source.optional(),
    channel: source.optional(),
    frameLength: count,
    decoder: z.string(),
    detector: z.object({ module: moduleRecord.optional() }).optional(),
    fingerprints: z.record(z.string(), z.string()).optional(),
    nodeBudget: amount.optional(),
    work: z.boolean().optional(),
    harq: z.int().min(1).optional(),
    seed: count,
    streamVersion: count,
    receiverOf: z.string().optional(),
    isKnownByName: z.boolean().optional(),
  }),
  plan: z.object({
    snrDb: z.array(z.number()),
    errors: count.optional(),
    maxFrames: count,
    shard: z.object({ index: count, count }).optional(),
    target: z
      .object({ measure: z.enum(['fer', 'cer', 'ber']), rate: amount, precisionDb: amount })
      .optional(),
    wholePasses: z.boolean().optional(),
  }),
  skippedSnrDb: z.array(z.number()),
  framesPerPass: z.number().positive().optional(),
  sweep: z.object({ name: z.string(), value: z.union([z.number(), z.string()]) }).optional(),
  crossing: z.object({ snrDb: z.number(), low: z.number(), high: z.number() }).optional(),
  errorFloor: z.object({ rate: amount, low: amount, high: amount }).optional(),
  searchStep: z
    .object({ snrDb: z.number(), errors: count, maxFrames: count, importance: z.boolean() })
    .optional(),
});

const resultsOf = (curve: z.ZodType): z.ZodType =>
  z.object({
    version: z.literal([1, 2]),
    command: z.array(z.string()).optional(),
    versions: z.record(z.string(), z.string()).optional(),
    curves: z.array(curve),
    arrays: z.record(z.string(), z.custom(Array.isArray, 'expected a list')).optional(),
  });

export const anyResults = resultsOf(
  run.partial().extend({
    scheme: z.string(),
    points: z.array(detail.partial().extend(summary.shape)),
  }),
);

const simulatedPoint = detail
  .extend(summary.shape)
  .refine(
    ({ frames, frameErrors, frameRanges }) =>
      frameErrors <= frames &&
      frameRanges.every(([from, to], i) => from < to && from >= (frameRanges[i - 1]?.[1] ?? 0)) &&
      frameRanges.reduce((sum, [from, to]) => sum + to - from, 0) === frames,
    'the counts do not fit the frame ranges',
  );

export const simulatedResults = resultsOf(
  run.extend({ scheme: z.string(), points: z.array(simulatedPoint) }),
);
