import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

it("allows for the bend in a crossing's interval", async () => {
  const { stdout } = await runCli(
    'simulate alamouti-bpsk --rx 1 --channel awgn --snr 0:3:9 --gain-at 0.1 --threads 1',
  );
  const [snrDb, margin] = /([\d.]+) ± ([\d.]+)/.exec(stdout).slice(1).map(Number);
  // 1 − (1 − Q(√(2 SNR)))^260 is 0.1 at 7.49 dB.
  expect(Math.abs(snrDb - 7.49)).toBeLessThan(margin);
  expect(margin).toBeLessThan(1);
});

it('states no gain between unlike rates, in the terminal, a figure or a table', async () => {
  const cwd = scratchFolder();
  const run = await runCli(
    'simulate golden-4bpcu golden-8bpcu --frame-length 2 --snr 4:6:28 --max-frames 2000 --gain-at 0.1 --out run.json --threads 1',
    { cwd },
  );
  expect(run.stdout).toMatch(/golden-4bpcu +[\d.]+ ± [\d.]+ +It differs from the baseline in rate/);
  const plot = await runCli('plot run.json --gain-at 0.1 --out u.svg --table u.tex --json', {
    cwd,
  });
  expect(JSON.parse(plot.stdout).crossings.map(({ gainDb }) => gainDb)).toEqual([undefined, 0]);
  expect(readFileSync(join(cwd, 'u.svg'), 'utf8')).not.toContain('class="gain"');
  expect(readFileSync(join(cwd, 'u.tex'), 'utf8').match(/\\pm/g)).toHaveLength(2);
});

it.each([
  ['--channel slow:estimate-error=0.1', 'error floor'],
  ['--max-frames 1000', 'too few'],
])(
  'ends a search without its answer with status 1, and keeps the counts: %s',
  async (flags, cause) => {
    const cwd = scratchFolder();
    const { status, stdout, stderr } = await runCli(
      `simulate golden-4bpcu --frame-length 20 --target-fer 1e-3 ${flags} --out run.json --json --threads 1`,
      { cwd },
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    const { points } = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8')).curves[0];
    expect(points.length).toBeGreaterThan(1);
    expect(JSON.parse(stdout).curves[0].points).toEqual(points);
  },
);

it('sweeps HARQ on threads, draws the throughput, and keeps a file of the user', async () => {
  const cwd = scratchFolder();
  const command =
    'simulate graph-2x2-4bpcu --frame-length 16 --sweep harq=1,3 --snr 4,30 --max-frames 100 --plot t.svg --out run.json --threads 2';
  writeFileSync(join(cwd, 't.svg'), '<svg>mine</svg>');
  expect((await runCli(command, { cwd })).status).toBe(2);
  const { status, stdout, stderr } = await runCli(`${command} --force`, { cwd });
  expect([status, stderr.includes('Warning')]).toEqual([0, false]);
  expect(stdout).toMatch(/undetected .* throughput .* transmissions .* mean rounds/);
  expect(readFileSync(join(cwd, 't.svg'), 'utf8')).toMatch(
    /Throughput[^]*HARQ 3|HARQ 3[^]*Throughput/,
  );
  const [once, thrice] = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8')).curves;
  expect(once.points[0].throughput).toBeCloseTo(4 * (1 - once.points[0].fer), 12);
  expect(thrice.points[0].throughputLow).toBeGreaterThan(once.points[0].throughputHigh);
});

it("joins a family's curves against the frame length, although their codes differ", async () => {
  const cwd = scratchFolder();
  const run = await runCli(
    'simulate bicm-2x2-2bpcu --sweep frame-length=16,32 --snr 0,4,8 --errors 30 --out run.json --threads 1',
    { cwd },
  );
  const plot = await runCli('plot run.json --against frame-length --gain-at 0.2 --out n.svg', {
    cwd,
  });
  expect([run.stderr + plot.stderr, plot.status]).toEqual([
    expect.not.stringContaining('Warning'),
    0,
  ]);
  expect(readFileSync(join(cwd, 'n.svg'), 'utf8').match(/>bicm[^<]*</g)).toEqual([
    '>bicm-2x2-2bpcu<',
  ]);
});
