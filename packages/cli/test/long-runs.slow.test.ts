import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomStream } from '@stc/core';
import { simulate } from '@stc/sim';
import { expect, it, onTestFinished, vi } from 'vitest';
import { writePacedChannel } from './support/paced-channel.js';
import { counts, savedCounts } from './support/results.js';
import { CLI, runCli, scratchFolder, startCli } from './support/run-cli.js';

const RUN = 'simulate golden-4bpcu --frame-length 8 --snr 8,14,18,20 --errors 50 --out run.json';
const PACED = `${RUN} --channel paced.mjs --threads 1`;

const unbroken = counts({
  curves: [
    await simulate({ scheme: 'golden-4bpcu', frameLength: 8, snrDb: [8, 14, 18, 20], errors: 50 }),
  ],
});

const until = (condition: () => unknown) =>
  vi.waitUntil(condition, { timeout: 120_000, interval: 20 });
const savedFrames = (cwd: string) => savedCounts(cwd).reduce((sum, { frames }) => sum + frames, 0);

function pacedFolder(): string {
  const cwd = scratchFolder();
  writePacedChannel(cwd);
  return cwd;
}

function start(args: string, options) {
  const started = startCli(args, options);
  onTestFinished(() => void started.child.kill('SIGKILL'));
  return started;
}

it('gives the counts of an unbroken run after 20 SIGKILLs', { timeout: 600_000 }, async () => {
  const cwd = pacedFolder();
  const random = randomStream(1);
  for (let kill = 0; kill < 20; kill++) {
    const before = savedFrames(cwd);
    const { child, outcome } = start(PACED, { cwd, env: { PACE_MS: '1' } });
    // Every third kill follows a checkpoint with new frames. The others count from the start.
    if (kill % 3 === 0) await until(() => savedFrames(cwd) > before);
    await sleep(700 * random.uniform());
    child.kill('SIGKILL');
    expect((await outcome).status).toBe(null);
    expect(savedFrames(cwd)).toBeGreaterThanOrEqual(before);
  }
  expect(savedCounts(cwd).at(-1).stop).toBe('interrupted');
  expect((await runCli(PACED, { cwd })).status).toBe(0);
  expect(savedCounts(cwd)).toEqual(unbroken);
  expect(readdirSync(cwd).sort()).toEqual(['paced.mjs', 'run.json']);
});

it('refuses a second writer, and on Ctrl-C saves the point under way and exits with 130', async () => {
  const cwd = pacedFolder();
  const { child, outcome } = start(`${PACED} --json`, { cwd, env: { PACE_MS: '2' } });
  await until(() => savedCounts(cwd)[1]?.frames);
  const rival = await runCli(PACED, { cwd });
  expect(rival).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`process ${child.pid}`),
  });
  child.kill('SIGINT');
  const { status, stdout, stderr } = await outcome;
  expect(status).toBe(130);
  expect(stderr).toContain('The same command resumes from run.json');
  const saved = savedCounts(cwd);
  expect(saved).toEqual(counts(JSON.parse(stdout)));
  expect(saved[0]).toEqual(unbroken[0]);
  expect(saved.at(-1).stop).toBe('interrupted');
});

it('stops on Ctrl-C in the middle of a search that would last for hours', async () => {
  const cwd = scratchFolder();
  const endless = 'gst-10bpcu-64s --decoder per-coset --frame-length 100000 --rx 1 --snr 0';
  const { child, outcome } = start(`simulate ${endless} --threads 1 --out run.json`, { cwd });
  await until(() => savedCounts(cwd).length);
  child.kill('SIGINT');
  expect((await outcome).status).toBe(130);
  expect(savedCounts(cwd)).toMatchObject([{ frames: 0, stop: 'interrupted' }]);
});

it.each([
  ['throw', /stc: Frame 40 of golden-4bpcu could not be run: my own bug\n$/],
  ['exit', /stc: A worker thread crashed.*\n$/],
])(
  "names the fault and keeps the work before it, when a user's module calls %s",
  async (FAULT, message) => {
    const cwd = pacedFolder();
    const { status, stdout, stderr } = await runCli(PACED, { cwd, env: { FAULT } });
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
    expect(stdout).toContain('interrupted');
    expect(savedFrames(cwd)).toBeGreaterThan(0);
  },
);

it.skipIf(process.platform === 'win32')(
  'keeps the last checkpoint when there is no more room',
  () => {
    const cwd = scratchFolder();
    // Four blocks of 1024 bytes hold the file with one point.
    const limited = ['-c', 'ulimit -f 4; exec "$@"', 'bash', process.execPath, CLI];
    const { status, stdout, stderr } = spawnSync(
      'bash',
      [...limited, ...`${RUN} --threads 1`.split(' ')],
      {
        cwd,
        encoding: 'utf8',
      },
    );
    expect(status).toBe(1);
    expect(stderr).toContain('Cannot write run.json: the file size limit is reached.');
    // The first save that fails ends the run, wherever it is by then. Its counts are still shown.
    expect(stdout).toMatch(/^ +8 +[1-9]\d* +\d+ /m);
    expect(savedCounts(cwd).length).toBeLessThan(unbroken.length);
    expect(readdirSync(cwd)).toEqual(['run.json']);
  },
);
