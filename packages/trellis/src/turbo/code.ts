import { InputError, type Engine, type OuterCode, type Trellis } from '@stc/core';
import {
  requireInteger,
  requireLength,
  warn,
  warnOfUnknownOptions,
  within,
} from '@stc/core/internal';
import type { TrellisLike } from '../as-trellis.js';
import { eitherCost } from '../bcjr/either.js';
import { checkRules } from '../binary/block.js';
import { stepsFor } from '../binary/outer-code.js';
import type { Puncturing } from '../binary/puncture.js';
import { pickBits } from '../binary/sending.js';
import { interleaver as checked, randomInterleaver, type Interleaver } from '../interleavers.js';
import { openTurbo, type TurboDecoder, type TurboDecoding } from './decoder.js';
import { layOut, turboEncoder } from './layout.js';

export interface TurboOptions extends TurboDecoding {
  /** The default is the length of the interleaver. */
  readonly messageBits?: number;
  /** The order in which the second encoder takes the message. The default is a random one. */
  readonly interleaver?: Interleaver | ArrayLike<number>;
  /** The pattern runs through the steps of the message. The tails are sent whole. */
  readonly puncture?: Puncturing;
}

export interface TurboCode extends OuterCode {
  /** What the code was made from. A copy of the code, which may differ from it, has none. */
  readonly definition?: TurboOptions & {
    readonly code: 'turbo';
    readonly trellis: Trellis;
    readonly interleaver: Interleaver;
  };
  open(options?: { readonly engine?: Engine }): TurboDecoder;
}

// prettier-ignore
const OPTIONS = ['messageBits', 'interleaver', 'puncture', 'algorithm', 'rounds', 'scale', 'stopEarly'];

/**
 * Two encoders of one recursive trellis, the second behind an interleaver. Each step sends the first
 * encoder's bits, and then those of the second that are not message bits. The two tails follow.
 * @example
 * const lte = turboCode(poly2trellis(4, [13, 15], 13), {
 *   interleaver: quadraticInterleaver(6144, 263, 480),
 * });
 * const message = lte.open().decode(llrs);
 */
export function turboCode(given: TrellisLike, options: TurboOptions): TurboCode {
  const rules = checkRules(given);
  const { trellis } = rules;
  warnOfUnknownOptions('turboCode', options, OPTIONS);
  const settings = checkDecoding(options ?? {});
  const own = options?.interleaver && within('`interleaver`', () => checked(options.interleaver!));
  const messageBits = options?.messageBits ?? own?.length;
  if (messageBits === undefined)
    throw new InputError('A turbo code needs `messageBits` or `interleaver`.');
  const steps = stepsFor(rules, messageBits);
  const interleaver = own ?? randomInterleaver(messageBits);
  if (interleaver.length !== messageBits) {
    throw new InputError(
      `\`interleaver\` has ${interleaver.length} places for ${messageBits} message bits.`,
    );
  }
  if (!isRecursive(trellis)) {
    warn(
      'A turbo code is weak unless its trellis is recursive. Give the trellis a feedback polynomial.',
    );
  }
  const layout = layOut(rules, steps, interleaver.order, options.puncture);
  const { places, pattern, systematic } = layout;
  const encode = turboEncoder(layout);
  const code: TurboCode = {
    name: `turbo-${messageBits}-${places.length}`,
    messageBits,
    codeBits: places.length,
    encode(message, codeword) {
      requireLength('message bits', message, messageBits);
      return pickBits(encode(message), places, codeword);
    },
    open(opening = {}) {
      return openTurbo(layout, settings, opening.engine);
    },
  };
  const sent = new Set(places);
  if (!systematic.every((place) => sent.has(place))) {
    requireLossless(
      code,
      openTurbo(layout, { ...settings, algorithm: 'max-log', scale: 1 }, 'plain'),
    );
  }
  const puncture = pattern.length > 1 && { puncture: pattern };
  const definition = { code: 'turbo', trellis, messageBits, interleaver, ...puncture, ...settings };
  return Object.freeze(Object.defineProperty(code, 'definition', { value: definition }));
}

function checkDecoding(options: TurboDecoding): Required<TurboDecoding> {
  const { algorithm = 'max-log', rounds = 8, stopEarly = true } = options;
  const { scale = algorithm === 'max-log' ? 0.75 : 1 } = options;
  eitherCost(algorithm);
  requireInteger('`rounds`', rounds, 1, 10_000);
  if (typeof stopEarly !== 'boolean') {
    throw new InputError(`\`stopEarly\` is true or false, not ${JSON.stringify(stopEarly)}.`);
  }
  if (typeof scale === 'number' && scale > 0 && scale <= 1)
    return { algorithm, rounds, scale, stopEarly };
  throw new InputError(`\`scale\` must be a number above 0 and at most 1, not ${scale}.`);
}

/** Whether zeros fail to empty the encoder after some one input. */
function isRecursive({ states, inputs, next }: Trellis): boolean {
  let left = new Set(next.subarray(0, inputs));
  for (let step = 0; step < Math.min(states, 64); step++) {
    left = new Set(Array.from(left, (state) => next[state * inputs]));
  }
  return left.size > 1;
}

/** Decodes a word without noise. A bit that is then still a tie cannot be recovered. */
function requireLossless({ messageBits, encode }: OuterCode, decoder: TurboDecoder): void {
  decoder.decode(Float64Array.from(encode(new Uint8Array(messageBits)), (bit) => 1 - 2 * bit));
  const lost = decoder.posteriors.filter((llr) => !(llr > 0)).length;
  if (lost === 0) return;
  throw new InputError(
    `This turbo code loses the message: even without noise, its decoder cannot recover ${lost} of ` +
      `the ${messageBits} bits. Let \`puncture\` send more of the bits that repeat the message.`,
  );
}
