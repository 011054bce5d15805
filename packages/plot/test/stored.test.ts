import { readFileSync } from 'node:fs';
import { onWarning } from '@stc/core';
import { curvesToCsv } from '@stc/results';
import { simulate } from '@stc/sim';
import { describe, expect, test } from 'vitest';
import { compareCurves, curvesToSvg, readCurves } from '../src/index.js';
import { textsOf } from './support/svg.js';

/** Each curve of a fixture or a text as its label and `SNR:rate` for each point, with the warnings. */
function read(source: string, options = {}) {
  const file = source.includes('\n') ? undefined : source;
  const text = file ? readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8') : source;
  const warnings: string[] = [];
  const stop = onWarning((message) => warnings.push(message));
  try {
    const curves = readCurves(text, { file, ...options });
    const { crossings } = compareCurves(curves, { gainAt: 1 });
    const shown = curves.map(({ points }, i) =>
      [crossings[i].label, ...points.map(({ snrDb, rate }) => `${snrDb}:${rate}`)].join(' '),
    );
    return { curves, shown, warnings };
  } finally {
    stop();
  }
}

describe('curves as people store them', () => {
  test.each([
    ['pairs.csv', 'fer', ['pairs 18:0.1 21:0.01', 'pairs (2) 15:0.1 18:0.01']],
    [
      'digitizer.csv',
      'fer',
      ['coded 8.1:0.31 11:0.074 14.2:0.0098 17.1:0.0008', 'uncoded 10.2:0.52 14.1:0.11 18.3:0.012'],
    ],
    [
      'by-detector.csv',
      'ber',
      ['by-detector, ZF 0:0.21 10:0.044 20:0.005', 'by-detector, ML 0:0.15 10:0.01 20:0.0002'],
    ],
    ['intervals.csv', 'ber', ['ZF 0:0.21 10:0.044 20:0.005']],
    ['linear.csv', 'fer', ['linear 10:0.1 20:0.01 30:0.001']],
    ['sionna-table.txt', 'ber', ['sionna-table 0:0.1 4:0.001 8:0']],
    ['aff3ct-short-row.txt', 'fer', ['two runs pasted together 2:0.1 3:0.01 4:0.001']],
    ['SNR,FER,SNR.1,FER.1\n1,0.1,5,0.2', 'fer', ['curve 1:0.1', '1 5:0.2']],
    ['snr_a,snr_b,fer_a,fer_b\n1,5,0.1,0.2', 'fer', ['a 1:0.1', 'b 5:0.2']],
    ['FER a,SNR,FER b,SNR\n0.1,1,0.2,5', 'fer', ['a 1:0.1', 'b 5:0.2']],
    ['snr_lin,snr_db,fer\n100,20,0.1', 'fer', ['curve 20:0.1']],
    [',b,,a\nY,X,Y,X\n0.1,1,0.2,5', 'fer', ['b 1:0.1', 'a 5:0.2']],
    [
      'Run 3 of 12\n\x1b[32mEb/N0 | block errors | num blocks\x1b[0m\n1 | 5 | 50',
      'fer',
      ['curve 1:0.1'],
    ],
    ['snr,FER_percent\n1,0.5', 'fer', ['curve 1:0.005']],
    ['snr,BLER%\n1,0.5', 'fer', ['curve 1:0.005']],
    ['snr,fer\nlinear,%\n100,10', 'fer', ['curve 20:0.1']],
    [',ZF,,ML\nsnr,fer,ber,fer,ber\n1,0.4,0.3,0.2,0.1', 'ber', ['ZF 1:0.3', 'ML 1:0.1']],
    [
      'ZF\nsnr,fer\n1,0.4\n2,0.3\nML\n1,0.2\n2,0.1',
      'fer',
      ['curve, ZF 1:0.4 2:0.3', 'curve, ML 1:0.2 2:0.1'],
    ],
    ['snr,fer\n1,0.4\n# paused\nsnr,fer\n2,0.3', 'fer', ['curve 1:0.4 2:0.3']],
    ['nt,snr,fer\n2,1,0.4\n4,1,0.3', 'fer', ['curve, nt=2 1:0.4', 'curve, nt=4 1:0.3']],
    ...['method', 'note', 'rate'].map((name) => [
      `${name},snr,fer\nA,1,0.4\nA,2,0.3\nB,3,0.2\nB,4,0.1`,
      'fer',
      ['curve, A 1:0.4 2:0.3', 'curve, B 3:0.2 4:0.1'],
    ]),
    [
      'nt,snr,fer\n2,1,0.4\n2,3,0.3\n4,2,0.2\n4,4,0.1',
      'fer',
      ['curve, nt=2 1:0.4 3:0.3', 'curve, nt=4 2:0.2 4:0.1'],
    ],
    ['snr,fer\n1,0.4\nML\n2,0.3', 'fer', ['curve, no title 1:0.4', 'curve, ML 2:0.3']],
    ['snr,BER max-log,BER upper bound\n1,0.1,0.2', 'ber', ['max-log 1:0.1', 'upper bound 1:0.2']],
    [',snr,fer\n0,5,0.1\n1,6,0.01', 'fer', ['curve 5:0.1 6:0.01']],
  ])('%j is read without a warning', (source, measure, shown) => {
    expect(read(source, { measure })).toMatchObject({ shown, warnings: [] });
  });

  test.each([
    ['intervals.csv'],
    ['snr,ber,ci_low,ci_high\n0,0.21,0.19,0.23'],
    ['snrDb,berLow,ber,berHigh\n0,0.19,0.21,0.23'],
    ['snr,ZF,ZF 95% CI lower,ZF 95% CI upper\n0,0.21,0.19,0.23'],
  ])('%j has one curve with its interval', (source) => {
    const { curves, warnings } = read(source, { measure: 'ber' });
    expect([curves.length, warnings]).toEqual([1, []]);
    expect(curves[0].points[0]).toEqual({ snrDb: 0, rate: 0.21, low: 0.19, high: 0.23 });
  });

  test("Sionna's counts give intervals, and a bound where there are no errors", () => {
    const [{ points }] = read('sionna-table.txt').curves;
    // Clopper and Pearson's interval for 100 in 10,000, by SciPy.
    expect(points[1]).toMatchObject({
      low: expect.closeTo(0.008144, 6),
      high: expect.closeTo(0.01215, 5),
    });
    expect(points[2]).toMatchObject({ rate: 0, high: expect.closeTo(3.688e-4, 7) });
  });
});

describe('what is not understood is named, with the way to settle it', () => {
  test.each([
    ['snr,fer,theory\n1,0.1,0.2', 'theory=fer', ['curve 1:0.1', 'theory 1:0.2']],
    ['snr,fer,n\n1,0.1,2\n2,0.2,4', 'n=setting', ['curve, n=2 1:0.1', 'curve, n=4 2:0.2']],
    ['snr,fer,fer_std\n1,0.1,0.01', 'fer_std=ignore', ['curve 1:0.1']],
    ['snr,fer,fer_ci99_low\n1,0.1,0.01', 'fer_ci99_low=ignore', ['curve 1:0.1']],
    ['snr,fer,FER (x1e-3)\n1,0.1,0.2', '3=ignore', ['curve 1:0.1']],
    ['SNR (total),fer\n1,0.1', '1=ebn0', ['curve 1:0.1']],
  ])('%j brings a warning until %s', (text, readAs, shown) => {
    expect(read(text).warnings).toEqual([expect.stringContaining(`\`readAs: ${readAs}\``)]);
    expect(read(text, { readAs: [readAs] })).toMatchObject({ shown, warnings: [] });
  });

  test.each([
    ['gamma,fer\n1,0.1', ['gamma=snr']],
    ['1,0.1,7', ['1=snr', '2=fer', '3=ignore']],
  ])('%j is refused until %j', (text, readAs) => {
    expect(() => read(`${text}\n`)).toThrow(`\`readAs: ${readAs[0]}\``);
    expect(read(`${text}\n`, { readAs })).toMatchObject({
      shown: [expect.stringMatching(/ 1:0.1$/)],
      warnings: [],
    });
  });

  test.each([
    ['snr,fer\n1,0.4\n2,0.3\n1,0.2', {}, 'line 4 repeats an SNR'],
    ['snr,fer\n1,0.4', { readAs: ['Pe=ber'] }, 'no column "Pe"'],
  ])('%j brings a warning', (text, options, warning) => {
    expect(read(text, options).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['snr,fer,fer_low,fer_high\n1,0.1,0.01,0.02', 'a bound above the rate'],
    ['snr a b\n1 0.4 0.5\n2 0.3', 'line 3 has 2 cells under 3 names'],
    ['SNR (linear);fer\n10;0,4\n1.000;0,3', 'thousands or decimals'],
    ['snr,fer\n10,0.1\n1000,0.01', 'readAs: snr=snr_linear'],
    ['snr,log10(FER)\n1,0', 'gives the fer'],
    ['SNR (linear),fer\n0,0.5', 'a ratio above 0'],
  ])('%j is refused', (text, cause) => expect(() => read(text)).toThrow(cause));
});

test('a table with only bit errors is drawn as that', () => {
  const { curves } = read('snr,ber\n1,0.1\n2,0.01');
  expect(textsOf(curvesToSvg(curves))).toContain('Bit error rate');
});

test('an Eb/N0 that release 0.2 exported is moved to the true rate', () => {
  const table = 'scheme,snr_db,fer,effective_errors,bpcu,rate,snr_as\na,10,0.1,5,4,2,ebn0';
  expect(read(table).curves).toMatchObject([
    { rate: 2, points: [{ snrDb: expect.closeTo(13.0103, 4) }] },
  ]);
});

test('two set-ups in one exported table stay two curves, and the legend tells them apart', async () => {
  const run = (pilots: number, snrDb: number[]) =>
    simulate({
      scheme: 'golden-4bpcu',
      channel: `slow:pilots=${pilots}`,
      snrDb,
      frameLength: 20,
      errors: 5,
    });
  const results = [await run(2, [14, 16]), await run(8, [18, 20])];
  const { curves, warnings } = read(curvesToCsv(results));
  expect([curves.map(({ points }) => points.length), warnings]).toEqual([[2, 2], []]);
  for (const drawn of [curves, results]) {
    expect(textsOf(curvesToSvg(drawn))).toEqual(
      expect.arrayContaining(['golden-4bpcu, pilots=2', 'golden-4bpcu, pilots=8']),
    );
  }
});

test('the Eb/N0 of an outage file of release 0.2 pays for its prefix', () => {
  const text = readFileSync(new URL('fixtures/outage-0.2.json', import.meta.url), 'utf8');
  // A prefix of 40 samples on 256 subcarriers.
  const shift = 10 * Math.log10(296 / 256);
  expect(readCurves(text)[0].points).toEqual([
    { snrDb: expect.closeTo(shift, 2), rate: 0.15814917127071823 },
    { snrDb: expect.closeTo(2 + shift, 2), rate: 0.01691988950276243 },
  ]);
});
