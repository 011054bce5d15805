// Runs the code blocks of the READMEs and the manual. CONTRIBUTING.md states the rules.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join, relative, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packages, published, root } from '../scripts/workspace.mjs';
import { codeBlocks, FENCE, isProgram, runProgram } from './support/code-blocks.js';
import { folderForFile, run } from './support/shell.js';
import { typeErrors } from './support/type-check.js';

const pages = ['', 'docs', 'examples', 'bench', 'validation']
  .map((folder) => join(root, folder))
  .concat(packages.map(({ folder }) => folder))
  .flatMap((folder) => readdirSync(folder).map((file) => relative(root, join(folder, file))))
  .filter((page) => page.endsWith('.md') && !page.endsWith('CHANGELOG.md'));
const read = (page: string): string => readFileSync(join(root, page), 'utf8');

/** Other names for the languages that are run, under which a block would escape this test. */
const ALIASES = ['', 'bash', 'shell', 'zsh', 'typescript', 'javascript', 'mjs'];

const home = folderForFile();
symlinkSync(join(root, 'node_modules'), join(home, 'node_modules'), 'junction');
const cli = join(root, 'packages/cli/dist/index.js');
writeFileSync(join(home, 'stc'), `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`, {
  mode: 0o755,
});
const PATH = home + delimiter + process.env.PATH;

/** The anchors that GitHub gives to a page's headings. */
const anchors = (markdown: string): string[] =>
  [...markdown.replace(FENCE, '').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
  const blocks = codeBlocks(read(page));

  if (blocks.length > 0)
    it('has code blocks that run', async () => {
      const cwd = join(home, page);
      mkdirSync(cwd, { recursive: true });
      for (const block of blocks) {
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
    });

  it('links to files and headings that exist', () => {
    const prose = read(page)
      .replace(FENCE, '')
      .replace(/`[^`\n]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? resolve(root, dirname(page), path) : join(root, page);
        if (!existsSync(target)) return true;
        return anchor && !anchors(readFileSync(target, 'utf8')).includes(decodeURI(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

it('has TypeScript blocks that a strict project accepts', () => {
  const files = pages.flatMap((page) =>
    codeBlocks(read(page))
      .filter(({ language }) => language === 'ts')
      .map(({ code, line }) => {
        // The empty lines make an error's line number that of the page.
        const file = join(home, `${page.replaceAll('/', '_')}.${line}.mts`);
        writeFileSync(file, '\n'.repeat(line) + code);
        return file;
      }),
  );
  const example = join(root, 'examples/custom-scheme.ts');
  expect(typeErrors([...files, example], home, { types: ['node'], skipLibCheck: true })).toEqual(
    [],
  );
});

it.each(published.map(({ name }) => name))('@stc/%s has a README with an example', (name) => {
  const blocks = codeBlocks(read(`packages/${name}/README.md`));
  expect(blocks.some((block) => isProgram(block) || block.language === 'sh')).toBe(true);
});
