// Holds the READMEs and the manual to their links and types. docs.slow.test.ts runs their code.
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { published, root } from '../scripts/workspace.mjs';
import { codeBlocks, FENCE, isProgram } from './support/code-blocks.js';
import { pages, read } from './support/pages.js';
import { folderForFile } from './support/shell.js';
import { typeErrors } from './support/type-check.js';

const home = folderForFile();
symlinkSync(join(root, 'node_modules'), join(home, 'node_modules'), 'junction');

/** The anchors that GitHub gives to a page's headings. */
const anchors = (markdown: string): string[] =>
  [...markdown.replace(FENCE, '').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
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
