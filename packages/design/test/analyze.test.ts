import { buildScheme } from '@stc/catalog';
import { defineScheme, tableSignals } from '@stc/codec';
import { InputError, randomStream } from '@stc/core';
import { analyze, formatAnalysis, formatComparison } from '@stc/design';
import { poly2trellis, tableTrellis } from '@stc/trellis';
import { describe, expect, it } from 'vitest';

/** A binary code of rate 1/2 on BPSK, whose squared distances are 4 times the Hamming distances. */
function binary(length: number, generators: string[]) {
  const subsets = [0, 1, 2, 3].map((label) => [[[1 - (label & 2), 1 - 2 * (label & 1)]]]);
  return defineScheme({
    trellis: poly2trellis([length], [generators]),
    signals: tableSignals(subsets),
  });
}

describe('closed forms', () => {
  it('gives the weights of the (171, 133) code: 11, 38 and 193 paths at 10, 12 and 14', () => {
    const { spectrum, fastFading } = analyze(binary(7, ['171', '133']), { eventLength: 40 });
    expect(spectrum.lines.map(({ product, multiplicity }) => [product / 4, multiplicity])).toEqual([
      [10, 11],
      [12, 38],
      [14, 193],
    ]);
    expect(spectrum.anyLength).toBe(true);
    expect(fastFading.effectiveLength).toBe(6);
  });

  it('says when longer events would add to the spectrum', () => {
    // The (7, 5) code has two paths of weight 6, of 4 and 5 steps.
    const { spectrum } = analyze(binary(3, ['7', '5']), { terms: 2, eventLength: 4 });
    expect(spectrum).toMatchObject({
      anyLength: false,
      lines: [{}, { product: 24, multiplicity: 1 }],
    });
  });

  it('finds the rank and determinant with more than two antennas', () => {
    const diagonal = (...values) => [
      values.map((value, r) => values.map((_, c) => (r === c ? value : 0))),
    ];
    const between = (...subsets) =>
      analyze(
        defineScheme({
          trellis: buildScheme('alamouti-bpsk').trellis,
          signals: tableSignals([subsets.flat()]),
        }),
      );
    expect(between(diagonal(1, 1, 1), diagonal(2, 3, 4)).determinant).toMatchObject({
      rank: 3,
      value: 36,
    });
    expect(between(diagonal(1, 1, 1), diagonal(1, 3, 4)).determinant).toMatchObject({
      rank: 2,
      value: 0,
      product: 36,
    });
  });
});

describe('what limits a scheme', () => {
  it('names a catastrophic encoder, and still ends', () => {
    // 1 + D and 1 + D² share a factor.
    const a = analyze(binary(3, ['6', '5']));
    expect([a.catastrophic, a.trace.value]).toEqual([true, 16]);
    expect(a.verdict).toMatch(/^The encoder is catastrophic/);
  });

  it('gives a witness and says so when the work runs out', () => {
    const a = analyze('2d-nonlinear-32', { effort: 1e-4 });
    expect(a.determinant.certainty).toBe('limited');
    expect(a.determinant.value).toBeGreaterThanOrEqual(32);
    expect(a.determinant.witness.length).toBeGreaterThan(1);
    expect(formatAnalysis(a)).toMatch(/least determinant.*limited search[^]*ran out of work/);
    expect(formatComparison([a])).toContain(`≤ ${a.determinant.value}`);
    expect(formatComparison([a], 'csv')).toMatch(/,(rank )?determinant,$/);
  });

  it('leaves out what a large nonlinear trellis does not let it tell', () => {
    const random = randomStream(1);
    const table = (entry) =>
      Array.from({ length: 4096 }, (_, state) => [2 * state, 2 * state + 1].map(entry));
    const [next, label] = [table((b) => b % 4096), table(() => Math.floor(4 * random.uniform()))];
    const scheme = { ...binary(3, ['7', '5']), trellis: tableTrellis({ next, label }) };
    const a = analyze(scheme, { terms: 1, eventLength: 1 });
    expect([a.determinant.certainty, a.catastrophic]).toEqual(['limited', undefined]);
    expect(formatAnalysis(a)).toMatch(/too large to tell if it is catastrophic/);
  });

  it('takes one path as sent where the pairs are too many', () => {
    // Odenwalder's and Larsen's tables give this code a free distance of 15.
    const a = analyze(binary(12, ['4335', '5723']), { terms: 1, eventLength: 1 });
    expect(a.trace).toMatchObject({ value: 60, certainty: 'limited' });
    expect(a.notes.join()).toMatch(/only the path of zero inputs/);
  });
});

describe('tables', () => {
  const named = (scheme) => [{ ...analyze('alamouti-4qam'), scheme }];

  it('keeps a name as text', () => {
    expect(formatComparison(named('=1+1,"a"'), 'csv').split('\n')[1]).toMatch(
      /^"'=1\+1,""a""",2,1,/,
    );
    expect(formatComparison(named('a_b & 5%\\'), 'latex')).toContain(
      '{a\\_b \\& 5\\%\\textbackslash{}} & $2$',
    );
  });

  it('has as many cells as headings', () => {
    const analyses = [analyze('alamouti-4qam'), analyze('tarokh-4psk-4s')];
    const widths = formatComparison(analyses, 'csv')
      .split('\n')
      .map((line) => line.split(',').length);
    expect(widths).toEqual([widths[0], widths[0], widths[0]]);
  });
});

it.each([
  [() => analyze('alamouti-4qam', { terms: 0 }), /spectrum terms/],
  [() => analyze('alamouti-4qam', { effort: NaN }), /effort/],
  [() => analyze({}), /takes a scheme/],
  [() => formatComparison([], 'html'), /"text", "csv" or "latex"/],
])('refuses bad input: %#', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
