import { canonical, digest } from '@stc/results/internal';
import type { SimulatedCurve } from '@stc/sim';
import type { Shelf } from '../store/shelf.js';
import { isSame, orderOf, type Entry, type Order, type Recipe, type Step } from './recipe.js';

/** Takes a curve through one step. Undefined means that it cannot go on from `resume`. */
export type Measure = (
  job: { recipe: Recipe; step: Step; resume?: SimulatedCurve },
  onProgress: (curve: SimulatedCurve) => void,
) => Promise<SimulatedCurve | undefined>;

/** One way to count a curve: its steps from `from` on, onto an earlier entry or a new one. */
export interface Way extends Order {
  readonly from: number;
  readonly earlier?: Entry;
}

const entriesOf = (recipe: Recipe, entries: readonly Entry[]): Entry[] =>
  entries.filter((entry) => isSame(entry.recipe, recipe)).reverse();

/** The ways to take a recipe through one more step: from each curve that it has, or else afresh. */
export function waysToAdd(recipe: Recipe, step: Step, entries: readonly Entry[]): Way[] {
  const onto = (earlier: Entry): Way => {
    const isAgain = isSame(earlier.steps.at(-1), step);
    const steps = isAgain ? earlier.steps : [...orderOf(earlier).steps, step];
    return { recipe, steps, from: steps.length - 1, earlier };
  };
  return [...entriesOf(recipe, entries).map(onto), { recipe, steps: [step], from: 0 }];
}

/** The ways to exactly the counts of an order: from a curve that is on its way there, or afresh. */
export function waysToFill(order: Order, entries: readonly Entry[]): Way[] {
  const begun = entriesOf(order.recipe, entries)
    .filter(({ steps }) => steps.length > 0 && isSame(steps, order.steps.slice(0, steps.length)))
    .map((earlier) => ({ ...order, from: earlier.steps.length - 1, earlier }));
  return [...begun, { ...order, from: 0 }];
}

/**
 * Counts a curve onto the shelf, by the first way that the simulator accepts. `onStart` learns its
 * id. Two tabs that begin one curve give it the same id, and so add to each other's counts.
 */
export async function count(
  ways: readonly Way[],
  { shelf, measure, begun }: { shelf: Shelf; measure: Measure; begun: number },
  onStart: (id: string) => void,
): Promise<void> {
  const taken = shelf.ids;
  const newId = ({ setup, importance }: SimulatedCurve): string => {
    let id = digest(canonical([setup, importance])).slice(0, 12);
    while (taken.includes(id)) id += '+';
    return id;
  };

  async function follow({ recipe, steps, from, earlier }: Way): Promise<boolean> {
    let id: string | undefined;
    let resume = earlier?.curve;
    for (let i = from; i < steps.length; i++) {
      const put = (curve: SimulatedCurve, isFinished = false): void => {
        const isFirst = id === undefined;
        id ??= earlier?.id ?? newId(curve);
        const history = { steps: steps.slice(0, i + 1), isFinished };
        shelf.put({ id, begun: earlier?.begun ?? begun, recipe, ...history, curve });
        if (isFirst) onStart(id);
      };
      resume = await measure({ recipe, step: steps[i], resume }, put);
      if (!resume) return false;
      put(resume, true);
    }
    return true;
  }

  for (const way of ways) if (await follow(way)) return;
}
