// Runs the code blocks of the READMEs and the manual. CONTRIBUTING.md states the rules.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../scripts/workspace.mjs';
import { codeBlocks, isProgram, runProgram } from './support/code-blocks.js';
import { pages, read } from './support/pages.js';
import { folderForFile, run } from './support/shell.js';

/** Other names for the languages that are run, under which a block would escape this test. */
const ALIASES = ['', 'bash', 'shell', 'zsh', 'typescript', 'javascript', 'mjs'];

const home = folderForFile();
symlinkSync(join(root, 'node_modules'), join(home, 'node_modules'), 'junction');
const cli = join(root, 'packages/cli/dist/index.js');
writeFileSync(join(home, 'stc'), `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`, {
  mode: 0o755,
});
const PATH = home + delimiter + process.env.PATH;

it.each(pages.filter((page) => codeBlocks(read(page)).length > 0))(
  'the code blocks of %s run',
  async (page) => {
    const cwd = join(home, page);
    mkdirSync(cwd, { recursive: true });
    for (const block of codeBlocks(read(page))) {
      const { language, file, code, line } = block;
      try {
        expect(ALIASES, 'Mark it ts, js, sh, console or text').not.toContain(language);
        if (file) {
          mkdirSync(dirname(join(cwd, file)), { recursive: true });
          writeFileSync(join(cwd, file), code);
        } else if (isProgram(block)) await runProgram(block, `${cwd}.${line}.mjs`, cwd);
        else if (language === 'sh') await run(['bash', '-ec', code], cwd, { PATH });
      } catch (error) {
        throw new Error(`The block at ${page}:${line} fails. ${(error as Error).message}`);
      }
    }
  },
);
