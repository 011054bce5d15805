import { InputError, LIMITS } from '@stc/core';
import { parse } from 'npyjs';
import { requireGainCount, requireMeasurements, type Measurements } from './measurements.js';

function readArray(bytes: Uint8Array): ReturnType<typeof parse> {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (head.startsWith('PK')) {
    throw new InputError('This is a .npz archive. Save the one array with numpy.save.');
  }
  if (!head.startsWith('\x93NUMPY')) {
    throw new InputError('This is not a .npy file: it does not start with the mark of NumPy.');
  }
  const type = /'descr'\s*:\s*(?:'([^']*)'|\[)/.exec(head);
  if (type && !/^[<|](c8|c16|f[248]|i[1248])$/.test(type[1])) {
    throw new InputError(
      `The array holds ${type[1] ? `values of type ${type[1]}` : 'records'}. Save it with astype("<c16").`,
    );
  }
  try {
    return parse(new Uint8Array(bytes).buffer);
  } catch {
    throw new InputError('The file is truncated, or its header is damaged.');
  }
}

/** Where element `index` of an array in C order lies in Fortran order. */
function fortranIndex(index: number, shape: readonly number[]): number {
  let place = 0;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    place = place * shape[axis] + (index % shape[axis]);
    index = Math.floor(index / shape[axis]);
  }
  return place;
}

/**
 * Reads a NumPy array of shape (…, rx, tx). A real array with four axes or more must end in a
 * further axis of 2, for the real and imaginary parts.
 */
export function parseChannelNpy(bytes: Uint8Array): Measurements {
  const { data, shape, dtype, fortranOrder } = readArray(bytes);
  const values = data as unknown as ArrayLike<number | bigint>;
  const complex = dtype.startsWith('c');
  const paired = !complex && shape.length > 3;
  const axes = paired ? shape.slice(0, -1) : shape;
  const [rx, tx] = axes.slice(-2);
  if (axes.length < 2 || Math.max(rx, tx) > LIMITS.antennas || (paired && shape.at(-1) !== 2)) {
    throw new InputError(
      `The array has shape (${shape.join(', ')}). Save complex values in shape (matrices, rx, tx), with at most ${LIMITS.antennas} antennas at each end.`,
    );
  }
  const count = axes.reduce((product, length) => product * length);
  requireGainCount(count);
  const needed = complex || paired ? 2 * count : count;
  if (values.length !== needed) {
    const fault = values.length < needed ? 'is truncated' : 'holds more than one array';
    throw new InputError(
      `The file ${fault}: shape (${shape.join(', ')}) takes ${needed} numbers, and there are ${values.length}.`,
    );
  }
  const place = (index: number): number => (fortranOrder ? fortranIndex(index, shape) : index);
  const gains = new Float64Array(2 * count).map((_, i) => {
    if (complex) return Number(values[2 * place(i >> 1) + (i & 1)]);
    if (paired) return Number(values[place(i)]);
    return i & 1 ? 0 : Number(values[place(i >> 1)]);
  });
  requireMeasurements({ rx, tx, gains });
  return { rx, tx, gains };
}
