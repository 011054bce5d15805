import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildScheme, buildTransceiver, describeTransceiver } from '@stc/catalog';
import { loadTransceiver } from '@stc/catalog/node';
import { randomStream, type OuterCode, type Transceiver } from '@stc/core';
import { concatenated } from '@stc/iterative';
import { formatAlist, ldpcCode, nrLdpc, parseQc } from '@stc/ldpc';
import { blockInterleaver, convolutionalCode, formatFsm, poly2trellis } from '@stc/trellis';
import { quadraticInterleaver, randomInterleaver, turboCode } from '@stc/trellis';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'stc-outer-'));
afterAll(() => rmSync(folder, { recursive: true }));

const QC = '4 2 8\n0 1 0 -1\n2 5 3 0\n';
const [small, lte] = [poly2trellis(3, [7, 5]), poly2trellis(4, [13, 15], 13)];
writeFileSync(join(folder, 'h.QC'), QC);
writeFileSync(join(folder, 'h.alist'), formatAlist(parseQc(QC)));
writeFileSync(join(folder, 'bad.alist'), '2 1\n1 2\n1 1\n2\n1\n1\n1 1\n');
writeFileSync(join(folder, 't.fsm'), formatFsm(small));

const inner = buildScheme('golden-4bpcu');
const POLYNOMIALS = 'trellis: { constraintLength: 3, generators: ["7", "5"] }';
const LTE = 'trellis: { constraintLength: 4, generators: ["13", "15"], feedback: "13" }';

async function load(outer: string, frameLength: number): Promise<Transceiver> {
  const path = join(folder, 'scheme.yaml');
  writeFileSync(
    path,
    `name: mine\nouter: { ${outer} }\ninner: golden-4bpcu\nframeLength: ${frameLength}\n`,
  );
  return (await loadTransceiver(path)).transceiver;
}

function samplesOf(transceiver: Transceiver): unknown {
  const payload = new Uint8Array(64);
  randomStream(1).fillBytes(payload);
  return transceiver.open({ frameLength: transceiver.frameLength, rx: 2 }).encodePacked(payload);
}

it.each<[string, OuterCode]>([
  [
    'code: nr-ldpc, messageBits: 40, codeBits: 96, algorithm: min-sum, scale: 0.8',
    nrLdpc({ messageBits: 40, codeBits: 96, algorithm: 'min-sum', scale: 0.8 }),
  ],
  ['code: ldpc, matrix: { file: h.QC }, rounds: 7', ldpcCode(parseQc(QC), { rounds: 7 })],
  ['code: ldpc, matrix: { file: h.alist }', ldpcCode(parseQc(QC))],
  [
    'code: ldpc, matrix: [[1, 1, 1, 0, 0, 0, 0, 1], [0, 0, 1, 1, 1, 1, 1, 0]]',
    ldpcCode({
      columns: 8,
      checks: [
        [0, 1, 2, 7],
        [2, 3, 4, 5, 6],
      ],
    }),
  ],
  [
    `code: convolutional, ${POLYNOMIALS}, messageBits: 48, tail: biting, puncture: [[1, 1], [1, 0]]`,
    convolutionalCode(small, { messageBits: 48, tail: 'biting', puncture: [1, 1, 1, 0] }),
  ],
  [
    'code: convolutional, trellis: { file: t.fsm }, messageBits: 14, algorithm: log-map',
    convolutionalCode(small, { messageBits: 14, algorithm: 'log-map' }),
  ],
  [
    `code: turbo, ${LTE}, messageBits: 36, interleaver: { f1: 5, f2: 6 }, rounds: 4`,
    turboCode(lte, { interleaver: quadraticInterleaver(36, 5, 6), rounds: 4 }),
  ],
  [
    `code: turbo, ${LTE}, messageBits: 18, interleaver: { rows: 3 }, puncture: [1, 1, 0, 1, 0, 1]`,
    turboCode(lte, { interleaver: blockInterleaver(3, 6), puncture: [1, 1, 0, 1, 0, 1] }),
  ],
  [`code: turbo, ${LTE}, messageBits: 20`, turboCode(lte, { messageBits: 20 })],
  [
    `code: turbo, ${LTE}, messageBits: 4, interleaver: { order: [3, 1, 0, 2] }`,
    turboCode(lte, { interleaver: { ...randomInterleaver(4), order: Int32Array.of(3, 1, 0, 2) } }),
  ],
])('%s is the code that a program makes, and stands alone', async (yaml, outer) => {
  const frameLength = outer.codeBits / 4;
  const made = concatenated({ name: 'mine', outer, inner, frameLength });
  const description = JSON.stringify(describeTransceiver(await load(yaml, frameLength)));
  expect(description).not.toContain('file');
  expect(JSON.parse(description)).toEqual(describeTransceiver(made));
  expect(samplesOf(buildTransceiver(JSON.parse(description)))).toEqual(samplesOf(made));
});

it.each([
  ['code: polar', /outer\.code: expected "nr-ldpc", "nr-transport", "nr-polar", .* or "turbo"/],
  ['code: ldpc, matrix: { file: bad.alist }', /outer\.matrix\.file: .*bad\.alist: .*twice/],
  ['code: ldpc, matrix: h.alist', /outer\.matrix: expected .*"file"/],
  ['code: nr-ldpc, messageBits: 8, codeBits: 16, round: 3', /the nearest is "rounds"/],
  [
    `code: convolutional, ${POLYNOMIALS}, messageBits: 8, puncture: [1, 0, 0]`,
    /outer: .*loses the message/,
  ],
  [
    `code: turbo, ${LTE}, messageBits: 20, interleaver: { rows: 7 }`,
    /outer: interleaver: .*5 or 10/,
  ],
])('%s is refused by cause', async (yaml, words) => {
  await expect(load(yaml, 4)).rejects.toThrow(words);
});

it('does not describe a changed copy as the original', () => {
  const code = convolutionalCode(small, { messageBits: 14 });
  const outer = { ...code, encode: (bits: ArrayLike<number>) => code.encode(bits).reverse() };
  expect(() => describeTransceiver(concatenated({ outer, inner, frameLength: 8 }))).toThrow(
    /your own/,
  );
});
