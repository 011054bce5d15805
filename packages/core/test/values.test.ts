import { Matrix } from 'ml-matrix';
import { expect, it } from 'vitest';
import { complex, packBits, unpackBits } from '../src/index.js';
import { complexMatrix, nearestName, toSamples } from '../src/internal/index.js';

it('packs the first bit into the top of the first byte', () => {
  const bits = [1, 0, 1, 0, 0, 1, 0, 1, 1];
  expect([...packBits(bits)]).toEqual([0xa5, 0x80]);
  expect([...unpackBits(Uint8Array.of(0xa5, 0xff), 9)]).toEqual(bits);
  expect(() => packBits([0, -1])).toThrow(/entry 1 is -1/);
});

it('does complex arithmetic', () => {
  expect(complex(1, 2).times([3, -1])).toEqual(complex(5, 5));
  expect(complex(5, 5).over({ re: 1, im: 1 }).minus(1)).toEqual(complex(4, 0));
});

it('reads matrices in every form, and lays codewords out by channel use', () => {
  const matrix = complexMatrix([
    [1, [2, 3]],
    [{ re: 4, im: 5 }, 6],
  ]);
  expect([...matrix.data]).toEqual([1, 0, 2, 3, 4, 5, 6, 0]);
  expect([...toSamples(matrix)]).toEqual([1, 0, 4, 5, 2, 3, 6, 0]);
  expect([...complexMatrix(new Matrix([[1, 2]])).data]).toEqual([1, 0, 2, 0]);
  expect(() => complexMatrix([[1, '2']])).toThrow(/row 0, column 1/);
});

it('suggests the nearest name', () => {
  expect(nearestName('gloden-6bpcu', ['silver-6bpcu', 'golden-8bpcu', 'golden-6bpcu'])).toBe(
    'golden-6bpcu',
  );
});
