import { InputError, type Engine, type OuterCode } from '@stc/core';
import { isList, lookUp, NR_CRCS, requireInteger, requireLength } from '@stc/core/internal';
import { messageBitsOf, PERIOD, range, type Construction } from './construction.js';
import { openDecoder, type PolarDecoder } from './decoder/decoder.js';
import { requireLengthOfTransform, transform } from './transform.js';

export interface PolarOptions {
  /** The code bits, a power of 2 up to 32,768. */
  readonly length: number;
  /** The inputs of the transform that are held at 0, counted from 0, without bit reversal. */
  readonly frozen: ArrayLike<number>;
  /** One of 5G's checks, which follows the message. The default is none. */
  readonly crc?: 'CRC6' | 'CRC11' | 'CRC16' | 'CRC24A' | 'CRC24B' | 'CRC24C';
  /** The paths that the decoder keeps, up to 32. Default 8. With 1 it is successive cancellation. */
  readonly list?: number;
}

/** A polar code, with its encoder and its list decoder. */
export interface PolarCode extends OuterCode {
  /** The length of the transform. */
  readonly motherLength: number;
  /** The inputs of the transform that are not frozen, in rising order. */
  readonly informationSet: readonly number[];
  /** Those of them that hold parity checks of earlier inputs. */
  readonly parityCheckSet: readonly number[];
  open(options?: { readonly engine?: Engine }): PolarDecoder;
}

export const DEFAULT_LIST = 8;
/** The paths are the bits of one word. */
const MOST_PATHS = 32;
const MOST_BITS = 2 ** 15;

/**
 * The polar code of a frozen set. The message and its CRC fill the other inputs in rising order.
 * @example
 * const code = polarCode({ length: 8, frozen: [0, 1, 2, 4] });
 */
export function polarCode(options: PolarOptions): PolarCode {
  const { length, frozen, list = DEFAULT_LIST } = options ?? {};
  requireLengthOfTransform(length, MOST_BITS);
  if (!isList(frozen)) throw new InputError('`frozen` must be a list of inputs, counted from 0.');
  const free = new Set(range(0, length));
  for (const input of Array.from(frozen)) {
    requireInteger('Each entry of `frozen`', input, 0, length - 1);
    if (free.delete(input)) continue;
    throw new InputError(`\`frozen\` names input ${input} twice. It lists inputs, and is no mask.`);
  }
  const crc = options.crc === undefined ? undefined : lookUp('CRC', options.crc, NR_CRCS);
  if (free.size <= (crc?.length ?? 0)) {
    throw new InputError(
      `With ${frozen.length} of ${length} inputs frozen${crc ? ` and a CRC of ${crc.length} bits` : ''}, ` +
        'none is left for a message.',
    );
  }
  const [information, sent] = [Int32Array.from(free), Int32Array.from(range(0, length))];
  const construction = { length, crc, information, parityChecks: [], sent, shortened: [] };
  return Object.freeze(assemble('polar', construction, list));
}

export function assemble(family: string, construction: Construction, list: number): PolarCode {
  requireInteger('`list`', list, 1, MOST_PATHS);
  const { length, crc, information, parityChecks, sent } = construction;
  const [messageBits, codeBits] = [messageBitsOf(construction), sent.length];
  const bits = new Uint8Array(information.length);
  const word = new Int32Array(length);
  const rising = (inputs: readonly number[]): number[] => inputs.toSorted((a, b) => a - b);
  return {
    name: `${family}-${messageBits}-${codeBits}`,
    messageBits,
    codeBits,
    motherLength: length,
    informationSet: rising([...information, ...parityChecks]),
    parityCheckSet: rising(parityChecks),
    encode(message, codeword = new Uint8Array(codeBits)) {
      requireLength('message bits', message, messageBits);
      requireLength('places for its code bits', codeword, codeBits);
      for (let i = 0; i < messageBits; i++) {
        const bit = (bits[i] = message[i]);
        if ((bit & 1) === bit) continue;
        throw new InputError(`Bits must be 0 or 1, but entry ${i} is ${JSON.stringify(bit)}.`);
      }
      crc?.attach(bits, messageBits);
      word.fill(0);
      for (let i = 0; i < bits.length; i++) {
        const input = information[i];
        word[input] = bits[i];
        for (let k = 0; k < parityChecks.length; k++) {
          const check = parityChecks[k];
          if (check > input && (check - input) % PERIOD === 0) word[check] ^= bits[i];
        }
      }
      transform(word);
      for (let i = 0; i < codeBits; i++) codeword[i] = word[sent[i]];
      return codeword;
    },
    open: (options) => openDecoder(construction, list, options?.engine),
  };
}
