import { expect, it, vi } from 'vitest';
import { run } from '../src/program.js';

async function help(...words: string[]): Promise<string> {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await run([...words, '--help']);
  const text = write.mock.calls.map(([chunk]) => chunk).join('');
  write.mockRestore();
  return text;
}

/** The help of a command and of all commands below it. */
async function helpFrom(...words: string[]): Promise<[string, string][]> {
  const text = await help(...words);
  const pages: [string, string][] = [[['stc', ...words].join(' '), text]];
  const listed = /^Commands:\n([^]*?)(\n\n|$(?!\n))/m.exec(text)?.[1] ?? '';
  for (const name of listed.match(/(?<=^ {2})[a-z][\w-]*/gm) ?? []) {
    if (name !== 'help') pages.push(...(await helpFrom(...words, name)));
  }
  return pages;
}

const pages = await helpFrom();
const flagsOf = (text: string): string[] => text.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm) ?? [];

it.each(pages)('%s --help has an example, with flags that exist', (command, text) => {
  const examples = text
    .split(/^Examples?:/m)[1]
    ?.replace(/\\\n/g, '')
    .match(/\bstc [^|&;#\n]*/g);
  expect(examples ?? []).toContainEqual(expect.stringMatching(`^${command}\\b`));
  for (const example of examples!) {
    const [, page] = pages.findLast(([name]) => `${example} `.startsWith(`${name} `))!;
    expect(flagsOf(page)).toEqual(expect.arrayContaining(example.match(/(?<= )--[\w-]+/g) ?? []));
  }
});

it('has the commands and flags on record; "npm test -- help -u" renews the record', async () => {
  const lines = pages.flatMap(([command, text]) =>
    flagsOf(text).map((flag) => `${command} ${flag}\n`),
  );
  await expect(lines.sort().join('')).toMatchFileSnapshot('fixtures/flags.txt');
});
