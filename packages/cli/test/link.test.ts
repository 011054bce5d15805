import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { blanked, transmission } from '../../link/test/support/recordings.js';
import { CLI, runCli } from './support/run-cli.js';

it('sends a file through encode, channel and decode', async () => {
  const { folder: cwd, bytes, output } = await transmission();
  const reports = [];
  for (const command of [
    'encode silver-6bpcu in a.sigmf-meta --frame-length 100 --pilots 8',
    'channel a.sigmf-meta b.sigmf-meta --snr 42 --rx 3 --seed 5',
    'decode b.sigmf-meta out --decoder mmse',
  ]) {
    const { status, stdout, stderr } = await runCli(`${command} --json`, { cwd });
    expect([status, stderr]).toEqual([0, '']);
    reports.push(JSON.parse(stdout));
  }
  // A frame holds 75 bytes, of which the header takes 13.
  expect(reports).toMatchObject([{ frames: 10, pilots: 8 }, { rx: 3 }, { intact: true }]);
  expect(output()).toEqual(bytes);
});

it('lists the damaged bytes of a capture, writes the rest and exits with status 1', async () => {
  const link = await transmission();
  const samples = readFileSync(link.data).fill(0, 16 * 276, 16 * 276 * 2);
  writeFileSync(link.data, Buffer.concat([Buffer.alloc(16 * 9), samples]));
  link.disown();
  const command = 'decode received.sigmf-meta out --scheme gst-6bpcu-16s --offset 9';
  const { status, stderr } = await runCli(command, { cwd: link.folder });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^damaged bytes 181-361\nstc: 1 of 4 frames/);
  expect(link.output()).toEqual(blanked(link.bytes, [{ first: 181, last: 361 }]));
});

it.each(['slow:pilots=4', 'slow:estimate-error=0.01'])(
  'refuses the channel %s',
  async (channel) => {
    const { folder: cwd } = await transmission();
    const { status, stderr } = await runCli(`channel sent b --snr 40 --channel ${channel}`, {
      cwd,
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/its own pilots/)]);
  },
);

it('warns of a channel that the pilots cannot follow', async () => {
  const { folder: cwd } = await transmission();
  const { status, stderr } = await runCli('channel sent fast --snr 40 --channel fast', { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/changes within a frame/);
});

it.skipIf(process.platform === 'win32')('keeps its summary out of a piped file', async () => {
  const { meta, bytes } = await transmission();
  const line = '"$0" "$1" decode "$2" /dev/stdout | cat';
  expect(spawnSync('sh', ['-c', line, process.execPath, CLI, meta]).stdout).toEqual(bytes);
});

it.skipIf(process.platform === 'win32')('says in words that a file cannot grow', async () => {
  const { folder: cwd, data } = await transmission();
  const before = readFileSync(data);
  const line = 'trap "" XFSZ; ulimit -f 4; "$0" "$1" channel sent received --snr 20';
  const { status, stderr } = spawnSync('sh', ['-c', line, process.execPath, CLI], { cwd });
  expect(`${stderr}`).toMatch(/^stc: Cannot write received.sigmf-data: [a-z]/);
  expect(`${stderr}`).not.toContain('EFBIG');
  expect([status, readFileSync(data)]).toEqual([1, before]);
});

it("sends a file with a user's transceiver, which loads only when it is named", async () => {
  const { folder: cwd, bytes, output } = await transmission();
  const module = fileURLToPath(new URL('../../../examples/transceiver.ts', import.meta.url));
  expect((await runCli(['encode', module, 'in', 'a'], { cwd })).stderr).toBe('');
  expect((await runCli('channel a b --snr 45', { cwd })).stderr).toBe('');
  const refused = await runCli('decode b out', { cwd });
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringMatching(/name it with --scheme/),
  ]);
  expect((await runCli(['decode', 'b', 'out', '--scheme', module], { cwd })).status).toBe(0);
  expect(output()).toEqual(bytes);
});

it('decodes raw OFDM samples from standard input, and says and draws what it saw', async () => {
  const link = await transmission({ waveform: 'ofdm' });
  const cwd = link.folder;
  const channel = `channel sent heard --snr 30 --rx 3 --echoes 0:0,3:-3 --delay 70.5 --gap 9
    --carrier-offset -0.02 --clock-offset -50 --dc-offset -20 --gains 0,-10,0 --lose 5:7 --datatype ci8`;
  expect((await runCli(channel.split(/\s+/), { cwd })).stderr).toBe('');
  const command = 'decode - out --waveform ofdm --scheme gst-6bpcu-16s --plot seen.svg';
  const input = readFileSync(link.path('heard.sigmf-data'));
  const { status, stdout } = spawnSync(process.execPath, [CLI, ...command.split(' ')], {
    cwd,
    input,
  });
  expect(`${stdout}`).toMatch(
    /1 burst on 3 antennas: SNR .*EVM .*-0\.02000 .*clock offset -[45]\d/,
  );
  expect([status, link.output()]).toEqual([0, link.bytes]);
  expect(readFileSync(link.path('seen.svg'), 'utf8')).toMatch(/tx 2 → rx 3.*Clock offset/s);
});

it('ends with status 1 on a capture that holds two files, and says how to reach the second', async () => {
  const [link, other] = [await transmission(), await transmission({ length: 700 })];
  writeFileSync(
    link.data,
    Buffer.concat([link.data, other.data].map((path) => readFileSync(path))),
  );
  link.disown();
  const command = 'decode received out --scheme gst-6bpcu-16s';
  const { status, stderr } = await runCli(command, { cwd: link.folder });
  expect([status, link.output()]).toEqual([1, link.bytes]);
  expect(stderr).toMatch(/--offset 1104/);
  await link.decode({ scheme: 'gst-6bpcu-16s', offset: 1104, force: true });
  expect(link.output()).toEqual(other.bytes);
});
