import { z } from 'zod';

const count = z.int().nonnegative();
const amount = z.number().nonnegative();
/** Sums of squares may pass 2⁵³. */
const sums = z.tuple([amount, amount]);

const proposal = z
  .array(z.object({ share: amount, scales: z.array(z.number().positive()) }))
  .min(1);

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
  importance: z
    .object({
      proposal,
      pilotFrames: count,
      sums: z.object({ fer: sums, cer: sums, ber: sums }),
      largestWeight: amount,
      effectiveSampleSize: amount,
    })
    .optional(),
});

const source = z.union([
  z.object({ module: z.object({ name: z.string(), sha256: z.string() }) }),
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
  snrAs: z.enum(['rx', 'ebn0', 'gst']),
  importance: z.boolean(),
  setup: z.object({
    scheme: source.optional(),
    channel: source.optional(),
    frameLength: count,
    decoder: z.string(),
    nodeBudget: amount.optional(),
    seed: count,
    streamVersion: count,
  }),
  plan: z.object({
    snrDb: z.array(z.number()),
    errors: count.optional(),
    maxFrames: count,
    shard: z.object({ index: count, count }).optional(),
  }),
  skippedSnrDb: z.array(z.number()),
});

const resultsOf = (curve: z.ZodType): z.ZodType =>
  z.object({
    version: z.literal(1),
    command: z.array(z.string()).optional(),
    versions: z.record(z.string(), z.string()).optional(),
    curves: z.array(curve),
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
