import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

const TABLE = 'Eb/N0;coded;<b>plain\r\n10;0,01;0,1\r\n14;0,0001;0,001\r\n';

function folderWithTable(): string {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'theirs.csv'), `\uFEFF${TABLE}`, 'utf16le');
  return cwd;
}

test('stc plot reads a spreadsheet, and prints the gain', async () => {
  const cwd = folderWithTable();
  const { status, stdout } = await runCli('plot theirs.csv --gain-at 0.003 --json --out a.svg', {
    cwd,
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    snrAs: 'ebn0',
    baseline: '<b>plain',
    crossings: [
      { label: 'coded', gainDb: expect.closeTo(2, 9) },
      { label: '<b>plain', gainDb: 0 },
    ],
  });
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toContain('&#60;b&#62;plain');
});

test('stc plot names the flag that settles a column', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.csv'), 'snr,fer,theory\n10,0.1,0.2\n14,0.001,0.002');
  const plot = (flags = '') =>
    runCli(`plot a.csv --gain-at 0.01 --out a.svg ${flags}`.trim(), { cwd });
  expect((await plot()).stderr).toContain('--read-as theory=fer');
  const { stdout, stderr } = await plot('--read-as theory=fer');
  expect([stdout, stderr]).toEqual([expect.stringContaining('against theory'), 'Wrote a.svg.\n']);
});

test('stc draw writes a PNG', async () => {
  const cwd = scratchFolder();
  const { status } = await runCli('draw trellis gst-5bpcu-4s --scale 1 --out a.png', { cwd });
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, 'a.png')).toString('latin1', 1, 4)).toBe('PNG');
});

test.each([
  ['plot theirs.csv --out theirs.csv', 'would overwrite'],
  ['plot theirs.csv --out a.eps', '.svg, .png, .pdf or .tex'],
  ['plot theirs.csv --against pilots --out a.svg', 'no setting "pilots"'],
  ['plot theirs.csv --effort nodes --out a.svg', 'stc simulate --work'],
  ['draw trellis gst-ldpc-6bpcu --out a.svg', 'has no trellis'],
  ['plot theirs.csv --out absent/a.svg', 'absent'],
  ['plot theirs.csv --outage --out a.svg', 'needs a results file'],
  ['draw partition gst-5bpcu-4s --states 2 --out a.svg', 'part of a trellis'],
])('stc %s is refused, and writes nothing', async (command, cause) => {
  const cwd = folderWithTable();
  const { status, stderr } = await runCli(command, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readdirSync(cwd)).toEqual(['theirs.csv']);
});
