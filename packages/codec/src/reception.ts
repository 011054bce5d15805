import { InputError, LIMITS, type FrameShape, type MatrixLike, type Reception } from '@stc/core';
import { complexMatrix, requireFinite, requireInteger } from '@stc/core/internal';

/**
 * Channel matrices, with receive antennas as rows: one matrix, a list of them, or the same as flat
 * `[matrix][rx][tx][re, im]` numbers. There may be one for the frame, one for each codeword, or one
 * for each channel use.
 */
export type GainsLike = ArrayLike<number> | MatrixLike | readonly MatrixLike[];

export interface ReceptionOptions {
  /** Receive antennas. The number of samples shows it; giving it catches a frame of the wrong length. */
  readonly rx?: number;
  /** Channel uses that share one matrix, where it is none of the three usual cases. */
  readonly coherence?: number;
  /** Variance of one complex noise sample. Only the decoders that are not exact use it. */
  readonly n0?: number;
  /** Where the gains are estimates: the variance of one entry's error. */
  readonly estimateError?: number;
}

/** Squares of larger numbers, summed over a frame, could overflow. */
const LARGEST = 1e70;

/** Checks what a user hands to a decoder: a whole reception, or its parts. */
export function toReception(
  shape: FrameShape,
  samples: ArrayLike<number> | Reception,
  gains: GainsLike | undefined,
  options: ReceptionOptions = {},
): Reception {
  const { tx, frameLength, codewordLength } = shape;
  if (typeof samples === 'object' && samples && 'samples' in samples) {
    if (gains !== undefined) throw new InputError('A reception holds its gains. Give it alone.');
    const { rx = samples.rx, n0 = samples.n0, estimateError = samples.estimateError } = options;
    const { coherence = samples.coherence && Math.min(samples.coherence, frameLength) } = options;
    return toReception(shape, samples.samples, samples.gains, { rx, coherence, n0, estimateError });
  }
  const received = toNumbers('The samples', samples);
  const rx = options.rx ?? received.length / (2 * frameLength);
  if (!Number.isInteger(rx) || rx < 1 || received.length !== 2 * frameLength * rx) {
    throw new InputError(
      `A frame of ${frameLength} channel uses has ${2 * frameLength} numbers for each receive ` +
        `antenna${options.rx ? ` of ${options.rx}` : ''}, but there are ${received.length} in all. ` +
        'Set `frameLength` to fit.',
    );
  }
  requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
  const flat = toNumbers('The gains', flatten(gains, rx, tx));
  const blocks = flat.length / (2 * rx * tx);
  if (options.coherence !== undefined) requireInteger('The coherence', options.coherence, 1);
  const choices = options.coherence ? [options.coherence] : [frameLength, codewordLength, 1];
  const counts = choices.map((choice) => Math.ceil(frameLength / choice));
  if (!counts.includes(blocks)) {
    throw new InputError(
      `The gains must be ${[...new Set(counts)].join(' or ')} matrices of ${rx} by ${tx}, ` +
        `${2 * rx * tx} numbers each, but there are ${flat.length} numbers.`,
    );
  }
  const coherence = choices[counts.indexOf(blocks)];
  const { n0, estimateError } = options;
  return { rx, samples: received, gains: flat, coherence, n0, estimateError };
}

function toNumbers(what: string, values: ArrayLike<number>): Float64Array {
  requireFinite(what, values);
  const numbers = values instanceof Float64Array ? values : new Float64Array(values);
  for (let i = 0; i < numbers.length; i++) {
    if (Math.abs(numbers[i]) <= LARGEST) continue;
    throw new InputError(`${what} must stay within ±${LARGEST}, but entry ${i} is ${numbers[i]}.`);
  }
  return numbers;
}

function flatten(gains: GainsLike | undefined, rx: number, tx: number): ArrayLike<number> {
  if (typeof gains !== 'object' || gains === null) throw new InputError('The gains are missing.');
  if (!('to2DArray' in gains) && typeof gains[0] !== 'object') return gains as ArrayLike<number>;
  const matrices = isOneMatrix(gains, rx) ? [gains as MatrixLike] : (gains as MatrixLike[]);
  return matrices.flatMap((each) => {
    const { rows, columns, data } = complexMatrix(each, 'A channel matrix');
    if (rows === rx && columns === tx) return [...data];
    throw new InputError(
      `A channel matrix must be ${rx} by ${tx} (receive by transmit antennas), not ${rows} by ${columns}.`,
    );
  });
}

/** Three levels of lists of numbers are one complex matrix if they can be, else real matrices. */
function isOneMatrix(gains: object, rx: number): boolean {
  if (!Array.isArray(gains)) return true;
  if (!Array.isArray(gains[0])) return false;
  const entry: unknown = gains[0][0];
  if (!Array.isArray(entry)) return true;
  return (
    typeof entry[0] === 'number' &&
    entry.length === 2 &&
    (gains.length === rx || gains[0].length !== rx)
  );
}
