import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadTransceiver } from '@stc/catalog/node';
import { expect, test, vi } from 'vitest';
import { runCli, scratchFolder, startCli } from './support/run-cli.js';

test('writes a scheme file for each finalist, and prints one JSON value', async () => {
  const cwd = scratchFolder();
  const { status, stdout } = await runCli(
    'search gst-6bpcu-16s --levels 0,2 --bpcu 7 --states 4 --channel fast --finalists 2 --frames 100 --out a.json --json',
    { cwd },
  );
  expect(status).toBe(0);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ format: 'stc-search', version: 1, stop: 'exhausted' });
  expect(result.simulation.frames).toBe(100);
  expect(result.codes.map(({ file }) => file)).toEqual(['a.json', 'a-2.json']);
  const { scheme } = (await loadTransceiver(join(cwd, 'a-2.json'))).transceiver;
  expect(scheme).toMatchObject({ name: 'a-2', bpcu: 7, trellis: { states: 4, inputs: 4 } });
});

test('keeps its best codes on disk while it runs, and after Ctrl-C', async () => {
  const cwd = scratchFolder();
  const { child, outcome } = startCli('search gst-deep-6bpcu-16s --channel fast --time 900', {
    cwd,
  });
  try {
    await vi.waitUntil(() => existsSync(join(cwd, 'best.yaml')), { timeout: 120_000 });
  } finally {
    child.kill('SIGINT');
  }
  const { status, stdout } = await outcome;
  expect(status).toBe(130);
  const command = /To repeat: (.* --candidates \d+ .*)/.exec(stdout)![1];
  expect(readFileSync(join(cwd, 'best.yaml'), 'utf8')).toContain(`# Found by: ${command}\n`);
  expect((await loadTransceiver(join(cwd, 'best.yaml'))).transceiver.bpcu).toBe(6);
});

test.each([
  ['gst-6bpcu-16s --out kept.yaml', /kept-2.yaml exists/],
  ['gst-6bpcu-16s --levels 0,9', /has no level 9/],
])('refuses %s, and writes nothing', async (args, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'kept-2.yaml'), 'mine');
  const { status, stderr } = await runCli(`search ${args}`, { cwd });
  expect([status, readdirSync(cwd)]).toEqual([2, ['kept-2.yaml']]);
  expect(stderr).toMatch(message);
});

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

test('finds and ranks the same codes on one thread and on two', async () => {
  const cwd = scratchFolder();
  const search = 'search gst-7bpcu-4s --channel fast --finalists 2 --frames 600 --force --json';
  const [one, two] = [
    await runCli(`${search} --threads 1`, { cwd }),
    await runCli(`${search} --threads 2`, { cwd }),
  ];
  expect(JSON.parse(one.stdout).codes[0].frameErrors).toBeGreaterThan(0);
  expect(two.stdout).toBe(one.stdout);
});

test("writes a user's code with its whole chain, so that it can be searched at other levels", async () => {
  const cwd = scratchFolder();
  const quick = '--criterion papers --method local --candidates 300 --finalists 1 --frames 0'.split(
    ' ',
  );
  const search = (from: string, ...flags: string[]) =>
    runCli(['search', from, ...flags, ...quick], { cwd });
  // This file has two levels only, where "stc analyze" shows four.
  const first = await search(fixture('sez7.yaml'), '--levels', '0,3', '--out', 'a.json');
  expect([first.status, first.stderr]).toEqual([0, expect.stringMatching(/describes no level 3/)]);
  const partitionOf = (name: string) => JSON.parse(readFileSync(join(cwd, name), 'utf8')).partition;
  expect(partitionOf('a.json')).toMatchObject({ chain: { length: 4 }, levels: [0, 3] });
  const second = await search('a.json', '--levels', '0,2', '--out', 'b.json');
  expect([second.status, second.stderr]).toEqual([0, expect.not.stringMatching(/no level/)]);
  expect(partitionOf('b.json')).toEqual({ ...partitionOf('a.json'), levels: [0, 2] });
});

test('chooses a partition that it can search, for a code of 16 dimensions', async () => {
  const flags = '--qam 16 --states 16 --bpcu 7 --candidates 50 --finalists 1 --frames 0 --json';
  const { stdout, stderr } = await runCli(['search', fixture('srinath.ts'), ...flags.split(' ')], {
    cwd: scratchFolder(),
  });
  expect(stderr).toMatch(/this is --levels 0,2/);
  // Outage at 7 bpcu on 4×2 lies above 17 dB, and the Golden code on 2×2 needs 30 dB.
  const [{ estimatedSnrDb }] = JSON.parse(stdout).codes;
  expect([estimatedSnrDb > 17, estimatedSnrDb < 30]).toEqual([true, true]);
});
