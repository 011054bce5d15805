import { reportToHtml, reproduce } from '@stc/reproduce';
import { expect, it } from 'vitest';

it('sets the graph code beside both 5G codes, five detectors and HARQ', async () => {
  const report = await reproduce({ parts: ['short-packets'], quick: true, errors: 10 });
  const [{ claims, plots }] = report.sections;
  expect(plots.map(({ name, curves }) => [name, curves.length])).toEqual([
    // Three codes and the limit, at two lengths.
    ['length-2x2', 8],
    ['length-4x4', 8],
    ['detectors', 5],
    ['harq', 3],
  ]);
  expect(claims.map(({ outcome }) => outcome)).toEqual(Array(8).fill('holds'));
  expect(await reportToHtml(report)).toContain('normal approximation');
});
