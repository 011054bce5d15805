import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

const SIMULATE = 'simulate alamouti-bpsk --errors 5 --threads 1 --out';

/** A folder with r.csv and r.csv.json, as release 0.2.0 wrote them on another machine. */
function workplace() {
  const cwd = scratchFolder();
  cpSync(new URL('fixtures/saved-0.2', import.meta.url), cwd, { recursive: true });
  const env = { XDG_CACHE_HOME: scratchFolder() };
  const at = (name: string): string => join(cwd, name);
  const stc = (args: string) => runCli(args, { cwd, env });
  return {
    at,
    read: (name: string): string => readFileSync(at(name), 'latin1'),
    succeeds: async (args: string) => expect(await stc(args)).toMatchObject({ status: 0 }),
    async keeps(name: string, args: string) {
      const before = [readdirSync(cwd), readFileSync(at(name))];
      expect(await stc(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(name) });
      expect([readdirSync(cwd), readFileSync(at(name))]).toEqual(before);
    },
  };
}

it("replaces its own figure and table, and never the user's paper or channel", async () => {
  const { at, read, succeeds, keeps } = workplace();
  const plot = 'plot r.csv.json --gain-at 0.5 --out f.svg --table';
  writeFileSync(at('paper.tex'), '\\documentclass{article}');
  writeFileSync(at('hall.csv'), '1,0,0,1\n');
  await keeps('paper.tex', `${plot} paper.tex`);
  await keeps('hall.csv', 'export r.csv.json --out hall.csv');
  await succeeds(`${plot} paper.tex --force`);
  await succeeds(`${plot} paper.tex --title Again`);
  expect(read('f.svg')).toContain('Again');
  appendFileSync(at('f.svg'), '<!-- retouched -->');
  await keeps('f.svg', `${plot} paper.tex`);
});

it("keeps a user's file that has the name of a run's arrays", async () => {
  const { at, keeps } = workplace();
  writeFileSync(at('q.json.arrays'), 'mine');
  await keeps('q.json.arrays', `${SIMULATE} q.json --snr 4`);
});

describe('the table of a run', () => {
  it('is carried on, until the user edits it, and keeps its counts even when forced', async () => {
    const { at, read, succeeds, keeps } = workplace();
    await succeeds(`${SIMULATE} r.csv --snr 4`);
    expect(read('r.csv').match(/^alamouti-bpsk,\d/gm)).toHaveLength(3);
    appendFileSync(at('r.csv'), 'my note\n');
    await keeps('r.csv', `${SIMULATE} r.csv --snr 1`);
    await succeeds(`${SIMULATE} r.csv --snr 1 --force`);
    expect(read('r.csv').match(/^alamouti-bpsk,\d/gm)).toHaveLength(4);
  });

  it('is kept when its counts are nowhere else', async () => {
    const { at, succeeds, keeps } = workplace();
    await succeeds(`${SIMULATE} only.csv --snr 4`);
    rmSync(at('only.csv.json'));
    await keeps('only.csv', `${SIMULATE} only.csv --snr 1`);
    await keeps('only.csv', 'export r.csv.json --out only.csv');
  });

  it('is a MAT-file if its name says so', async () => {
    const { read, succeeds } = workplace();
    await succeeds(`${SIMULATE} run.mat --snr 0`);
    await succeeds(`${SIMULATE} run.mat --snr 2`);
    expect(read('run.mat')).toMatch(/^MATLAB 5.0/);
    expect(JSON.parse(read('run.mat.json')).curves[0].points).toHaveLength(2);
  });
});

it('lets a reproduction replace a report, but no counts', async () => {
  const { at, succeeds, keeps } = workplace();
  await succeeds('reproduce partitions --out rep');
  await succeeds('reproduce partitions --seed 2 --out rep');
  cpSync(at('r.csv.json'), at('rep/curves.json'));
  await keeps('rep/curves.json', 'reproduce partitions --out rep');
});
