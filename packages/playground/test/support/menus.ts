import fc from 'fast-check';
import { expect } from 'vitest';
import { choose } from '../../src/menus/menus.js';
import { readFields } from '../../src/setup/reading.js';

export const PART_MENUS = ['outer', 'inner', 'constellation', 'partition', 'trellis', 'decoder'];
export const LINK_MENUS = ['tx', 'rx', 'bpcu', 'model'];

export function expectToWork(fields, what = '') {
  const reading = readFields(fields);
  expect(reading.faults, what).toEqual({});
  return reading;
}

/** After a choice the set-up runs, and the menu shows that choice. */
function click(fields, menu: string, key: string) {
  const chosen = choose(fields, menu, key);
  const what = `${menu} ${key} on ${JSON.stringify(fields)}: ${chosen.remark}`;
  const { menus } = expectToWork(chosen.fields, what);
  // The tail of a code takes a little of the rate.
  if (menu === 'bpcu') expect(Math.abs(menus.bpcu.chosen - key), what).toBeLessThan(1);
  else expect(menus[menu].chosen, what).toBe(key);
  return { fields: chosen.fields, menus };
}

/** Makes each choice that some menus offer, every time from the same set-up. */
export function clickThrough(fields, names: string[]): void {
  const { menus } = expectToWork(fields);
  for (const menu of names) for (const [key] of menus[menu].choices) click(fields, menu, key);
}

/** Makes one random choice after another. */
export function walk(start, { seed, steps }): void {
  const names = ['named', ...LINK_MENUS, ...PART_MENUS, ...PART_MENUS];
  const picks = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat())), {
    seed,
    numRuns: steps,
  });
  picks.reduce(
    (now, [menu, n]) => {
      const { choices } = now.menus[menu];
      return choices.length > 0 ? click(now.fields, menu, choices[n % choices.length][0]) : now;
    },
    { fields: start, menus: expectToWork(start).menus },
  );
}
