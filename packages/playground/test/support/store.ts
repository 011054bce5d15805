import { readFileSync } from 'node:fs';
import { measureOn } from '../../src/curves/measure.js';
import { count, waysToAdd } from '../../src/curves/run.js';
import { Shelf } from '../../src/store/shelf.js';

export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));

/** A browser's storage, which holds up to `room` characters. */
export function storage(items: Record<string, string> = {}) {
  const size = (values) => Object.values(values).join('').length;
  const store = Object.create({
    room: Infinity,
    getItem: (key) => (Object.hasOwn(store, key) ? store[key] : null),
    removeItem: (key) => delete store[key],
    setItem(key, text) {
      if (size({ ...store, [key]: text }) > store.room) throw new Error('QuotaExceededError');
      store[key] = text;
    },
  });
  const place = () => store;
  const limit = (room: number) => (Object.getPrototypeOf(store).room = room);
  return Object.assign(place, { items: Object.assign(store, items), limit });
}

export const newShelf = (lasting = storage(), ofTab = storage()) => new Shelf(lasting, ofTab);

export const RECIPE = { scheme: 'alamouti-4qam', channel: 'slow', rx: 1, frameLength: 8, seed: 1 };

export const grid = (snrDb: number[], errors = 10, maxFrames = 2000) => ({
  snrDb,
  errors,
  maxFrames,
});

/** Counts in this thread. With `reports`, it stops after that many reports of progress. */
export async function countBy(ways, shelf: Shelf, reports = Infinity) {
  const measure = (job, onProgress) =>
    measureOn()(job, (curve) => {
      if (reports-- <= 0) throw new Error('Stopped');
      onProgress(curve);
    });
  let id;
  await count(ways, { shelf, measure, begun: Date.now() }, (given) => (id = given)).catch(
    (error) => {
      if (error.message !== 'Stopped') throw error;
    },
  );
  shelf.save();
  return shelf.entries.find((entry) => entry.id === id)!;
}

/** What Run does for one curve. */
export const run = (shelf: Shelf, step, { recipe = RECIPE, reports = Infinity } = {}) =>
  countBy(waysToAdd(recipe, step, shelf.entries), shelf, reports);

export const countsOf = ({ points }) =>
  points
    .filter(({ frames }) => frames > 0)
    .map((p) => [p.snrDb, p.frames, p.frameErrors, p.codewordErrors, p.bitErrors]);
