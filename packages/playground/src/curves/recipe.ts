import {
  describeChannel,
  type ChannelDescription,
  type TransceiverDescription,
} from '@stc/catalog';
import { canonical } from '@stc/results/internal';
import type { SimulatedCurve } from '@stc/sim';
import { z } from 'zod';

const recipeSchema = z.object({
  /** A name, or a description. The catalog checks it when it is built. */
  scheme: z.union([z.string(), z.custom<TransceiverDescription>((one) => one instanceof Object)]),
  channel: z.string(),
  rx: z.number(),
  frameLength: z.number(),
  decoder: z.string().optional(),
  seed: z.number(),
});

const stepSchema = z.union([
  z.object({ snrDb: z.array(z.number()), errors: z.number(), maxFrames: z.number() }),
  z.object({ targetFer: z.number(), precision: z.number(), maxFrames: z.number() }),
]);

export const orderSchema = z.object({ recipe: recipeSchema, steps: z.array(stepSchema) });

/** All that decides the fate of a curve's frames. */
export type Recipe = z.output<typeof recipeSchema>;

/** How far one call of `simulate`, or one `stc simulate`, takes a curve. */
export type Step = z.output<typeof stepSchema>;

/** A curve without its counts. The steps, each going on from the last, give them anywhere. */
export type Order = z.output<typeof orderSchema>;

/** A measured curve. */
export interface Entry extends Order {
  readonly id: string;
  /** When it was begun, in milliseconds since 1970. */
  readonly begun: number;
  /** False while its last step is under way, or after that was stopped. */
  readonly isFinished: boolean;
  readonly curve: SimulatedCurve;
}

export const isSame = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);

export const nameOf = ({ scheme }: Recipe): string =>
  typeof scheme === 'string' ? scheme : String(scheme.name);

/** A channel as `--channel` takes it, and spelt alike however it was typed. */
export function channelText(description: ChannelDescription): string {
  const without = (...keys: string[]): string => {
    const parameters = Object.entries(description)
      .filter(([key]) => !['format', 'model', 'rx', ...keys].includes(key))
      .map(([key, value]) => `${key}=${[value].flat().join('/')}`);
    return [description.model, parameters.sort().join()].filter(Boolean).join(':');
  };
  const text = without('version');
  return describeChannel(text).version === description.version ? text : without();
}

/** Steps that end each point of a curve at the frame where it stands. */
export function stepsToCounts({ plan, points }: SimulatedCurve): Step[] {
  const steps: Extract<Step, { errors: number }>[] = [];
  let open: (typeof steps)[number] | undefined;
  for (const { snrDb, frames, frameErrors, stop } of points.filter(({ frames }) => frames > 0)) {
    const { errors = 0, maxFrames } = plan;
    const isAsPlanned =
      stop === 'errors'
        ? frameErrors === errors && frames <= maxFrames
        : frames === maxFrames && frameErrors < errors;
    if (!isAsPlanned) steps.push({ snrDb: [snrDb], errors: frameErrors + 1, maxFrames: frames });
    else if (open) open.snrDb.push(snrDb);
    else steps.push((open = { snrDb: [snrDb], errors, maxFrames }));
    // A run skips the SNRs above one without errors.
    if (frameErrors === 0) open = undefined;
  }
  return steps;
}

/**
 * The order that gives the counts of an entry as they stand. Weighted frames depend on the way that
 * the search took, so a stopped search with them can only be ordered whole.
 */
export function orderOf({ recipe, steps, isFinished, curve }: Entry): Order {
  return { recipe, steps: isFinished || curve.importance ? steps : stepsToCounts(curve) };
}

const covers = (a: Entry, b: Entry): boolean =>
  b.curve.points.every(
    ({ snrDb, frames }) =>
      frames <= (a.curve.points.find((point) => point.snrDb === snrDb)?.frames ?? 0),
  );

/**
 * Two states of one curve as one. Both began each point at frame 0, so the longer run of a point
 * holds the shorter. The result is `a` itself if `b` adds nothing to it.
 */
export function unite(a: Entry, b: Entry | undefined): Entry {
  if (!b || covers(a, b)) return a;
  if (covers(b, a)) return b;
  const points = [...a.curve.points, ...b.curve.points]
    .sort((p, q) => p.snrDb - q.snrDb || q.frames - p.frames)
    .filter((point, i, all) => point.snrDb !== all[i - 1]?.snrDb);
  const curve: SimulatedCurve = {
    ...a.curve,
    // A search's answer rests on the points that it had.
    ...{ crossing: undefined, errorFloor: undefined, searchStep: undefined },
    importance: a.curve.importance || b.curve.importance,
    plan: { ...a.curve.plan, target: undefined, snrDb: points.map(({ snrDb }) => snrDb) },
    skippedSnrDb: [],
    points,
  };
  const steps = curve.importance ? [...b.steps, ...a.steps] : stepsToCounts(curve);
  return { ...a, begun: Math.min(a.begun, b.begun), steps, isFinished: true, curve };
}
