import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';
import bpsk from '../../../examples/transceiver.js';
import { counts, savedCounts } from './support/results.js';
import { runCli, scratchFolder } from './support/run-cli.js';

const [TRANSCEIVER, DETECTOR] = ['transceiver', 'detector'].map((name) =>
  fileURLToPath(new URL(`../../../examples/${name}.ts`, import.meta.url)),
);
const words = (text: string): string[] => text.split(' ');

it("runs a user's transceiver on threads, and replays its frames", async () => {
  const cwd = scratchFolder();
  await runCli(['simulate', TRANSCEIVER, ...words('--snr 5 --threads 2 --out run.json')], { cwd });
  expect(savedCounts(cwd)).toEqual(
    counts({ curves: [await simulate({ scheme: bpsk, snrDb: 5 })] }),
  );
  const { stdout } = await runCli(['replay', 'run.json', '--module', TRANSCEIVER], { cwd });
  expect(stdout).toMatch(/decoder own[^]*an exact decoder fails here too/);
});

it("sweeps ml and a user's detector, which agree, and prints the nodes", async () => {
  const flags = words('golden-4bpcu --frame-length 4 --snr 8 --errors 20 --work --threads 1');
  const { stdout } = await runCli(['simulate', ...flags, '--sweep', `decoder=ml,${DETECTOR}`]);
  const [exact, own] = stdout.match(/^ +8 +\d+ +20 +\S+/gm)!;
  expect(own).toBe(exact);
  expect(stdout).toMatch(/decoder ml;.*\n.*mean nodes +max nodes[^]*decoder box-by-box/);
});

it('sweeps a search over pilots, names the baseline, and adds a value to the same file', async () => {
  const cwd = scratchFolder();
  const command =
    'simulate alamouti-bpsk --frame-length 4 --target-fer 0.1 --precision 0.5 --snr-as ebn0 --threads 1 --out run.json';
  const saved = () => JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8')).curves;
  await runCli(`${command} --sweep pilots=2`, { cwd });
  const [first] = saved();
  const { stdout } = await runCli(`${command} --sweep pilots=2,8 --baseline pilots=8`, { cwd });
  const [two, eight] = saved();
  expect(two).toEqual(first);
  expect(eight.sweep).toEqual({ name: 'pilots', value: 8 });
  // Eight pilots halve the true rate, which takes back what their better estimates gain.
  expect([two.rate, eight.rate]).toEqual([4 / 6, 4 / 12]);
  expect(stdout).toMatch(
    /At FER 1e-1, against alamouti-bpsk, pilots=8[^]*pilots=2 +[\d.]+ ± [\d.]+ +-?[\d.]+ ± /,
  );
});

it.each([
  ['--sweep pilot=2,4', 'pilots'],
  ['--sweep rx=1,2 --rx 2', 'Leave one out'],
  ['--baseline goldn-4bpcu', 'Did you mean "golden-4bpcu"'],
])('refuses %s before it writes anything', async (flags, cause) => {
  const cwd = scratchFolder();
  const outcome = await runCli(
    `simulate golden-4bpcu --snr 8 --threads 1 --out run.json ${flags}`,
    { cwd },
  );
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(existsSync(join(cwd, 'run.json'))).toBe(false);
});
