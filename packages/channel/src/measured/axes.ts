import { InputError, LIMITS } from '@stc/core';
import { transposed, type NumericArray } from '@stc/formats';
import { requireGainCount, requireMeasurements, type Measurements } from './measurements.js';

/** `n` counts matrices, `part` holds the real and the imaginary part, and a `path` is added up. */
const NAMES = ['n', 'rx', 'tx', 'part', 'path'] as const;
type Name = (typeof NAMES)[number];

/** An array's axes with their meanings, the slowest first. */
export type Axes = readonly { readonly name: Name; readonly length: number }[];

export const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')})`;

export const lengthOf = (axes: Axes, name: Name): number =>
  axes.reduce((product, axis) => product * (axis.name === name ? axis.length : 1), 1);

/** Reads `n/tx/rx`. In `n/rx+tx`, two share one axis of the array. */
function parseNames(text: string): Name[][] {
  const groups = String(text)
    .toLowerCase()
    .split('/')
    .map((group) => group.split('+').map((name) => name.trim() as Name));
  const all = groups.flat();
  const wrong = all.find(
    (name, i) =>
      !NAMES.includes(name) || (name !== 'n' && name !== 'path' && all.indexOf(name) < i),
  );
  if (wrong === undefined) return groups;
  throw new InputError(
    `axes=${text} has "${wrong}"${NAMES.includes(wrong) ? ' twice' : ''}. Call each axis n, rx, tx, path or part, with slashes between, as in axes=n/tx/rx.`,
  );
}

/**
 * What the names in `text` make of an array, or else why they do not fit it. Where `rx` shares an
 * axis, it has the length given here.
 */
export function fitAxes({ shape, imaginary }: NumericArray, text: string, rx = 2): Axes | string {
  const groups = parseNames(text);
  // MATLAB drops last axes of length 1, and gives a vector two axes.
  if (shape.slice(groups.length).some((length) => length > 1)) {
    return `it names ${groups.length} axes, and the array has ${shape.length}`;
  }
  const known: Partial<Record<Name, number>> = { rx, part: 2 };
  const axes = [];
  for (const [i, group] of groups.entries()) {
    const whole = shape[i] ?? 1;
    const open = group.length === 1 ? group : group.filter((name) => !known[name]);
    const rest = group.reduce(
      (left, name) => left / (open.includes(name) ? 1 : known[name]!),
      whole,
    );
    if (open.length > 1) return `${open.join(' and ')} cannot share an axis`;
    if (!Number.isInteger(rest) || (open.length === 0 && rest !== 1)) {
      return `an axis of ${whole} does not split into ${group.join('+')} for ${rx} receive antennas`;
    }
    axes.push(
      ...group.map((name) => ({ name, length: open.includes(name) ? rest : known[name]! })),
    );
  }
  const parts = axes.find(({ name }) => name === 'part');
  if (parts && (imaginary || parts.length !== 2)) return 'part needs an axis of 2 in a real array';
  const antennas = Math.max(lengthOf(axes, 'rx'), lengthOf(axes, 'tx'));
  if (antennas <= LIMITS.antennas) return axes;
  return `it gives ${antennas} antennas, and the limit is ${LIMITS.antennas}`;
}

/** Like `fitAxes`, for names that the user gave. */
export function requireAxes(array: NumericArray, text: string, rx?: number): Axes {
  const axes = fitAxes(array, text, rx);
  if (typeof axes !== 'string') return axes;
  throw new InputError(`axes=${text} does not fit shape ${shapeText(array.shape)}: ${axes}.`);
}

/** The matrices of an array. Of several axes `n`, the last runs fastest. */
export function arrange({ real, imaginary }: NumericArray, axes: Axes): Measurements {
  const [rx, tx] = [lengthOf(axes, 'rx'), lengthOf(axes, 'tx')];
  const count = lengthOf(axes, 'n') * rx * tx;
  requireGainCount(count);
  const lengths = axes.map(({ length }) => length);
  const order = NAMES.flatMap((name) => axes.flatMap((axis, i) => (axis.name === name ? i : [])));
  const paths = lengthOf(axes, 'path');
  const gains = new Float64Array(2 * count);
  // A real array without an axis of parts fills every second place, as does each half of a complex one.
  const step = 2 / lengthOf(axes, 'part');
  (imaginary ? [real, imaginary] : [real]).forEach((values, first) =>
    transposed(values, lengths, order).forEach((value, i) => {
      gains[first + step * Math.floor(i / paths)] += value;
    }),
  );
  requireMeasurements({ rx, tx, gains });
  return { rx, tx, gains };
}

/** Such as `4 matrices of 2 rx × 3 tx`. */
export function sizeText(axes: Axes, count = lengthOf(axes, 'n')): string {
  const [rx, tx, paths] = (['rx', 'tx', 'path'] as const).map((name) => lengthOf(axes, name));
  const sum = paths > 1 ? `, each the sum of ${paths} paths` : '';
  return `${count} ${count === 1 ? 'matrix' : 'matrices'} of ${rx} rx × ${tx} tx${sum}`;
}
