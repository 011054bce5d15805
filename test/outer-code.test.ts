import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { scratchFolder } from '../packages/cli/test/support/run-cli.js';

const path = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));

it('plots an outer code on LLRs beside GST-TCM', () => {
  const cwd = scratchFolder();
  const args = [
    path('node_modules/jiti/lib/jiti-cli.mjs'),
    path('examples/outer-code.ts'),
    '8',
    '20',
  ];
  const table = execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const [snrDb, gst, outer] = table.split('\n')[1].trim().split(/ +/).map(Number);
  // The inner code alone loses two frames in five here; wrong LLRs would lose them all.
  expect([snrDb, gst < 0.25, outer > 0, outer < 0.25]).toEqual([20, true, true, true]);
  expect(readFileSync(join(cwd, 'outer-code.svg'), 'utf8')).toMatch(/gst-6bpcu-64s.*\(171, 133\)/s);
});
