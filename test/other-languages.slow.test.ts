// Runs the section of the manual that leads in from Python and MATLAB.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../scripts/workspace.mjs';
import { codeBlocks } from './support/code-blocks.js';
import { folderForFile, run } from './support/shell.js';

const works = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args).status === 0;
const python = ['python3', '/usr/bin/python3'].find((name) => works(name, '-c', 'import numpy'));
const cwd = folderForFile();

it.skipIf(!python || !works('octave-cli', '--version'))(
  'Python and Octave get the same error rate, and noise of the stated variance',
  async () => {
    const cli = join(root, 'packages/cli/dist/index.js');
    const launcher = `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`;
    writeFileSync(join(cwd, 'stc'), launcher, { mode: 0o755 });
    const blocks = codeBlocks(readFileSync(join(root, 'docs/coming-from.md'), 'utf8'));
    const rates = [];
    for (const [language, program] of Object.entries({ python, matlab: 'octave-cli' })) {
      const { file, code } = blocks.find((block) => block.language === language)!;
      writeFileSync(join(cwd, file!), code);
      const output = await run([program!, file!], cwd, {
        PATH: cwd + delimiter + process.env.PATH,
      });
      const [, fer, noise] = /^FER (\S+)$[^]*^noise over n0 (\S+)$/m.exec(output)!.map(Number);
      // Four standard errors of the mean of 200 × 128 × 2 exponential variables.
      expect(Math.abs(noise - 1)).toBeLessThan(0.018);
      rates.push(fer);
    }
    expect(rates[0]).toBeGreaterThan(0);
    expect(rates[1]).toBeCloseTo(rates[0], 5);
  },
);
