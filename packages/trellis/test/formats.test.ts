import { readdirSync, readFileSync } from 'node:fs';
import {
  formatFsm,
  fromMatlabTrellis,
  parseFsm,
  poly2trellis,
  toMatlabTrellis,
} from '@stc/trellis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomTrellis, refusal, seeded } from './support.js';

it('round-trips any trellis through both formats', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const trellis = randomTrellis(seeded(seed));
    expect(parseFsm(formatFsm(trellis))).toEqual(trellis);
    expect(fromMatlabTrellis(JSON.stringify(toMatlabTrellis(trellis)))).toEqual(trellis);
  });
  fc.assert(property, { seed: 1 });
});

describe('parseFsm', () => {
  const clean = '2 4 4\n\n0 2\n0 2\n1 3\n1 3\n\n0 3\n3 0\n1 2\n2 1\n';

  it.each([
    ['clean', clean],
    ['with a byte-order mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['with tabs', clean.replaceAll(' ', '\t')],
    ['on one line', clean.replaceAll('\n', ' ')],
    ['with a comment that holds numbers', `${clean}1 2 3 rate 1/2`],
    ['with marked comments', `# 4 states\n${clean.replaceAll('\n', ' % 7\r')}`],
  ])('reads the (5,7) code %s', (_, text) =>
    expect(parseFsm(text)).toEqual(poly2trellis(3, [5, 7])),
  );

  it.each([
    ['', /starts with the numbers/],
    ['2 4 4 0 2 0', /next-state table.*row 2 of 4 is incomplete/],
    [clean.replace('2 1\n', 'Comment 2 1'), /output table.*row 4 of 4 is missing/],
    [clean.replace('1 3', '1 4'), /next state of state 2, input 1/],
    [clean.replace('2 1', '2 -1'), /label of state 3, input 1/],
    ['2 1000000000 4', /states.*65536/],
    ['65536 65536 4', /limit of 4194304 branches/],
  ])('refuses %j', (text, words) => expect(() => parseFsm(text)).toThrow(refusal(words)));
});

describe('fromMatlabTrellis', () => {
  const repetition = { numInputSymbols: 2, numOutputSymbols: 16, numStates: 1 };
  const read = (tables: object) => fromMatlabTrellis(JSON.stringify({ ...repetition, ...tables }));

  it('reads octal outputs, and the flat list that jsonencode makes of a single row', () => {
    expect(read({ nextStates: [0, 0], outputs: [0, 17] })).toEqual(poly2trellis(1, [1, 1, 1, 1]));
  });

  it('reads text with a byte-order mark, CRLF, comments and trailing commas', () => {
    const trellis = poly2trellis(3, [7, 5]);
    const clean = JSON.stringify(
      { note: 'a "#1" // 50%', ...toMatlabTrellis(trellis) },
      null,
      '\t',
    );
    const edited = `\uFEFF// (7,5)\n${clean.replace(/\n}$/, ', % last\n}')} # end`;
    expect(fromMatlabTrellis(edited.replaceAll('\n', '\r\n'))).toEqual(trellis);
  });

  it('names what is wrong', () => {
    expect(() => read({ nextStates: [0, 0], outputs: [0, 9] })).toThrow(refusal(/octal/));
    expect(() => read({ nextStates: [0, 0] })).toThrow(refusal(/"outputs"/));
    expect(() => fromMatlabTrellis('{}')).toThrow(refusal(/numInputSymbols/));
    expect(() => fromMatlabTrellis('{')).toThrow(refusal(/not valid JSON/));
  });
});

const folder = `${process.env.STC_PUBLIC_DATA}/fsm`;

describe.skipIf(!process.env.STC_PUBLIC_DATA)("GNU Radio's files", () => {
  const broken = 'awgn2o3_4_msbG.fsm';
  const read = (name: string): string => readFileSync(`${folder}/${name}`, 'utf8');
  const words = (text: string): string[] => text.trim().split(/\s+/);

  it('load, and are written back with the same numbers', () => {
    const names = readdirSync(folder).filter((name) => name !== broken);
    expect(names.length).toBeGreaterThanOrEqual(15);
    for (const name of names) {
      const written = words(formatFsm(parseFsm(read(name))));
      expect(written, name).toEqual(words(read(name)).slice(0, written.length));
    }
  });

  it('include one that lacks a row', () => {
    expect(() => parseFsm(read(broken))).toThrow(refusal(/output table.*row 4 of 4 is missing/));
  });
});
