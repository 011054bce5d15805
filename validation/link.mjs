// Sends files through stc encode, channel and decode at full size, and measures peak memory.
//   node validation/link.mjs [SCHEME...]
// A scheme passes when 0, 1 MB and 10 MB survive slow fading at 42 dB, every wrong byte of 1 MB at
// 20 dB lies in a reported range, and no command needs 20% more memory for 10 MB than for 1 MB.
// It needs about 1.1 GB in the temporary folder.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomStream } from '@stc/core';
import { cwd, stc } from './link-meter.mjs';

const SCHEMES = ['gst-6bpcu-16s', 'silver-6bpcu', '4d-repaired-32'];

function send(scheme, length, snrDb) {
  const sent = Buffer.alloc(length);
  randomStream(length).fillBytes(sent);
  writeFileSync(join(cwd, 'in'), sent);
  const steps = [
    stc('encode', scheme, 'in', 'sent.sigmf-meta'),
    stc('channel', 'sent.sigmf-meta', 'received.sigmf-meta', '--snr', `${snrDb}`, '--rx', '2'),
    stc('decode', 'received.sigmf-meta', 'out', '--force'),
  ];
  const { status, report } = steps[2];
  const received = readFileSync(join(cwd, 'out'));
  const isSame = received.equals(sent);
  for (const { first, last } of report.damaged) sent.copy(received, first, first, last + 1);
  const isHonest = received.equals(sent) && status === (isSame ? 0 : 1);
  const lost = report.frames - report.goodFrames;
  const costs = steps.map(
    ({ command, seconds, mebibytes }) =>
      `${command} ${seconds.toFixed(1)} s ${mebibytes.toFixed(0)} MiB`,
  );
  check(
    isHonest && (isSame || snrDb < 42),
    `${length} bytes at ${snrDb} dB: ${lost} of ${report.frames} frames lost; ${costs.join(', ')}`,
  );
  return steps;
}

function check(passes, text) {
  console.log(`  ${passes ? 'ok    ' : 'FAILED'} ${text}`);
  if (!passes) process.exitCode = 1;
}

for (const scheme of process.argv.length > 2 ? process.argv.slice(2) : SCHEMES) {
  console.log(scheme);
  send(scheme, 0, 42);
  send(scheme, 1e6, 20);
  const [small, large] = [1e6, 1e7].map((length) => send(scheme, length, 42));
  const ratios = large.map(({ mebibytes }, i) => mebibytes / small[i].mebibytes);
  check(
    ratios.every((ratio) => Math.abs(ratio - 1) <= 0.2),
    `memory for 10 MB over memory for 1 MB: ${ratios.map((ratio) => ratio.toFixed(2)).join(', ')}`,
  );
}
