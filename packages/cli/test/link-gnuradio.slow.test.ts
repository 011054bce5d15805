import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { randomBytes, transmission } from '../../link/test/support/recordings.js';
import { runCli } from './support/run-cli.js';

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import gnuradio.channels']).status === 0,
);

it.skipIf(!python)(
  "sends 1 MB through the manual's GNU Radio flow graph",
  async () => {
    const { folder: cwd, path, output } = await transmission();
    const manual = readFileSync(new URL('../../../docs/links.md', import.meta.url), 'utf8');
    writeFileSync(path('flow.py'), /```python file=flow.py\n(.*?)```/s.exec(manual)![1]);
    const bytes = randomBytes(1e6);
    writeFileSync(path('in'), bytes);
    await runCli('encode gst-ldpc-6bpcu in sent --waveform ofdm', { cwd });
    execFileSync(python!, ['flow.py', 'sent.sigmf-data', 'capture.cf32'], { cwd });

    const command = 'decode capture.cf32 out --waveform ofdm --scheme gst-ldpc-6bpcu --json';
    const { status, stdout } = await runCli(command, { cwd });
    const { carrierOffset, clockOffsetPpm } = JSON.parse(stdout);
    expect([status, output().equals(bytes)]).toEqual([0, true]);
    expect(carrierOffset).toBeCloseTo(0.015, 5);
    // The resampler steps further than a sample, as a slow clock does. Its own delay is not linear.
    expect(Math.abs(clockOffsetPpm + 50)).toBeLessThan(5);
  },
  300_000,
);
