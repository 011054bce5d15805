import { readFileSync } from 'node:fs';
import { measured, readMeasurements } from '@stc/channel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawGains, inputError, shapeOf } from './support.js';

const fixture = (name: string): Buffer =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url));

async function read(source: string | Uint8Array, options = {}) {
  const { rx, tx, gains } = await readMeasurements(Buffer.from(source), options);
  return { rx, tx, gains };
}

// NumPy 2.4 wrote the fixtures from (arange(1, 13) + 1j * arange(101, 113)).reshape(2, 2, 3) / 4.
const SAVED = {
  rx: 2,
  tx: 3,
  gains: Float64Array.from({ length: 24 }, (_, i) => (1 + (i >> 1) + 100 * (i & 1)) / 4),
};

describe('.npy', () => {
  it.each(['complex128', 'complex64-fortran', 'pairs-fortran', 'big-endian'])(
    'reads %s',
    async (name) => {
      expect(await read(fixture(`${name}.npy`))).toEqual(SAVED);
    },
  );

  it('reads one real matrix', async () => {
    const { gains } = await read(fixture('one-real-matrix.npy'));
    expect(gains).toEqual(Float64Array.of(1, 0, 2, 0, 3, 0, 4, 0));
  });

  it('refuses a file that is cut at any byte', async () => {
    const whole = fixture('complex128.npy');
    for (let end = 0; end < whole.length; end++) {
      await expect(read(whole.subarray(0, end), { file: 'h.npy' })).rejects.toThrow('truncated');
    }
  });

  it('names other faults', async () => {
    await expect(read(fixture('flat.npy'))).rejects.toThrow('shape (12, 4)');
    const holed = fixture('complex128.npy');
    holed.writeDoubleLE(NaN, holed.length - 8);
    await expect(read(holed)).rejects.toThrow(/Matrix 1.*NaN/);
  });
});

describe('CSV', () => {
  const clean = '0.5+1.5j,-2j,3,1e-1-1j\n1+1j,2.5+2j,-3.5-3j,4+0j\n';
  const gains = Float64Array.of(0.5, 1.5, 0, -2, 3, 0, 0.1, -1, 1, 1, 2.5, 2, -3.5, -3, 4, 0);
  const german = clean.replaceAll(',', ';').replaceAll('.', ',');
  const pairs = '0.5,1.5,0,-2,3,0,0.1,-1\n1,1,2.5,2,-3.5,-3,4,0';

  it.each(
    Object.entries({
      clean,
      semicolons: clean.replaceAll(',', ';'),
      'decimal commas': german,
      'quoted decimal commas': german.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
      'tabs and decimal commas': german.replaceAll(';', '\t'),
      'spaces and decimal commas': german.replaceAll(';', '  '),
      'i for j': clean.replaceAll('j', 'i'),
      'a title': `Hall 3, run 12; 2x2 at 5.2 GHz\n${clean}`,
      'a title with numbers': `Run,12,2024\nh11,h12,h21,h22\n${clean}`,
      'blank rows': `\n${clean.replace('\n', '\n\n,,,\n')}\n`,
      'a mark, CRLF and comments': `\uFEFF# gains\r\n${clean.replaceAll('\n', ', # seen\r\n')}`,
      'MATLAB display':
        '  0.5 + 1.5i   0 - 2i   3 + 0i   0.1 - 1i\n 1 + 1i  2.5 + 2i  -3.5 - 3i  4 + 0i',
      pandas: ',0,1,2,3\n0,(0.5+1.5j),-2j,(3+0j),(0.1-1j)\n1,(1+1j),(2.5+2j),(-3.5-3j),(4+0j)',
      'real pairs': pairs,
      'real pairs with decimal commas': pairs.replaceAll(',', ';').replaceAll('.', ','),
      'columns named in another order':
        'time,h11,h21,h12,h22\n0,0.5+1.5j,3,-2j,0.1-j\n1,1+j,-3.5-3j,2.5+2j,4',
      'named parts':
        'Re(h00),Re(h01),Re(h10),Re(h11),h00_im,h01_im,h10_im,h11_im\n0.5,0,3,0.1,1.5,-2,0,-1\n1,2.5,-3.5,4,1,2,-3,0',
    }),
  )('reads a file with %s', async (_, text) => {
    expect(await read(text)).toEqual({ rx: 2, tx: 2, gains });
  });

  it('reads numpy.savetxt', async () => {
    expect(await read(fixture('savetxt.txt'))).toEqual(SAVED);
  });

  it('reads back any numbers, in either convention', async () => {
    const value = fc.double({ noNaN: true, min: -1e30, max: 1e30 }).map((x) => x + 0);
    const rows = fc.array(fc.array(value, { minLength: 4, maxLength: 4 }), { minLength: 1 });
    const property = fc.asyncProperty(rows, fc.boolean(), async (numbers, commas) => {
      const text = numbers.map(([a, b, c, d]) => `${a}+${b}j;${c}+${d}j`).join('\n');
      const { gains } = await read(commas ? text.replaceAll('.', ',') : text.replaceAll(';', ','));
      expect(Array.from(gains)).toEqual(numbers.flat());
    });
    await fc.assert(property, { seed: 1 });
  });

  it.each([
    ['', /No line holds numbers/],
    [`${clean}1j,2j`, /Line 3 has 2 cells, but line 1 has 4/],
    [clean.replace('-2j', '-2k'), /Line 1, column 2.*"-2k"/],
    [clean.replace('-2j', ''), /Line 1, column 2.*empty cell/],
    [`nan,nan,nan,nan\n${clean}`, /Line 1, column 1.*"nan"/],
    [clean.replace('-2j', '1e999'), /Line 1, column 2/],
    [german.replaceAll(';', ','), /Line/],
    ['0.5,(0.2),1,2', /Line 1, column 2.*"\(0.2\)"/],
    [`${clean}#DIV/0!,1j,2j,3j`, /Line 3, column 1.*"#DIV\/0!"/],
    [`#N/A,#N/A,#N/A,#N/A\n${clean}`, /Line 1, column 1.*"#N\/A"/],
    ['h11_re,h11_im\nlost,0.1\n1,2', /Line 2, column 1.*"lost"/],
    ['1j,2j,3j', /3 complex numbers.*2 receive antennas/],
    ['h11,h12,h22\n1,2,3', /must name h21/],
    ['re11,re12,im11\n1,2,3', /must name h12/],
    ['a_re,b_re,a_im,b_im\n1,2,3,4', /real and imaginary/],
    ['h11_mag,h11_phase,h21_mag,h21_phase\n1,2,3,4', /h11_mag/],
    ['path,h11,h21\n0,1j,2j\n1,3j,4j', /one path of it/],
    ['time,a,b,c,d\n0,1j,2j,3j,4j', /column "time"/],
  ])('refuses %j by cause', async (text, message) => {
    await expect(read(text)).rejects.toThrow(inputError(message));
  });
});

describe('replay', () => {
  const three = { rx: 1, tx: 1, gains: [1, 0, 2, 0, 3, 0] };
  const firstParts = (frames: Float64Array[]): number[] =>
    frames.flatMap((h) => [...h].filter((_, i) => i % 2 === 0));

  it('takes the matrices in order, and starts over', () => {
    const slow = measured(three, { normalize: false });
    expect(firstParts(drawGains(slow, shapeOf(1, 4), 4))).toEqual([1, 2, 3, 1]);
    const fast = measured(three, { normalize: false, fading: 'fast' });
    expect(firstParts(drawGains(fast, shapeOf(1, 4, 2), 3))).toEqual([1, 2, 3, 1, 2, 3]);
  });

  it('scales all matrices by one factor', () => {
    firstParts(drawGains(measured(three), shapeOf(1, 1), 3)).forEach((value, i) =>
      expect(value).toBeCloseTo((i + 1) / Math.sqrt(14 / 3), 14),
    );
  });

  it('refuses matrices that do not fit', () => {
    expect(() => measured(SAVED).open(shapeOf(2, 4))).toThrow(inputError(/2 × 3.*sent from 2/));
    expect(() => measured({ ...three, tx: 2 })).toThrow(inputError(/whole matrices/));
    expect(() => measured({ ...three, gains: [0, 0] })).toThrow(inputError(/are 0/));
  });
});
