import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatResults, simulate, toResults } from '@stc/sim';
import { expect, it } from 'vitest';
import { writePacedChannel } from './support/paced-channel.js';
import { counts, savedCounts } from './support/results.js';
import { runCli, scratchFolder } from './support/run-cli.js';

const OPTIONS = { scheme: 'golden-4bpcu', frameLength: 8, snrDb: [8, 14], maxFrames: 500 };
const FLAGS = 'golden-4bpcu --frame-length 8 --snr 8,14 --max-frames 500 --threads 1';
const whole = await simulate({ ...OPTIONS, errors: Infinity });

const save = (cwd: string, name: string, curve) =>
  writeFileSync(join(cwd, name), formatResults(toResults([curve])));

it('merges shards to the unsharded run, and names those that are missing or repeated', async () => {
  const cwd = scratchFolder();
  await runCli(`simulate ${FLAGS} --shard 2/3 --out 2.json`, { cwd });
  for (const index of [1, 3]) {
    save(cwd, `${index}.json`, await simulate({ ...OPTIONS, shard: { index, count: 3 } }));
  }
  const partial = await runCli('merge 1.json 2.json 2.json --out run.json', { cwd });
  expect(partial.stderr).toContain('missing shard 3/3 (frames 333 to 499)');
  expect(partial.stderr).toContain('2.json repeats frames');
  expect((await runCli('merge 3.json 1.json 2.json --out run.json', { cwd })).status).toBe(0);
  expect(savedCounts(cwd)).toEqual(counts({ curves: [whole] }));
});

it('exports CSV from a file that Windows saved as UTF-16', async () => {
  const cwd = scratchFolder();
  const text = formatResults(toResults([{ ...whole, scheme: '=1+1' }]));
  writeFileSync(join(cwd, 'run.json'), `\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  await runCli('export run.json --out run.csv', { cwd });
  const [header, first] = readFileSync(join(cwd, 'run.csv'), 'utf8').split('\n');
  expect(header).toMatch(/^scheme,snr_db,frames,frame_errors,fer,/);
  expect(first).toContain(`"'=1+1",8,500,${whole.points[0].frameErrors},${whole.points[0].fer},`);
});

it('runs a file again, and fails when a count differs', async () => {
  const cwd = scratchFolder();
  const altered = structuredClone(whole);
  altered.points[1].bitErrors++;
  save(cwd, 'run.json', altered);
  const { status, stderr } = await runCli('rerun run.json --threads 1 --out again.json', { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/The counts differ\.\ngolden-4bpcu at 14 dB [^\n]*\n$/);
  expect(savedCounts(cwd, 'again.json')).toEqual(counts({ curves: [whole] }));
});

it('replays a failed frame, and loads a module only when the command line names it', async () => {
  const cwd = scratchFolder();
  writePacedChannel(cwd);
  await runCli(`simulate ${FLAGS} --channel paced.mjs --errors 1 --out run.json`, { cwd });
  const refused = await runCli('replay run.json', { cwd });
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('--module') });
  const { stdout } = await runCli('replay run.json --module paced.mjs', { cwd });
  const { frames, bitErrors } = savedCounts(cwd)[1];
  expect(stdout).toContain(`at 14 dB, frame ${frames - 1},`);
  expect(stdout).toContain(`Wrong bits: ${bitErrors} of 32`);
  expect(stdout).toContain('an exact decoder fails here too');
});
