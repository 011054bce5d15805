import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

/** How a code is decoded. */
export interface LdpcDecoding {
  /** `sum-product`, the default, or `min-sum`, which is faster and ignores the scale of its input. */
  readonly algorithm?: 'sum-product' | 'min-sum';
  /** The most rounds in one update, 25 by default. A round visits each check once. */
  readonly rounds?: number;
  /** The factor on the messages of `min-sum`, 0.75 by default. */
  readonly scale?: number;
  /** Whether an update ends as soon as every check holds. The default is true. */
  readonly stopEarly?: boolean;
}

export type Settings = LdpcDecoding & Required<Omit<LdpcDecoding, 'scale'>>;

export const DECODING_OPTIONS = ['algorithm', 'rounds', 'scale', 'stopEarly'];

/** The options, checked, with their defaults filled in. Only min-sum has a `scale`. */
export function checkDecoding(options: LdpcDecoding): Settings {
  const { algorithm = 'sum-product', rounds = 25, scale = 0.75, stopEarly = true } = options;
  requireInteger('`rounds`', rounds, 1, 10_000);
  if (typeof stopEarly !== 'boolean') {
    throw new InputError(`\`stopEarly\` is true or false, not ${JSON.stringify(stopEarly)}.`);
  }
  if (algorithm === 'sum-product') {
    if (options.scale === undefined) return { algorithm, rounds, stopEarly };
    throw new InputError("`scale` applies only with `algorithm: 'min-sum'`.");
  }
  if (algorithm !== 'min-sum') {
    throw new InputError(`\`algorithm\` is "sum-product" or "min-sum", not "${algorithm}".`);
  }
  if (typeof scale === 'number' && scale > 0 && scale <= 1) {
    return { algorithm, rounds, scale, stopEarly };
  }
  throw new InputError(`\`scale\` must be a number above 0 and at most 1, not ${scale}.`);
}
