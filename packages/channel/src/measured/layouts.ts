import { InputError, LIMITS } from '@stc/core';
import type { FoundArray } from '@stc/formats';
import { fitAxes, lengthOf, shapeText, sizeText, type Axes } from './axes.js';

/** A way in which people store channels. One that is not common for a file is only suggested. */
type Layout = readonly [names: string, origin: string, isCommon: boolean];

/** Names of variables that speak of paths, and of Intel's tool. They can only cause a refusal. */
const PATHS = /coeff|cir(?!c)|path|taps?\b/i;
const INTEL = /csi/i;

/** The layouts that have as many axes as `shape`. A cell holds a few matrices, as MATLAB's pages. */
function layoutsFor(shape: readonly number[], array: FoundArray, isCell: boolean): Layout[] {
  const { format, variable = '' } = array;
  const isMatlab = format === 'mat' || format === 'octave';
  const [first, second, third] = shape;
  if (shape.length < 2) return [];
  if (shape.length === 2) {
    const isRows = isMatlab && !isCell && second >= 4 && first !== second && first > 1;
    return [
      ['rx/tx', 'one matrix', true],
      ['n/rx+tx', 'a matrix on each row, by rows', isRows],
      ['n/tx+rx', 'a matrix on each row, by columns', isRows],
    ];
  }
  const n = (count: number): string => 'n/'.repeat(count);
  const stack = (isCommon: boolean): Layout => [
    `${n(shape.length - 2)}rx/tx`,
    'as NumPy stacks matrices',
    isCommon && !isCell,
  ];
  const pages = (isCommon: boolean): Layout => [
    `rx/tx${'/n'.repeat(shape.length - 2)}`,
    'as MATLAB stacks matrices',
    isCommon,
  ];
  const quadriga = (isCommon: boolean): Layout => [
    `rx/tx/path${'/n'.repeat(shape.length - 3)}`,
    "QuaDRiGa's coefficients",
    isCommon,
  ];
  if (shape.length === 3) {
    // Either program may write the other's order. People store one matrix, or more than a few, and
    // a wrong count of transmit antennas would not pass the scheme.
    const isStack = first >= Math.max(second, third);
    const isPages = !isStack && first > 1 && second === third;
    return [
      stack(!isMatlab || isStack),
      pages(isMatlab || isPages),
      quadriga(PATHS.test(variable)),
      ['tx/rx/n', "Intel's CSI tool", INTEL.test(variable)],
    ];
  }
  if (shape.length <= 5) {
    const users = n(shape.length - 3);
    const isToolbox = shape.length === 4 && !isCell && (isMatlab || second === 1);
    return [
      stack(true),
      [`${users}path/tx/rx`, "MATLAB's MIMOChannel", isToolbox],
      pages(isMatlab),
      quadriga(isMatlab),
      [`${users}rx/tx/n`, "DeepMIMO's subcarriers", !isCell && second > 1],
      [`${users}rx/tx/path`, "DeepMIMO's paths", !isCell && second > 1],
    ];
  }
  if (shape.length === 6) {
    return [
      ['n/rx/n/tx/n/n', "Sionna RT's frequency response", true],
      ['n/rx/n/tx/path/n', "Sionna RT's impulse response", true],
      stack(false),
    ];
  }
  return [
    ['n/n/rx/n/tx/path/n', "Sionna's impulse response", shape.length === 7],
    ['n/n/rx/n/tx/n/n', "Sionna's OFDM channel", shape.length === 7],
    ['n/n/rx/n/tx/n/path', "Sionna's time channel", false],
    stack(shape.length > 7),
  ];
}

/** Axes of length 1 may go by any name. */
const keyOf = (axes: Axes): string => JSON.stringify(axes.filter(({ length }) => length > 1));

/**
 * The layout of an array whose axes were not named, if its shape has just one common meaning. `rx`,
 * if given, rules out those with another number of receive antennas.
 */
export function onlyLayout(array: FoundArray, isCell: boolean, rx?: number): string {
  const { shape, imaginary } = array;
  // A real array of over three axes must hold the two parts of each gain in its last.
  const part = !imaginary && shape.length > 3 ? '/part' : '';
  const fitting = layoutsFor(part ? shape.slice(0, -1) : shape, array, isCell).flatMap(
    ([names, origin, isCommon]) => {
      const axes = fitAxes(array, names + part, rx);
      return typeof axes === 'string' ? [] : { names: names + part, origin, isCommon, axes };
    },
  );
  const distinct = (fits: typeof fitting): typeof fitting =>
    fits.filter((one, i) => i === fits.findIndex(({ axes }) => keyOf(axes) === keyOf(one.axes)));
  const common = fitting.filter(({ isCommon }) => isCommon);
  const agreeing = common.filter(({ axes }) => lengthOf(axes, 'rx') === rx);
  const meanings = distinct(agreeing.length > 0 ? agreeing : common);
  if (meanings.length === 1) return meanings[0].names;

  const choices = distinct([...meanings, ...fitting]).map(
    ({ names, origin, axes }) => `\n  axes=${names} (${origin}: ${sizeText(axes)})`,
  );
  const advice =
    choices.length > 0
      ? `:${choices.join('')}`
      : `, as in axes=n/rx/tx. There may be ${LIMITS.antennas} antennas at each end.`;
  throw new InputError(
    `${array.variable ?? 'The array'} has shape ${shapeText(shape)}${meanings.length > 1 ? ', which has more than one common meaning' : ''}. Name its axes after the file's name and a colon${advice}`,
  );
}
