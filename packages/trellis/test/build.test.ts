import {
  convolutionalCode,
  fromMatlabTrellis,
  poly2trellis,
  ringConvolutional,
  tableTrellis,
  toMatlabTrellis,
  type MatlabTrellis,
} from '@stc/trellis';
import { describe, expect, it } from 'vitest';
import { bitsOf, fixture, range, refusal } from './support.js';

interface OctaveCase extends MatlabTrellis {
  constraintLengths: number[];
  generators: string[][];
  feedback: string[] | null;
  input: string;
  encoded: string;
}

describe('poly2trellis', () => {
  const { trellises } = fixture<{ trellises: OctaveCase[] }>('conv.json');

  it.each(trellises)('equals Octave for $generators, feedback $feedback', (octave) => {
    const trellis = poly2trellis(octave.constraintLengths, octave.generators, octave.feedback);
    expect(octave).toMatchObject(toMatlabTrellis(trellis));
    expect(fromMatlabTrellis(octave)).toEqual(trellis);
    const sent = convolutionalCode(trellis, { tail: false }).encode(bitsOf(octave.input));
    expect(sent.join('')).toBe(octave.encoded);
  });

  it('reads numbers, strings, flat and nested lists alike', () => {
    const trellis = poly2trellis(7, [171, 133]);
    expect(poly2trellis([7], [['171', '133']])).toEqual(trellis);
    expect(poly2trellis(7, ['0171', '0o133'])).toEqual(trellis);
    expect(poly2trellis(3, [7, 5], 7)).toEqual(poly2trellis([3], [['7', '5']], ['7']));
  });

  it('taps the current input with the top bit: the impulse response spells 171 and 133', () => {
    const sent = convolutionalCode(poly2trellis(7, [171, 133])).encode([1]);
    expect(range(7).map((t) => 2 * sent[2 * t] + sent[2 * t + 1])).toEqual([3, 2, 3, 3, 0, 1, 3]);
  });

  it('reads 13 and 15 as octal', () => {
    const { outputs } = toMatlabTrellis(poly2trellis(4, [13, 15]));
    expect(outputs.map((row) => row[0])).toEqual([0, 3, 2, 1, 1, 2, 3, 0]);
  });

  it.each([
    [() => poly2trellis(4, [13, '18']), /octal.*"18"/],
    [() => poly2trellis(4, [13, 1.5]), /octal/],
    [() => poly2trellis(3, [171, 133]), /171 has 7 bits.*length 3/],
    [() => poly2trellis([3, 3], [7, 5]), /one row of generators/],
    [() => poly2trellis([3, 3], [[7, 5], [7]]), /one numeral for each output/],
    [() => poly2trellis(3, []), /list of octal/],
    [() => poly2trellis(3, [7, 5], 3), /must tap the current input/],
    [() => poly2trellis(3, [7, 5], [7, 7]), /one feedback polynomial/],
    [() => poly2trellis(40, [7, 5]), /constraint length.*1 to 17/],
    [() => poly2trellis([17, 17], [[7], [5]]), /states.*65536/],
  ])('refuses bad input %#', (call, words) => expect(call).toThrow(refusal(words)));
});

describe('ringConvolutional', () => {
  type Figure = { outgoing: string[]; incoming: string[] };
  const journal = fixture<Record<string, Figure>>('journal-labels.json');

  it.each([
    ['figure11', '1+D^2'],
    ['figure12', '1+D^3'],
  ])('has the labels of %s of Hong, Viterbo and Belfiore', (figure, third) => {
    const { states, next, label } = ringConvolutional(4, ['D', 'D^2', third]);
    const row = (keep: (branch: number) => boolean): string =>
      range(4 * states)
        .filter(keep)
        .map((branch) => label[branch].toString(4).padStart(3, '0'))
        .join(' ');
    expect({
      outgoing: range(states).map((state) => row((branch) => branch >> 2 === state)),
      incoming: range(states).map((state) => row((branch) => next[branch] === state)),
    }).toEqual(journal[figure]);
  });

  it('reads every spelling of a polynomial alike', () => {
    const trellis = ringConvolutional(4, ['1', '2D+3D^2']);
    expect(trellis.states).toBe(16);
    expect(ringConvolutional(4, [1, '3 D² + 2*D'])).toEqual(trellis);
    expect(ringConvolutional(4, ['100', '023'])).toEqual(trellis);
    expect(ringConvolutional(4, [[1], [0, 2, 3, 0]])).toEqual(trellis);
    expect(ringConvolutional(4, [['1', '023']])).toEqual(trellis);
  });

  it.each([2, 3, 5])('with two inputs equals convolution mod %i', (m) => {
    const taps = [
      [
        [1, 1, 1],
        [0, m - 1],
      ],
      [[0, 1], [1]],
    ];
    const { next, label, inputs, states } = ringConvolutional(m, taps);
    expect(states).toBe(m ** 3);
    const message = [range(40).map((t) => (t * t + 1) % m), range(40).map((t) => (t >> 1) % m)];
    const output = (j: number, t: number): number =>
      [0, 1]
        .flatMap((i) => taps[i][j].map((tap, delay) => tap * (message[i][t - delay] ?? 0)))
        .reduce((sum, term) => (sum + term) % m, 0);
    for (let t = 0, state = 0; t < 40; t++) {
      const branch = state * inputs + m * message[0][t] + message[1][t];
      expect(label[branch]).toBe(m * output(0, t) + output(1, t));
      state = next[branch];
      expect(state % m).toBe(message[0][t]);
    }
  });

  it.each([
    [() => ringConvolutional(4, ['1+X']), /not a polynomial/],
    [() => ringConvolutional(4, ['14']), /coefficient.*0 to 3/],
    [() => ringConvolutional(4, [12]), /as text/],
    [() => ringConvolutional(4, ['D^9']), /states/],
    [() => ringConvolutional(4, ['D^999999999']), /power of D/],
    [() => ringConvolutional(4, [['D', '1'], ['D']]), /same number/],
    [() => ringConvolutional(1, ['D']), /modulus/],
    [() => ringConvolutional(4, []), /list of polynomials/],
  ])('refuses bad input %#', (call, words) => expect(call).toThrow(refusal(words)));
});

describe('tableTrellis', () => {
  it('keeps parallel branches, and counts the labels', () => {
    const trellis = tableTrellis({ next: [[0, 0]], label: [[0, 6]] });
    expect(trellis).toMatchObject({ states: 1, inputs: 2, labels: 7, label: Int32Array.of(0, 6) });
  });

  it.each([
    [{ next: [[0, 1]], label: [[0, 1]] }, /next state of state 0, input 1.*0 to 0/],
    [{ next: [[0]], label: [[4]], labels: 4 }, /label of state 0/],
    [{ next: [[0]], label: [[NaN]] }, /label of state 0/],
    [{ next: [[0, 1], [0]], label: [[0]] }, /Row 1 of "next"/],
    [{ next: [[0], [0]], label: [[0]] }, /1 rows for 2 states/],
    [{ next: [], label: [] }, /list of rows/],
  ])('refuses bad tables %#', (tables, words) => {
    expect(() => tableTrellis(tables)).toThrow(refusal(words));
  });
});
