import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadScheme } from '@stc/catalog/node';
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
  const { scheme } = await loadScheme(join(cwd, 'a-2.json'));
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
  expect((await loadScheme(join(cwd, 'best.yaml'))).scheme.bpcu).toBe(6);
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
