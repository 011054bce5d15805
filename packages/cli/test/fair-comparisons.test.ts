import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startCli } from './support/run-cli.js';

const cwd = mkdtempSync(join(tmpdir(), 'stc-'));
afterAll(() => rmSync(cwd, { recursive: true }));

async function curvesOf(words: string) {
  const { status, stdout, stderr } = await startCli(`simulate ${words} --threads 1 --json`, { cwd })
    .outcome;
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).curves;
}
const lengthsOf = async (words: string) =>
  (await curvesOf(`${words} --snr 20 --max-frames 1`)).map(({ frameLength }) => frameLength);

test('Eb/N0 charges for pilots', async () => {
  const run = 'alamouti-16qam --frame-length 8 --channel slow:pilots=32 --errors 200';
  // 32 bits in 40 channel uses.
  const [perBit] = await curvesOf(`${run} --snr 15 --snr-as ebn0`);
  const [perUse] = await curvesOf(`${run} --snr ${15 + 10 * Math.log10(32 / 40)}`);
  expect(perBit.points[0].frames).toBe(perUse.points[0].frames);
});

test('schemes share a frame length, unless the user states their own', async () => {
  const golden = 'inner: golden\nconstellation: 4-QAM\nframeLength:';
  writeFileSync(join(cwd, 'short.yaml'), `${golden} 20`);
  writeFileSync(join(cwd, 'long.yaml'), `${golden} 40`);
  expect(await lengthsOf('tarokh-16 golden-4bpcu')).toEqual([260, 260]);
  expect(await lengthsOf('short.yaml tarokh-16')).toEqual([20, 20]);
  expect(await lengthsOf('short.yaml long.yaml')).toEqual([20, 40]);
  // Its codewords take three channel uses.
  expect(await lengthsOf('short.yaml perfect-3x3-4hex')).toEqual([20, 390]);
});

test('a description that fits only the frame length of the flag runs', async () => {
  const outer = '{ code: nr-ldpc, messageBits: 48, codeBits: 96 }';
  writeFileSync(join(cwd, 'coded.yaml'), `outer: ${outer}\ninner: golden-4bpcu`);
  expect(await lengthsOf('coded.yaml --frame-length 24')).toEqual([24]);
});

test("rivals take the receive antennas of a family's name, unless the channel has its own", async () => {
  const rxOf = async (words: string) =>
    (await curvesOf(`${words} --frame-length 16 --snr 20 --max-frames 1`)).map(({ rx }) => rx);
  expect(await rxOf('graph-2x4-4bpcu golden-4bpcu')).toEqual([4, 4]);
  expect(await rxOf('graph-2x4-4bpcu --channel slow:rx=3')).toEqual([3]);
});
