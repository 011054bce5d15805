import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { run } from './shell.js';

/** Makes an empty project, and installs into it with npm. */
export async function install(folder: string, specs: string[]): Promise<string> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], folder);
  return folder;
}

/** Loaded ahead of every thread: notes the thread's number whenever it starts a kernel. */
const WITNESS = `
const { threadId } = require('node:worker_threads');
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, args) {
    require('node:fs').appendFileSync('threads.txt', threadId + '\\n');
    return new Instance(...args);
  },
});`;

const SIMULATE = 'simulate gst-6bpcu-16s mine.ts --snr 12 --max-frames 40 --seed 1 --json'.split(
  ' ',
);

const counts = (json: string): number[][] =>
  JSON.parse(json).curves.map(({ points: [point] }) => [point.frames, point.bitErrors]);

/** The `stc` of a project runs a name and a module on two threads, in WebAssembly, and plots. */
export async function expectWorkingCommand(project: string): Promise<void> {
  const stc = join(project, 'node_modules/.bin/stc');
  writeFileSync(join(project, 'witness.cjs'), WITNESS);
  writeFileSync(join(project, 'mine.ts'), readFileSync(join(root, 'examples/custom-scheme.ts')));
  const here = await run([stc, ...SIMULATE, '--threads', '2', '--out', 'run.json'], project, {
    NODE_OPTIONS: '--require ./witness.cjs',
  });
  const threads = new Set(readFileSync(join(project, 'threads.txt'), 'utf8').match(/^[1-9]\d*/gm));
  expect(threads.size).toBe(2);

  const checkout = [process.execPath, join(root, 'packages/cli/dist/index.js')];
  const there = await run([...checkout, ...SIMULATE, '--threads', '1'], project);
  expect(counts(here)).toEqual(counts(there));
  for (const [, bitErrors] of counts(here)) expect(bitErrors).toBeGreaterThan(0);

  await run([stc, 'plot', 'run.json', '--out', 'run.png'], project);
  expect(readFileSync(join(project, 'run.png'), 'latin1').slice(1, 4)).toBe('PNG');
}
