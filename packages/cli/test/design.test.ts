import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { runCli, scratchFolder, startCli } from './support/run-cli.js';

describe('stc analyze', () => {
  it('prints one row for each scheme', async () => {
    const { stdout } = await runCli('analyze tarokh-4psk-4s tarokh-4psk-8s --table csv');
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(rows.map((row) => row[header.indexOf('determinant')])).toEqual(['4', '12']);
  });

  it('gives all gains of a table over one inner code', async () => {
    const sez7 = fileURLToPath(new URL('fixtures/sez7.yaml', import.meta.url));
    const { stdout } = await runCli([
      'analyze',
      sez7,
      'gst-7bpcu-16s',
      'alamouti-16qam',
      '--table',
      'csv',
    ]);
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const column = (name: string) => rows.map((row) => row[header.indexOf(name)]);
    const [mine, theirs, alamouti] = column('gain_db').map(Number);
    // At one rate and energy, determinants of 1 and 0.8 are 5 log10(1 / 0.8) = 0.48 dB apart.
    expect(theirs).toBe(2.04);
    expect(mine - theirs).toBeCloseTo(0.48, 1);
    // At 4 bpcu, √det over the energy is 0.5 / 2.5 for Alamouti on 16-QAM, and √0.2 / 1 for Golden on 4-QAM.
    expect(alamouti).toBeCloseTo(10 * Math.log10(0.2 / Math.sqrt(0.2)), 2);
    expect(new Set(column('gain_over_inner_code_of'))).toEqual(new Set(['"gst-7bpcu-16s"']));
  });

  it('advises no deeper partition at the last level', async () => {
    const verdictOn = async (name: string) =>
      JSON.parse((await runCli(`analyze ${name} --terms 1 --effort 0.05 --json`)).stdout).verdict;
    expect(await verdictOn('gst-7bpcu-16s')).toMatch(/deeper partition/);
    expect(await verdictOn('sst-best-6bpcu-64s')).toMatch(
      /at its last level, so only an inner code/,
    );
  });

  it('says what it can analyse', async () => {
    const { status, stderr } = await runCli('analyze bicm-ldpc-6bpcu');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/needs a graph code or one trellis/),
    ]);
  });
});

describe('stc partition', () => {
  it('prints a chain that a description takes, and whose levels analyze confirms', async () => {
    const cwd = scratchFolder();
    const { stdout } = await runCli('partition alamouti');
    const parts =
      'inner: alamouti\nconstellation: 16-QAM\ntrellis: { modulus: 4, polynomials: [1+D, D] }';
    writeFileSync(
      join(cwd, 'mine.yaml'),
      `${parts}\n${stdout.slice(stdout.indexOf('partition:'))}`,
    );
    const found = JSON.parse((await runCli('analyze mine.yaml --json', { cwd })).stdout);
    // Alamouti's determinant is ‖u‖⁴, and the densest lattices between Z⁴ and 2Z⁴ have these norms.
    const levelDeterminants = [1, 2, 2, 4, 4].map((norm) => norm ** 2);
    expect(found).toMatchObject({ rank: 2, levelDeterminants, chain: { source: 'scheme' } });
  });

  it('refuses a scheme without a lattice', async () => {
    const { status, stderr } = await runCli('partition tarokh-16');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no lattice to partition/)]);
  });
});

describe('stc reproduce', () => {
  it('leaves a finished report alone when it is interrupted', async () => {
    const out = scratchFolder();
    await runCli(`reproduce bounds --out ${out}`);
    const finished = readFileSync(join(out, 'report.html'), 'utf8');
    const { child, outcome } = startCli([
      'reproduce',
      'subcodes',
      '--threads',
      '1',
      '--json',
      '--out',
      out,
    ]);
    child.stderr.once('data', () => child.kill('SIGINT'));
    const { status, stdout } = await outcome;
    expect([status, JSON.parse(stdout).interrupted]).toEqual([130, true]);
    expect(readdirSync(out).sort()).toEqual([
      'curves-partial.json',
      'curves.json',
      'report-partial.html',
      'report.html',
    ]);
    expect(readFileSync(join(out, 'report.html'), 'utf8')).toBe(finished);
  });

  it('refuses an unknown part, and makes no folder', async () => {
    const cwd = scratchFolder();
    const { status, stderr } = await runCli('reproduce table-9', { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/The parts are partitions, /)]);
    expect(existsSync(join(cwd, 'results'))).toBe(false);
  });
});
