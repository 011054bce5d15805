import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ldpcCode, parseAlist, parseQc } from '@stc/ldpc';
import { afterAll, expect, test } from 'vitest';
import { loadTransceiver } from '../src/node/index.js';

const folder = mkdtempSync(join(tmpdir(), 'stc-'));
afterAll(() => rmSync(folder, { recursive: true }));
cpSync(new URL('fixtures/matrices', import.meta.url), folder, { recursive: true });

const text = (name: string): string => readFileSync(join(folder, name), 'utf8');
const control = parseAlist(text('control.alist'));
const shifted = parseQc(`6 3 16\n${text('base.txt')}`);
const dense = text('dense.csv').trim().split('\n');
const cells = dense.map((line) => line.split(','));

for (const [name, content] of Object.entries({
  '96.3.963': text('control.alist'),
  'savetxt.txt': text('dense.csv').replace(/\d/g, '$&.000000e+00').replaceAll(',', ' '),
  'excel.csv': `Code C;;\r\n${dense.join('\r\n').replaceAll(',', ';')}`,
  'pandas.csv': [`,${[...cells[0].keys()]}`, ...dense.map((line, i) => `${i},${line}`)].join('\n'),
  'digits.txt': dense.join('\n').replaceAll(',', ''),
  'turned.csv': cells[0].map((_, column) => cells.map((row) => row[column])).join('\n'),
  'dashes.txt': text('base.txt').replaceAll('-1', '-'),
  'counting.txt': '0 1 2 3\n0 2 4 6',
  'holed.csv': text('dense.csv').replace(',0,', ',,'),
})) {
  writeFileSync(join(folder, name), content);
}

async function load(fields: string, frameLength = 96) {
  const path = join(folder, 'code.yaml');
  writeFileSync(
    path,
    `outer: { code: ldpc, matrix: { ${fields} } }
inner: { inner: spatial-multiplexing-1, constellation: BPSK }
frameLength: ${frameLength}`,
  );
  const { transceiver, source } = await loadTransceiver(path);
  const { payloadBits } = transceiver.open({ frameLength, rx: 1 });
  return { matrix: source.description.outer.matrix, payloadBits };
}

test.each([
  'file: dense.csv',
  'file: sparse.mat',
  'file: sparse.mat, variable: H',
  'file: rows-first.alist, transposed: true',
  'file: 96.3.963',
  'file: savetxt.txt',
  'file: excel.csv',
  'file: pandas.csv',
  'file: digits.txt',
  'file: turned.csv, transposed: true',
])('%s is the (96, 50) code', async (fields) => {
  expect(await load(fields)).toEqual({ matrix: control, payloadBits: 50 });
});

test.each(['base.txt', 'dashes.txt'])('%s with blocks of 16 is the (96, 48) code', async (file) => {
  const { matrix } = ldpcCode(shifted).definition;
  expect(await load(`file: ${file}, blockSize: 16`)).toEqual({ matrix, payloadBits: 48 });
});

test('a matrix from a file can be punctured', async () => {
  const punctured = Array.from({ length: 16 }, (_, i) => 80 + i);
  expect(await load(`file: irregular.alist, punctured: [${punctured}]`, 80)).toMatchObject({
    matrix: { punctured },
    payloadBits: 48,
  });
});

test.each([
  ['file: rows-first.alist', /swapped.*transposed: true/],
  ['file: turned.csv', /swapped/],
  ['file: base.txt', /"blockSize"/],
  ['file: control.alist, blockSize: 4', /takes no "blockSize"/],
  ['file: counting.txt, blockSize: 7', /a header or a row of shifts/],
  ['file: holed.csv', /Line 1, column 7/],
  ['file: dense.csv, punctured: [96]', /from 0 to 95/],
])('%s is refused by cause', (fields, cause) => expect(load(fields)).rejects.toThrow(cause));
