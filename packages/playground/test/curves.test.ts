import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeChannel } from '@stc/catalog';
import { outageCurves } from '@stc/plot';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../cli/test/support/run-cli.js';
import { commandFor } from '../src/curves/command.js';
import { channelText, orderOf, unite } from '../src/curves/recipe.js';
import { waysToFill } from '../src/curves/run.js';
import { verdictsOn } from '../src/curves/verdicts.js';
import { countBy, countsOf, grid, newShelf, RECIPE, run } from './support/store.js';

const SEARCH = { targetFer: 0.1, precision: 1, maxFrames: 2000 };

const fillAfresh = (order) => countBy(waysToFill(order, []), newShelf());

describe('the order of a curve gives its counts', () => {
  const step = fc.oneof(
    fc.constant(SEARCH),
    fc
      .tuple(fc.subarray([4, 10, 16, 60, 70], { minLength: 1 }), fc.nat(12), fc.nat(80))
      .map(([snrDb, errors, frames]) => grid(snrDb, errors + 1, frames + 1)),
  );
  const runs = fc.array(fc.tuple(step, fc.option(fc.integer({ min: 1, max: 6 }))), {
    minLength: 1,
    maxLength: 3,
  });

  test('after any runs, stopped or not, in one tab or two', async () => {
    const inTab = async (steps) => {
      const shelf = newShelf();
      for (const [one, reports] of steps) await run(shelf, one, { reports: reports ?? Infinity });
      expect(shelf.entries).toHaveLength(1);
      return shelf.entries[0];
    };
    const property = fc.asyncProperty(runs, fc.option(runs, { freq: 2 }), async (first, second) => {
      const entry = unite(await inTab(first), second ? await inTab(second) : undefined);
      const again = await fillAfresh(orderOf(entry));
      expect(again ? countsOf(again.curve) : []).toEqual(countsOf(entry.curve));
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('beside a curve of the same recipe that has more', async () => {
    const shelf = newShelf();
    const more = await run(shelf, grid([4], 30));
    const less = await countBy(
      waysToFill({ recipe: RECIPE, steps: [grid([4], 5)] }, shelf.entries),
      shelf,
    );
    expect([more, less].map(({ curve }) => curve.points[0].frameErrors)).toEqual([30, 5]);
    expect(shelf.entries).toHaveLength(2);
  });
});

test('a search that was stopped goes on to the counts of one that was not, as one step', async () => {
  const shelf = newShelf();
  expect((await run(shelf, SEARCH, { reports: 3 })).isFinished).toBe(false);
  const [resumed, whole] = [await run(shelf, SEARCH), await run(newShelf(), SEARCH)];
  expect(countsOf(resumed.curve)).toEqual(countsOf(whole.curve));
  expect(orderOf(resumed).steps).toEqual([SEARCH]);
});

test('a run that the simulator cannot add to a curve gets a curve of its own', async () => {
  const shelf = newShelf();
  const weighted = await run(shelf, { targetFer: 1e-3, precision: 3, maxFrames: 500 });
  expect(weighted.curve.importance).toBe(true);
  await run(shelf, grid([4]));
  expect(shelf.entries.map(({ curve }) => curve.importance)).toEqual([true, false]);
  expect(shelf.entries[0]).toEqual(weighted);
});

test('the distance from the limit is that of the closed forms', async () => {
  // One antenna at each end. A frame of one BPSK symbol errs at (1 - √(s / (1 + s))) / 2.
  const scheme = { name: 'BPSK', inner: 'spatial-multiplexing-1', constellation: 'BPSK' };
  const recipe = { ...RECIPE, scheme, frameLength: 1 };
  const { curve } = await run(newShelf(), grid([2, 3, 6], 5000, 1e6), { recipe });
  const options = { gainAt: 0.1, labels: ['BPSK'] };
  const [{ distance }] = verdictsOn([curve], outageCurves([curve]), options).verdicts;
  const [needed, limit] = [0.8 ** 2 / (1 - 0.8 ** 2), -1 / Math.log(0.9)];
  // So short a frame beats outage. The bound is about three standard deviations.
  expect(Math.abs(parseFloat(distance) - 10 * Math.log10(needed / limit))).toBeLessThan(0.25);
});

test.each(['slow', 'block: 20, pilots=4', 'ofdm:eva,interleave', 'ofdm:version=1', 'rician:10'])(
  'the channel %s keeps its meaning in its one spelling',
  (text) => {
    const description = describeChannel(text, { rx: 3 });
    expect(describeChannel(channelText(description), { rx: 3 })).toEqual(description);
  },
);

test.skipIf(process.platform === 'win32')('a name stays text in the command', () => {
  const name = `it's $(touch a) \`touch b\` %s \\n\n'; touch c; ' é`;
  const scheme = { name, inner: 'alamouti', constellation: '4-QAM' };
  const orders = [{ recipe: { ...RECIPE, scheme }, steps: [grid([-2, 4])] }];
  const command = commandFor(orders, { gainAt: 0.1, limit: 'none', baseline: name });
  const cwd = scratchFolder();
  const script = `stc() { printf '%s|' "$@"; }\n${command}`;
  const words = execFileSync('sh', ['-c', script], { cwd, encoding: 'utf8' });
  const [file, ...others] = readdirSync(cwd);
  expect(words).toContain(`simulate|${file}|--snr|-2,4|--errors|10|`);
  expect(words).toContain(`--baseline|${name}|`);
  expect([JSON.parse(readFileSync(join(cwd, file), 'utf8')), others]).toEqual([scheme, []]);
});
