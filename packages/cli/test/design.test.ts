import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
    writeFileSync(join(out, 'report.html'), 'finished');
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
      'report-partial.html',
      'report.html',
    ]);
    expect(readFileSync(join(out, 'report.html'), 'utf8')).toBe('finished');
  });

  it('refuses an unknown part, and makes no folder', async () => {
    const cwd = scratchFolder();
    const { status, stderr } = await runCli('reproduce table-9', { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/The parts are partitions, /)]);
    expect(existsSync(join(cwd, 'results'))).toBe(false);
  });
});
