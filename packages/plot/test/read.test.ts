import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, onWarning } from '@stc/core';
import { curvesToCsv, formatResults, simulate, toResults } from '@stc/sim';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readCurves } from '../src/index.js';

const pairs = (curve) => curve.points.map(({ snrDb, rate }) => [snrDb, rate]);

describe('tables as people save them', () => {
  test.each(
    Object.entries({
      plain: 'snr,fer\n-2.5,0.5\n10,0.00125\n',
      'Windows, with a byte-order mark': '\uFEFFsnr,fer\r\n-2.5,0.5\r\n10,0.00125\r\n\x1A',
      'decimal commas': 'SNR (dB);FER\n-2,5;0,5\n10;1,25E-03',
      'decimal commas without a header': '-2,5;0,5\n10;0,00125',
      'tabs and a true minus': 'SNR\tBLER\n−2.5\t0.5\n10\t0.00125',
      'aligned with spaces': '# SNR (dB)   FER\n  -2.5    5e-1\n  10   1.25e-3 # long run',
      'a title and empty rows': 'Run of 3 May,\n,\nsnr,fer\n\n-2.5,0.5\n,\n10,0.00125\n',
      percent: 'snr,FER (%)\n-2.5,50\n10,0.125',
      'full-width digits': 'snr,fer\n-２.５,0.5\n１０,0.00125',
      'a closing total': 'name,snr,fer\na,-2.5,0.5\na,10,0.00125\nTotal,7.5,0.50125',
      'a column of remarks': 'snr,mine,remark\n-2.5,0.5,quick\n10,0.00125,overnight',
      'counts in thousands': 'snr,frames,frame_errors\n-2.5,4 000,2 000\n10,"80,000",100',
      'a name in two Unicode forms': 'name,snr,fer\n\u00e9,-2.5,0.5\ne\u0301,10,0.00125',
    }),
  )('%s', (_, text) => {
    expect(readCurves(text).map(pairs)).toEqual([
      [
        [-2.5, 0.5],
        [10, 0.00125],
      ],
    ]);
  });

  test.each([
    ['snr,fer\n#DIV/0!,0.5\n10,0.1', 'line 2 has "#DIV/0!" in column "snr"'],
    ['#REF!,0.5\n10,0.1\n12,0.01', 'line 1 has "#REF!"'],
    ['snr,fer\n10,0.1\n12,7', 'line 3 has "7" in column "fer", which needs a rate from 0 to 1'],
    ['snr,frames,frame_errors\n10,2.000,5', '"2.000" in column "frames"'],
    ['snr,frames,frame_errors\n10,20,21', 'at most 20'],
    ['snr,frames\n10,100', 'gives the fer'],
    ['time,fer\n10,0.1', 'is the SNR'],
    ['1,0.1,0.2\n2,0.1,0.2', 'no header names them'],
    ['', 'no rows of numbers'],
    ['PK\x03\x04\0\0', 'Save it as CSV'],
    ['{"format":"stc-outage","version":9}', 'version 9'],
    [`snr,fer\n${'1,0.1\n'.repeat(100_001)}`, 'over 100000 points'],
  ])('refusal %#', (text, cause) => {
    const read = () => readCurves(text, { file: 'theirs.csv' });
    expect(read).toThrow(new RegExp('^Cannot plot theirs.csv: '));
    expect(read).toThrow(cause);
  });

  test('any numbers survive any separator', () => {
    const point = fc.tuple(
      fc.integer({ min: -99, max: 99 }).map((n) => n / 4),
      fc.double({ min: 1e-12, max: 1, noNaN: true }),
    );
    const points = fc.uniqueArray(point, { minLength: 1, selector: ([snr]) => snr });
    const style = fc.constantFrom([',', '.'], [';', ','], ['\t', ','], [' ', '.'], ['|', '.']);
    fc.assert(
      fc.property(points, style, (rows, [separator, mark]) => {
        const text = [['snr', 'fer'], ...rows].map((row) => row.join(separator)).join('\n');
        expect(readCurves(text.replaceAll('.', mark)).map(pairs)).toEqual([rows]);
      }),
      { seed: 1 },
    );
  });

  test('scrambled text gives curves or an InputError', () => {
    const piece = fc.constantFrom(...'snr fer | FRA Eb/N0 # , ; " \n \n 1 0.5 - { ['.split(' '));
    fc.assert(
      fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
        try {
          expect(readCurves(pieces.join('')).length).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test('a column for each curve', () => {
  expect(readCurves('Eb/N0 (dB),Golden,Silver\n10,0.1,0.2\n12,0.01,')).toMatchObject([
    { name: 'Golden', snrAs: 'ebn0', points: [{ rate: 0.1 }, { rate: 0.01 }] },
    { name: 'Silver', points: [{ rate: 0.2 }] },
  ]);
});

test('no errors in 10,000 frames give the bound 1 − 0.025^(1/10000)', () => {
  const [{ points }] = readCurves('snr,frames,frame_errors\n30,10000,0');
  expect(points[0].high).toBeCloseTo(1 - 0.025 ** 1e-4, 9);
});

test('results come back from JSON and from exported CSV, under a name like a formula', async () => {
  const scheme = { name: '=1+1', inner: 'alamouti', constellation: '4-QAM' };
  const curve = await simulate({ scheme, snrDb: [5, 40], errors: 10, maxFrames: 30 });
  expect(readCurves(formatResults(toResults([curve])))).toEqual([curve]);
  const [noisy, clean] = curve.points;
  expect(readCurves(curvesToCsv([curve]))).toMatchObject([
    {
      name: '=1+1',
      snrAs: 'rx',
      bpcu: 2,
      points: [
        { snrDb: 5, rate: noisy.fer, low: noisy.ferLow, high: noisy.ferHigh },
        { snrDb: 40, rate: 0, high: clean.ferHigh },
      ],
    },
  ]);
});

describe('AFF3CT traces', () => {
  test.each([
    '# Es/N0 | Eb/N0 || FRA | BE | FE | BER | FER || SIM_THR\n 7.01 | 4.00 || 800 | 90 | 20 | 1.1e-03 | 2.50e-02 || 4.3',
    '# Eb/N0 | FRA | FE | BE | FER | BER\n 4.00 | 800 | 20 | 90 | 2.50e-02 | 1.1e-03\n# End.',
  ])('are read by their header %#', (text) => {
    expect(readCurves(text).map(pairs)).toEqual([[[4, 0.025]]]);
    expect(readCurves(text, { measure: 'ber' }).map(pairs)).toEqual([[[4, 0.0011]]]);
  });

  test('are refused when cut short', () => {
    expect(() => readCurves('# Eb/N0 | FRA | FER\n 4.00 | 80')).toThrow('cut short');
  });

  const data = process.env.STC_PUBLIC_DATA;
  test.skipIf(!data)('from the published set are read, and meet the BPSK closed form', () => {
    const read = (file) =>
      readCurves(readFileSync(join(data, 'aff3ct', file), 'utf8'), { file, measure: 'ber' });
    onTestFinished(onWarning((message) => expect.unreachable(message)));
    for (const file of readdirSync(join(data, 'aff3ct'))) {
      expect(read(file)).toMatchObject([{ snrAs: 'ebn0' }]);
    }
    const [{ points, bpcu }] = read('rayleigh_Uncoded_K4003_BPSK.txt');
    expect([points.length, bpcu]).toEqual([31, 1]);
    for (const { snrDb, rate } of points) {
      const snr = 10 ** (snrDb / 10);
      expect(rate / (0.5 - 0.5 * Math.sqrt(snr / (1 + snr)))).toBeCloseTo(1, 0);
    }
  });
});
