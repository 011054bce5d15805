import { analyze } from '@stc/design';
import { describe, expect, it } from 'vitest';

const BRIEF = { terms: 1, eventLength: 1 };

describe('Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation"', () => {
  // Δp/δ and Δs/δ from (38) to (45); γ′(Δp) and γ′(Δs) from Table 2.
  it.each([
    ['gst-5bpcu-4s', 16, 12, '2.0', '1.4'],
    ['gst-5bpcu-16s', 16, 20, '2.0', '2.5'],
    ['gst-7bpcu-4s', 4, 3, '2.0', '1.4'],
    ['gst-7bpcu-16s', 4, 5, '2.0', '2.5'],
    ['gst-6bpcu-16s', 8, 7, '2.3', '2.0'],
    ['gst-6bpcu-64s', 8, 11, '2.3', '3.0'],
    ['gst-10bpcu-16s', 8, 7, '1.3', '1.0'],
    ['gst-10bpcu-64s', 8, 11, '1.3', '2.0'],
  ])('%s', (name, parallel, shortest, ...gains) => {
    const a = analyze(name, { ...BRIEF, effort: 0.01 });
    expect(a).toMatchObject({ rank: 2, innerDeterminant: 1 / 5, catastrophic: false });
    expect(a.levelDeterminants).toEqual([1, 2, 4, 8, 16]);
    expect(a.parallel.value * 5).toBeCloseTo(parallel, 6);
    expect(a.shortestEvent.value * 5).toBeCloseTo(shortest, 6);
    expect(a.sumBound.value * 5).toBeCloseTo(Math.min(parallel, shortest), 6);
    expect([a.gains.parallel.toFixed(1), a.gains.shortestEvent.toFixed(1)]).toEqual(gains);
    // 64-QAM has too many differences to try them all.
    expect(a.parallel.certainty).toBe(name.includes('10bpcu') ? 'limited' : 'exact');
    if (name !== 'gst-6bpcu-16s') return;
    // The paper's event has the steps 4δ, δ and 2δ.
    expect(a.minkowskiBound.value * 5).toBeCloseTo((2 + 1 + Math.SQRT2) ** 2, 6);
    expect(a.fastFading.trellis.effectiveLength).toBe(3);
    expect(a.fastFading.trellis.productDeterminant.value).toBeCloseTo(8 / 5 ** 3, 9);
    expect(a.verdict).toMatch(/^The parallel transitions limit the scheme, at determinant 8δ/);
  });
});

describe('the trellis codes on 16-QAM, against an independent search', () => {
  it.each([
    ['tarokh-16', 64, false],
    ['2d-nonlinear-16', 16, false],
    ['2d-nonlinear-32', 32, false],
    ['2d-nonlinear-64', 32, false],
    ['4d-repaired-32', 192, true],
    ['4d-repaired-64', 256, true],
  ])('%s has rank 2 and determinant %i', (name, value, invariant) => {
    const a = analyze(name, BRIEF);
    expect(a.determinant).toMatchObject({ rank: 2, value, certainty: 'exact' });
    expect(a.unitEnergyDeterminant).toBeCloseTo(value / 100, 9);
    expect(a.rotations.map((turn) => turn.invariant)).toEqual([invariant, invariant, invariant]);
  });

  // validation/4d-rank.mjs covers the other two, and the events of two steps.
  it('finds rank 1 on the parallel branches of a printed 4-D code', () => {
    const a = analyze('4d-linear-32', { ...BRIEF, rx: 3, effort: 0.001 });
    expect(a).toMatchObject({ rank: 1, rankCertainty: 'exact', diversity: 3 });
    expect(a.determinant.witness).toHaveLength(1);
    expect(a.rotations.map((turn) => turn.invariant)).toEqual([true, true, true]);
    expect(a.verdict).toMatch(/^Rank limits the scheme/);
  });
});

describe('textbook codes', () => {
  it.each([
    [4, 4.0],
    [8, 4.586],
    [16, 5.172],
    [32, 5.757],
  ])("Ungerboeck's 8-PSK code with %i states has squared free distance %f", (states, distance) => {
    const a = analyze(`ungerboeck-8psk-${states}s`, BRIEF);
    expect(a.trace.value).toBeCloseTo(distance, 3);
    expect(a.determinant.value).toBeCloseTo(distance, 3);
  });

  it.each([
    ['tarokh-4psk-4s', 4],
    ['tarokh-4psk-8s', 12],
    ['tarokh-4psk-16s', 12],
    ['tarokh-4psk-32s', 12],
    ['tarokh-8psk-8s', 2],
  ])('%s has determinant %i', (name, value) => {
    const a = analyze(name, BRIEF);
    expect(a.unitEnergyDeterminant).toBeCloseTo(value, 6);
    expect(a.determinant.certainty).toBe('exact');
  });
});
