import { expect, test } from 'vitest';
import { runCli } from './support/run-cli.js';

test('stc analyze gives the sizes of graph codes at the frame length that is asked for', async () => {
  const { stdout } = await runCli(
    'analyze graph-4x4-8bpcu gst-ldpc-10bpcu --frame-length 64 --json',
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { payloadBits: 512, codewordDegrees: { 2: 64 }, checks: 32, unprotectedBits: 0 },
    { payloadBits: 640, codewords: 32, unprotectedBits: 32 * 8 },
  ]);
});

test('stc draw graph draws a circle for each codeword', async () => {
  const { stdout } = await runCli('draw graph graph-2x2-4bpcu --frame-length 32');
  expect(stdout.match(/<circle/g)).toHaveLength(16);
});
