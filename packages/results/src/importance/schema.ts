import { z } from 'zod';

const amount = z.number().nonnegative();
const sums = z.tuple([amount, amount]);

const part = z.object({
  share: amount,
  scales: z.array(z.number().positive()),
  mean: amount.optional(),
  others: amount.max(1).optional(),
  aim: z.number().positive().optional(),
  differences: z.array(z.array(z.number())).optional(),
  noise: z.object({ codewords: z.int().min(1), variance: z.number().min(1) }).optional(),
});

export const importanceSchema = z.object({
  proposal: z.array(part).min(1),
  pilotFrames: z.int().nonnegative(),
  errorsPerEffective: z.number().positive().optional(),
  samplerOf: z.string().optional(),
  sums: z.object({ fer: sums, cer: sums, ber: sums, undetected: sums.optional() }),
  largestWeight: amount,
  effectiveSampleSize: amount,
  totalWeight: amount.optional(),
});
