import { buildTransceiver } from '@stc/catalog';
import { outageCurves, type Limit } from '@stc/plot';
import { createExecutor, type Batch, type Curve, type Executor } from '@stc/sim';
import type { FrameRange, Job } from '@stc/sim';
import { measureOn } from '../curves/measure.js';
import type { Recipe } from '../curves/recipe.js';
import { choose, type Chosen, type MenuName } from '../menus/menus.js';
import { picturesOf, type Picture } from '../pictures/drawings.js';
import type { Fields } from '../setup/fields.js';
import { readFields } from '../setup/reading.js';
import { runner } from './runner.js';

/** Curves grow side by side, and an executor keeps only its last codec. So each curve has one. */
const executors = new Map<string, Executor>();

/** All that would make the page wait. Inputs, progress and results are plain data. */
export const tasks = {
  read: readFields,
  choose: ({ fields, menu, key }: { fields: Fields; menu: MenuName; key: string }): Chosen =>
    choose(fields, menu, key),
  measure: measureOn(runner),
  batch({ job, range }: { job: Job; range: FrameRange }): Batch {
    const key = JSON.stringify(job.setup);
    const execute = executors.get(key) ?? createExecutor();
    executors.set(key, execute);
    return execute(job, range);
  },
  draw(
    { source, rx, frameLength }: { source: Recipe['scheme']; rx: number; frameLength: number },
    onPicture: (picture: Picture) => void,
  ): void {
    for (const picture of picturesOf(buildTransceiver(source, { frameLength }), rx))
      onPicture(picture);
  },
  limits: ({ curves, finiteLength }: { curves: Curve[]; finiteLength: boolean }): Limit[] =>
    outageCurves(curves, { finiteLength }),
};

export type Tasks = typeof tasks;

export interface Request {
  readonly id: number;
  readonly task: keyof Tasks;
  readonly input: unknown;
}

export type Reply = { id: number } & (
  { result: unknown } | { progress: unknown } | { fault: string }
);
