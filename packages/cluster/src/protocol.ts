import type { FrameRange, Job } from '@stc/sim';
import { z } from 'zod';

/*
 * A run is one set-up with a BullMQ queue of its own. Its runner calls for workers every second.
 * Each worker answers, and takes jobs from the queue if it can do them. Only the runner holds
 * anything that matters: whatever Redis loses, the runner sends again.
 *
 * `call` and `answer` are how different versions tell each other apart. Their fields must stay.
 */

export const PREFIX = 'stc';

/** The set of runs that may have left keys behind. */
export const RUNS_KEY = `${PREFIX}:runs`;

/** Holds a `RunSetup`, and expires unless its runner is alive. */
export const setupKey = (run: string): string => `${PREFIX}:setup:${run}`;

/** Redis shares its channels between databases, so the name keeps them apart. */
export const workersChannel = (db: number): string => `${PREFIX}:workers:${db}`;

export const runnerChannel = (runner: string): string => `${PREFIX}:runner:${runner}`;

/** Stored once for a run, because measured channels make it large. */
export type RunSetup = Pick<Job, 'setup' | 'engine'>;

/** The data of one BullMQ job. */
export type Task = Pick<Job, 'n0' | 'proposal'> & { range: FrameRange };

const run = z.string().regex(/^[\w-]+$/);
const count = z.int().min(0);

export const toWorkers = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), run, runner: z.string(), version: z.string() }),
  z.object({ type: z.literal('cancel'), run, tasks: z.array(z.string()) }),
  z.object({ type: z.literal('end'), run }),
]);

export const toRunner = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('answer'),
    run,
    worker: z.string(),
    name: z.string(),
    threads: count,
    refusal: z.string().optional(),
  }),
  z.object({
    type: z.literal('batch'),
    run,
    task: z.string(),
    batch: z.object({
      range: z.tuple([count, count]),
      failures: z.array(z.tuple([count, count, count])),
      limitHits: z.array(count),
      undetected: z.array(count).optional(),
      counters: z.record(z.string(), z.array(z.number().min(0).nullable())).optional(),
      transmissions: z.array(count).optional(),
      seconds: z.number(),
    }),
  }),
  z.object({
    type: z.literal('fault'),
    run,
    task: z.string(),
    message: z.string(),
    badInput: z.boolean(),
  }),
]);

export type ToWorkers = z.infer<typeof toWorkers>;
export type ToRunner = z.infer<typeof toRunner>;
export type Call = Extract<ToWorkers, { type: 'call' }>;
export type Answer = Extract<ToRunner, { type: 'answer' }>;
export type Outcome = Exclude<ToRunner, Answer>;

/** Undefined for text that is not such a message, as a later version's may be. */
export function readMessage<Message>(
  schema: z.ZodType<Message>,
  text: string,
): Message | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
