import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { orderOf } from '../src/curves/recipe.js';
import { waysToFill } from '../src/curves/run.js';
import { DEFAULTS, FIELD_NAMES } from '../src/setup/fields.js';
import { readFields } from '../src/setup/reading.js';
import { fromAddress, toAddress } from '../src/store/address.js';
import { Drafts } from '../src/store/drafts.js';
import { Figure } from '../src/store/figure.js';
import { Journal } from '../src/store/journal.js';
import {
  countBy,
  countsOf,
  fixture,
  grid,
  newShelf,
  RECIPE,
  run,
  storage,
} from './support/store.js';

const snrsOf = (shelf) => shelf.entries.map(({ curve }) => curve.points.map(({ snrDb }) => snrDb));
const keyOf = ({ id }) => `stc-playground:${id}`;
const figureOn = (lasting, ofTab = storage()) => new Figure(newShelf(lasting), { lasting, ofTab });

describe('what 0.2.0 kept', () => {
  const stored = fixture('storage-0.2.0');
  const addresses = fixture('addresses-0.2.0');
  const oldCurves = Object.keys(stored)
    .filter((key) => key.includes(':'))
    .sort()
    .map((key) => JSON.parse(stored[key]).results.curves[0]);

  test('opens whole, in its order and with its baseline, and is not written again', () => {
    const lasting = storage(stored);
    const figure = figureOn(lasting);
    figure.shelf.save();
    expect(figure.entries.map(({ curve }) => countsOf(curve))).toEqual(oldCurves.map(countsOf));
    expect(figure.entries).toHaveLength(5);
    expect(figure.share().baseline).toBe(0);
    expect({ ...lasting.items }).toEqual(stored);
  });

  test('is shared as orders that give its counts, unless its receiver has changed', async () => {
    const { entries } = newShelf(storage(stored));
    expect(entries.filter(({ curve }) => curve.setup.receiverOf)).toHaveLength(1);
    for (const entry of entries.filter(({ curve }) => !curve.setup.receiverOf)) {
      const again = await countBy(waysToFill(orderOf(entry), []), newShelf());
      expect(countsOf(again.curve)).toEqual(countsOf(entry.curve));
    }
  });

  test('has links that mean the same schemes, and go on from the same curves', async () => {
    const shelf = newShelf(storage(stored));
    const before = shelf.entries;
    const links = addresses.map(({ address }) => fromAddress(address));
    expect(links.flatMap(({ doubts }) => doubts)).toEqual([]);
    const orders = links.flatMap(({ fields }) => readFields(fields).orders);
    expect(orders.map(({ recipe }) => recipe.scheme)).toEqual(
      before.map(({ recipe }) => recipe.scheme),
    );
    // What `graph: {}` meant then.
    expect(orders[3].recipe.scheme.graph).toMatchObject({
      fieldBits: 8,
      degrees: [1, 1],
      mixing: 186,
    });
    for (const { recipe } of orders) await run(shelf, grid([9], 2), { recipe });
    expect(snrsOf(shelf)).toEqual([
      [9, 14, 16, 18],
      [9, 14, 16, 18],
      [8, 9, 12],
      [14, 18],
      [0, 2, 4, 6, 8, 9, 10, 12, 14],
      [9],
    ]);
  });
});

describe('the shelf', () => {
  test('keeps the points of two tabs, whichever saves last', async () => {
    const lasting = storage();
    const [a, b] = [newShelf(lasting), newShelf(lasting)];
    await run(a, grid([4, 8], 20));
    const entry = await run(b, grid([8, 12], 10));
    a.follow(keyOf(entry));
    for (const shelf of [a, b, newShelf(lasting)])
      expect(shelf.entries.map(({ curve }) => curve.points.map((p) => p.frameErrors))).toEqual([
        [20, 20, 10],
      ]);
  });

  test('saves its points again when another tab has written over them unawares', async () => {
    const [lasting, elsewhere] = [storage(), storage()];
    const shelf = newShelf(lasting);
    const key = keyOf(await run(shelf, grid([4])));
    await run(newShelf(elsewhere), grid([8]));
    lasting.items[key] = elsewhere.items[key];
    shelf.follow(key);
    shelf.save();
    expect(snrsOf(newShelf(lasting))).toEqual([[4, 8]]);
  });

  describe('when the storage is full', () => {
    afterEach(() => void vi.useRealTimers());

    test('keeps the other curves, holds the new one through a reload, and saves it later', async () => {
      const [lasting, ofTab] = [storage(), storage()];
      const other = await run(newShelf(lasting), grid([4]));
      vi.useFakeTimers();
      lasting.limit(lasting.items[keyOf(other)].length + 10);
      const shelf = newShelf(lasting, ofTab);
      shelf.put({ ...other, id: 'new', begun: other.begun + 1 });
      shelf.save();
      expect([shelf.isRefused, snrsOf(newShelf(lasting))]).toEqual([true, [[4]]]);
      vi.clearAllTimers();
      const reloaded = newShelf(lasting, ofTab);
      vi.advanceTimersByTime(5000);
      expect([reloaded.isRefused, snrsOf(reloaded)]).toEqual([true, [[4], [4]]]);
      lasting.limit(Infinity);
      vi.advanceTimersByTime(1000);
      expect([reloaded.isRefused, snrsOf(newShelf(lasting))]).toEqual([false, [[4], [4]]]);
      expect(Object.keys(ofTab.items)).toEqual([]);
    });
  });

  test.each([
    ['cut short', (text) => text.slice(0, 500)],
    ['null', () => 'null'],
    ['of a later version', (text) => text.replace('"version":2', '"version":3')],
    ['without its recipe', (text) => text.replace('"recipe"', '"r"')],
    ['without curves', (text) => text.replace(/"curves":.*/, '"curves":[]}}')],
    ['off any axis', (text) => text.replace('"snrDb":4,', '"snrDb":1e9,')],
  ])('leaves a value that is %s as it is, and loses no other', async (_, damage) => {
    const lasting = storage();
    const key = keyOf(await run(newShelf(lasting), grid([4])));
    await run(newShelf(lasting), grid([8]), { recipe: { ...RECIPE, seed: 2 } });
    const damaged = (lasting.items[key] = damage(lasting.items[key]));
    const shelf = newShelf(lasting);
    await run(shelf, grid([12]));
    expect([shelf.unreadable.size, snrsOf(shelf)]).toEqual([1, [[8], [12]]]);
    expect(lasting.items[key]).toBe(damaged);
  });

  test('works where the storage is blocked', async () => {
    const blocked = () => {
      throw new Error('SecurityError');
    };
    const shelf = newShelf(blocked, blocked);
    const { id } = await run(shelf, grid([4]));
    expect([shelf.isRefused, snrsOf(shelf)]).toEqual([true, [[4]]]);
    shelf.remove(id);
  });
});

describe('the figure', () => {
  test('puts away the curves of other links, and the oldest of too many, and keeps them', async () => {
    const figure = figureOn(storage());
    const add = async (change) =>
      figure.showWithItsLike(
        (await run(figure.shelf, grid([0], 1), { recipe: { ...RECIPE, ...change } })).id,
      );
    await add({ rx: 2 });
    for (let seed = 1; seed <= 13; seed++) await add({ seed });
    expect(figure.others.map(({ recipe }) => [recipe.rx, recipe.seed])).toEqual([
      [2, 1],
      [1, 1],
    ]);
    expect(figure.entries).toHaveLength(12);
  });

  test('of a link is wanted, through a reload too, until its curves are counted', async () => {
    const orders = [1, 2].map((seed) => ({ recipe: { ...RECIPE, seed }, steps: [grid([4])] }));
    const [lasting, ofTab] = [storage(), storage()];
    await run(newShelf(lasting), grid([4]));
    await run(newShelf(lasting), grid([4]), { recipe: { ...RECIPE, seed: 3 } });
    figureOn(lasting, ofTab).want({ orders, baseline: 1 });
    const figure = figureOn(lasting, ofTab);
    expect([figure.missing, figure.entries.length]).toEqual([[orders[1]], 1]);
    const [order] = figure.missing;
    figure.showFor(order, (await countBy(waysToFill(order, []), figure.shelf)).id);
    expect([figure.wanted, figure.share()]).toEqual([undefined, { orders, baseline: 1 }]);
  });
});

describe('the journal', () => {
  test('undoes a burst of keys or a choice at a time, after a reload too', () => {
    const place = storage();
    const first = new Journal(place, DEFAULTS);
    for (const [text, time] of [
      ['a', 0],
      ['ab', 100],
      ['abc', 9000],
    ])
      first.type('scheme', text, time);
    first.set({ ...first.fields, scheme: 'chosen' });
    const journal = new Journal(place, DEFAULTS);
    const seen = [journal.fields.scheme];
    while (journal.has(-1)) seen.push((journal.move(-1), journal.fields.scheme));
    expect(seen).toEqual(['chosen', 'abc', 'ab', DEFAULTS.scheme]);
  });

  test('gives up its past, and not its present, when room is short', () => {
    const place = storage();
    place.limit(3000);
    const journal = new Journal(place, DEFAULTS);
    for (const letter of 'abcdef') journal.set({ ...DEFAULTS, scheme: letter.repeat(1000) });
    expect(new Journal(place, DEFAULTS).fields.scheme[0]).toBe('f');
  });
});

test('drafts keep the last state of each text, for any tab, until it is forgotten', () => {
  const place = storage();
  const drafts = new Drafts(place);
  ['inner', 'inner: golden', '', 'slow', 'slow!'].forEach((text, i) =>
    drafts.type('scheme', text, i),
  );
  const other = new Drafts(place);
  expect(other.all.map(({ text }) => text)).toEqual(['slow!', 'inner: golden']);
  other.forget(other.all[0]);
  expect(drafts.all.map(({ text }) => text)).toEqual(['inner: golden']);
});

describe('the address', () => {
  const figure = { orders: [{ recipe: RECIPE, steps: [grid([4])] }], baseline: 0 };

  test('holds any text, and the figure', () => {
    const text = fc.string({ unit: 'grapheme' });
    const fields = fc.record(Object.fromEntries(FIELD_NAMES.map((name) => [name, text])));
    const property = fc.property(fields, (given) => {
      const { hash } = new URL(`http://page/#${toAddress(given, figure)}`);
      for (const sent of [hash, hash.replaceAll('&', '&amp;')])
        expect(fromAddress(sent)).toEqual({ fields: given, figure, doubts: [] });
    });
    fc.assert(property, { seed: 1 });
  });

  test('that is cut anywhere gives its set-up, or says that it may not', () => {
    const fields = { ...DEFAULTS, scheme: 'inner: silver # é\nconstellation: 4-QAM', seed: '123' };
    const address = toAddress(fields, figure);
    for (let length = 1; length < address.length; length++) {
      const read = fromAddress(address.slice(0, length));
      if (read.doubts.length === 0) expect(read).toMatchObject({ fields, figure });
    }
  });

  test('of a later version says so', () => {
    expect(fromAddress('#version=3').doubts).toEqual([expect.stringContaining('version 3')]);
  });
});
