import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { claimOutput, type Output } from '@stc/core/node';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

let root: string;
const at = (name: string): string => join(root, 'work', name);
const read = (name: string): string => fs.readFileSync(at(name), 'utf8');
const listing = (): string[] => fs.readdirSync(at('')).sort();

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'stc-'));
  fs.mkdirSync(at(''));
  vi.stubEnv('XDG_CACHE_HOME', join(root, 'cache'));
  vi.stubEnv('TMPDIR', root);
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(root, { recursive: true });
});

const WAYS: Record<string, (output: Output, text: string) => Promise<void>> = {
  whole: (output, text) => output.write(text),
  async 'piece by piece'(output, text) {
    const draft = output.open();
    try {
      draft.write(Buffer.from(text.slice(1)), 1);
      draft.write(Buffer.from(text.slice(0, 1)), 0);
      await draft.commit();
    } finally {
      draft.close();
    }
  },
};

describe.each(Object.entries(WAYS))('an output that is written %s', (_, write) => {
  const figure = async (name: string, text: string, force = false): Promise<void> =>
    write(claimOutput(at(name), { kind: 'figure', force }), text);

  it('replaces an earlier one, also a moved one or a copy, and leaves nothing beside it', async () => {
    await figure('a', 'first');
    fs.copyFileSync(at('a'), at('copy'));
    await figure('a', 'second');
    fs.renameSync(at('a'), at('moved'));
    await figure('copy', 'third');
    await figure('moved', 'fourth');
    expect(listing().map(read)).toEqual(['third', 'fourth']);
  });

  it("keeps the user's file, an edited output and one of another kind, unless forced", async () => {
    fs.writeFileSync(at('paper'), 'mine');
    await figure('edited', 'ours');
    fs.writeFileSync(at('edited'), 'Ours');
    await write(claimOutput(at('table'), { kind: 'table' }), 'rows');
    for (const name of listing()) {
      expect(() => claimOutput(at(name), { kind: 'figure' })).toThrow(/exists.*`force`/);
      await figure(name, 'new', true);
      expect(read(name)).toBe('new');
    }
  });

  it('is never replaced if it has no kind', async () => {
    fs.writeFileSync(at('decoded'), '');
    await write(claimOutput(at('decoded')), 'bytes');
    expect(() => claimOutput(at('decoded'))).toThrow('exists');
  });

  it('keeps a file that the user saved while the work went on', async () => {
    const output = claimOutput(at('a'), { kind: 'figure' });
    await write(output, 'ours');
    fs.appendFileSync(at('a'), ', and mine');
    await expect(write(output, 'new')).rejects.toThrow('exists');
    expect(listing().map(read)).toEqual(['ours, and mine']);
  });

  it('is known again by a user who has no cache folder', async () => {
    fs.writeFileSync(join(root, 'cache'), '');
    await figure('a', 'first');
    await figure('a', 'second');
    expect(read('a')).toBe('second');
  });

  it('writes through a link, and keeps the permissions', async () => {
    fs.writeFileSync(at('real'), 'old', { mode: 0o600 });
    fs.symlinkSync('real', at('link'));
    await figure('link', 'new', true);
    expect([read('real'), fs.statSync(at('real')).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

it('never replaces an input, whatever its name', () => {
  fs.writeFileSync(at('run'), 'counts');
  fs.linkSync(at('run'), at('other'));
  expect(() => claimOutput(at('other'), { force: true, inputs: [at('run')] })).toThrow('overwrite');
});

it('removes the drafts of a killed run, and not those of a live one', () => {
  const entry = new URL('../dist/node/index.js', import.meta.url).href;
  const live = claimOutput(at('live')).open();
  const own = listing();
  spawnSync(process.execPath, [
    '--input-type=module',
    '-e',
    `import { claimOutput } from '${entry}';
     claimOutput(${JSON.stringify(at('killed'))}).open();
     process.kill(process.pid, 'SIGKILL');`,
  ]);
  expect(listing()).toHaveLength(2);
  claimOutput(at('next'));
  expect(listing()).toEqual(own);
  live.close();
  expect(listing()).toEqual([]);
});
