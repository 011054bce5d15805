import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { InputError } from '@stc/core';
import { describe, expect, test } from 'vitest';
import { readArray, readArrays, readSparse, writeMat } from '../src/index.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

// fixtures/write.py and write.m give entry (i, j, k) the real part 100 i + 10 j + k.
const real = Float64Array.from(
  { length: 24 },
  (_, at) => 100 * Math.floor(at / 12) + 10 * (Math.floor(at / 4) % 3) + (at % 4),
);
const H = { shape: [2, 3, 4], real, imaginary: real.map((value) => value + 100) };

const FILES = [
  ['big-endian-fortran.npy', undefined],
  ['plain.npz', undefined],
  ['compressed.npz', 'H'],
  ['scipy.mat', undefined],
  ['scipy-compressed.mat', undefined],
  ['octave.mat', 'H'],
  ['octave.txt', 'H'],
];

describe('files of NumPy, SciPy and Octave', () => {
  test.each(FILES)('%s gives every entry', async (name, variable) => {
    expect(await readArray(fixture(name), { variable })).toMatchObject(H);
  });

  test.each([
    ['compressed.npz', 'counts'],
    ['octave.mat', 'data.counts'],
    ['octave.txt', 'data.counts'],
  ])('%s gives the integers of %s', async (name, variable) => {
    const array = await readArray(fixture(name), { variable });
    expect([array.shape, array.real, array.imaginary]).toEqual([H.shape, real, undefined]);
  });

  test.each(['octave.mat', 'octave.txt'])('%s gives a matrix by rows', async (name) => {
    const page = await readArray(fixture(name), { variable: 'data.page' });
    expect([...page.real]).toEqual([0, 10, 20, 100, 110, 120]);
  });

  test('half precision is read, also below its normal range', async () => {
    expect((await readArray(fixture('half.npy'))).real).toEqual(real.map((v) => v / 2 ** 20));
  });

  test.each(FILES)('%s, cut or with a wrong byte, is refused or whole', async (name, variable) => {
    const whole = fixture(name);
    const isChecked = /compressed|npz|octave.mat/.test(name);
    for (let at = 0; at < whole.length; at += 3) {
      const changed = Uint8Array.from(whole, (byte, i) => (i === at ? byte ^ 0x5a : byte));
      for (const bytes of [whole.subarray(0, at), changed]) {
        const result = await readArray(bytes, { variable }).catch((error) => error);
        if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
        else if (bytes !== changed || isChecked) expect(result).toMatchObject(H);
      }
    }
  });

  test.each([
    ['compressed.npz', {}, 'H (2, 3, 4), counts (2, 3, 4). Choose one, as in variable=H'],
    [
      'octave.txt',
      { variable: 'h' },
      'notes (2 times) (a value of type sq_string), data.page (2, 3), data.counts',
    ],
    ['scipy.mat', { variable: 'site' }, 'site (text)'],
    ['half.npy', { variable: 'H' }, 'without a name'],
    ['huge.npz', { mostEntries: 2 ** 20 }, 'too large: shape (524288, 2, 2)'],
    ['huge.mat', { mostEntries: 2 ** 20 }, 'too large: shape (524288, 2, 2)'],
    ['level-4.mat', {}, "save('h.mat', 'H', '-v7')"],
    ['octave-binary.mat', { variable: 'G' }, "save('h.mat', 'G', '-v7')"],
  ])('%s with %j is refused by cause', async (name, options, cause) => {
    await expect(readArray(fixture(name), options)).rejects.toThrow(cause);
  });

  test('version 7.3 is told by its version field, whatever the text says', async () => {
    const bytes = fixture('scipy.mat');
    bytes.write('MATLAB 7.3');
    expect(await readArray(bytes)).toMatchObject(H);
    bytes.write('MATLAB 5.0');
    bytes.writeUInt16LE(0x0200, 124);
    await expect(readArray(bytes)).rejects.toThrow(/7\.3.*HDF5.*'-v7'/);
  });

  test('a size is judged from the header, before the damage behind it is met', async () => {
    const bytes = fixture('huge.mat').fill(0xff, 1500, 1600);
    await expect(readArray(bytes, { mostEntries: 100 })).rejects.toThrow('too large');
    await expect(readArray(bytes)).rejects.toThrow('damaged');
  });

  test('a variable that unpacks to more than its shape takes is refused', async () => {
    const small = Buffer.from(writeMat({ H: [1, 2] }));
    const swollen = Buffer.concat([small.subarray(128), Buffer.alloc(2 ** 20)]);
    swollen.writeUInt32LE(swollen.length - 8, 4);
    const packed = deflateSync(swollen);
    const tag = Buffer.from(Uint32Array.of(15, packed.length).buffer);
    const bytes = Buffer.concat([small.subarray(0, 128), tag, packed]);
    await expect(readArray(bytes)).rejects.toThrow('longer than its shape');
  });
});

describe.each(['nested.mat', 'nested.txt'])('%s', (name) => {
  const corners = async (variable) =>
    (await readArrays(fixture(name), { variable })).map(({ real }) => real.at(-1));

  test.each([
    ['pages', [120, 121]],
    ['pages{3}', [121]],
    ['runs.H', [120, 121]],
    ['runs(2).H', [121]],
    ['site.user.channel', [123, 246]],
    ['site{1}.user{:}.channel', [123, 246]],
  ])('gives the arrays of %s', async (variable, expected) => {
    expect(await corners(variable)).toEqual(expected);
  });

  test.each([
    [undefined, 'unclear'],
    ['pages{4}', 'no array of numbers named'],
    ['pages+runs.H', 'two real arrays'],
  ])('refuses the variable %s', (variable, cause) =>
    expect(corners(variable)).rejects.toThrow(cause),
  );
});

test.each([
  ...['nested.mat', 'nested.txt'].flatMap((name) => [
    [name, 'dense', '1010 0111'],
    [name, 'checks', '1010 0111'],
    [name, 'weights', '0300 2005'],
  ]),
  ...['csr.npz', 'csc.npz', 'coo.npz'].map((name) => [name, undefined, '0300 2005']),
  ['bool.npy', undefined, '1010 0111'],
])('%s gives the matrix %s', async (name, variable, expected) => {
  const { shape, rows, columns, values } = await readSparse(fixture(name), { variable });
  const full = Array.from({ length: shape[0] }, () => Array(shape[1]).fill(0));
  Array.from(values).forEach((value, i) => (full[rows[i]][columns[i]] = value));
  expect(full.map((row) => row.join('')).join(' ')).toBe(expected);
});
