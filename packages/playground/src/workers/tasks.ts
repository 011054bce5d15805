import { buildScheme, type SchemeDescription } from '@stc/catalog';
import { analyze, formatAnalysis } from '@stc/design';
import {
  constellationToSvg,
  outageCurves,
  partitionToSvg,
  trellisToSvg,
  type Series,
} from '@stc/plot';
import {
  createExecutor,
  type Batch,
  type Curve,
  type Executor,
  type FrameRange,
  type Job,
} from '@stc/sim';

const DRAWINGS = {
  trellis: trellisToSvg,
  partition: partitionToSvg,
  constellation: constellationToSvg,
};

export type DrawingKind = keyof typeof DRAWINGS;

/** Curves grow side by side, and an executor keeps only its last codec. So each curve has one. */
const executors = new Map<string, Executor>();

/** All that would make the page wait. Arguments and results are plain data. */
export const tasks = {
  batch(job: Job, range: FrameRange): Batch {
    const key = JSON.stringify(job.setup);
    const execute = executors.get(key) ?? createExecutor();
    executors.set(key, execute);
    return execute(job, range);
  },
  draw: (kind: DrawingKind, description: SchemeDescription): string =>
    DRAWINGS[kind](buildScheme(description), { title: '' }),
  analyze: (description: SchemeDescription, rx: number): string =>
    formatAnalysis(analyze(buildScheme(description), { rx })),
  outage: (curve: Curve): Series[] => outageCurves([curve]),
};

export type Tasks = typeof tasks;

export interface Request {
  readonly task: keyof Tasks;
  readonly args: unknown[];
}

export type Reply = { result: unknown } | { fault: string };
