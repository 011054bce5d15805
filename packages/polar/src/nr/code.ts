import { InputError } from '@stc/core';
import { NR_CRCS, requireChoice, requireInteger } from '@stc/core/internal';
import { assemble, DEFAULT_LIST, type PolarCode } from '../code.js';
import type { Construction } from '../construction.js';
import { inputInterleaver, triangularInterleaver } from './interleavers.js';
import { matchRate, motherLength } from './rate-matching.js';
import { reliabilityOrder } from './reliability.js';

export interface NrPolarOptions {
  /** Without the CRC: 12 to 1,012 on the uplink, and 12 to 140 on the downlink. */
  readonly messageBits: number;
  /** The bits that are sent: at most 8,192, or 1,087 for a message of 360 bits or more. */
  readonly codeBits: number;
  /** The default is `uplink`. */
  readonly link?: 'uplink' | 'downlink';
  /** The paths that the decoder keeps, up to 32. Default 8. With 1 it is successive cancellation. */
  readonly list?: number;
}

export interface NrPolarCode extends PolarCode {
  /** What the code was made from. A copy of the code, which may differ from it, has none. */
  readonly definition?: { readonly code: 'nr-polar' } & Required<NrPolarOptions>;
}

type Sizes = Omit<Required<NrPolarOptions>, 'list'>;

const LINKS = {
  uplink: { mostMessageBits: 1012, mostLength: 1024 },
  downlink: { mostMessageBits: 140, mostLength: 512 },
};
const LEAST_MESSAGE_BITS = 12;
const MOST_CODE_BITS = 8192;

/**
 * A polar code of 5G NR (3GPP TS 38.212), with its CRC, rate matching and interleavers.
 * @example
 * const code = nrPolar({ messageBits: 128, codeBits: 256 });
 * const sent = code.encode(message);
 * const decided = code.open().decode(llrs);
 */
export function nrPolar(options: NrPolarOptions): NrPolarCode {
  const { messageBits, codeBits, link = 'uplink', list = DEFAULT_LIST } = options ?? {};
  const definition = { code: 'nr-polar', messageBits, codeBits, link, list } as const;
  requireOneBlock(definition);
  const code = assemble(definition.code, construct(definition), list);
  return Object.freeze(Object.defineProperty(code, 'definition', { value: definition }));
}

/** The limits of 5.3.1, 6.3.1.2.1 and 7.3.1. */
function requireOneBlock({ messageBits, codeBits, link }: Sizes): void {
  requireChoice('`link`', link, Object.keys(LINKS));
  const subject = `For 5G's ${link} polar code,`;
  const { mostMessageBits } = LINKS[link];
  if (
    link === 'uplink' &&
    (messageBits > mostMessageBits || (messageBits >= 360 && codeBits > 1087))
  ) {
    throw new InputError(
      `5G splits ${messageBits} message bits in ${codeBits} code bits over two polar codes, and ` +
        'that segmentation is not offered. One code holds up to 1012 message bits in 1087 code ' +
        `bits, or up to 359 in ${MOST_CODE_BITS}.`,
    );
  }
  requireInteger(`${subject} \`messageBits\``, messageBits, LEAST_MESSAGE_BITS, mostMessageBits);
  requireInteger(`${subject} \`codeBits\``, codeBits, 1, MOST_CODE_BITS);
}

function construct({ messageBits, codeBits, link }: Sizes): Construction {
  const isUplink = link === 'uplink';
  const checks = isUplink && messageBits < 20 ? 3 : 0;
  const crc = !isUplink ? NR_CRCS.CRC24C : checks > 0 ? NR_CRCS.CRC6 : NR_CRCS.CRC11;
  const bits = messageBits + crc.length;
  if (codeBits < bits + checks) {
    throw new InputError(
      `5G's ${link} polar code adds ${crc.length + checks} check bits to ${messageBits} message ` +
        `bits, so \`codeBits\` must be at least ${bits + checks}, not ${codeBits}.`,
    );
  }
  const length = motherLength(bits, codeBits, LINKS[link].mostLength);
  const { sent, shortened, frozen } = matchRate(bits, codeBits, length);
  const useless = new Set(frozen);
  const unfrozen = reliabilityOrder(length)
    .filter((input) => !useless.has(input))
    .slice(-(bits + checks));
  const parityChecks = unfrozen.slice(0, checks);
  if (checks > 0 && codeBits - bits + 3 > 192) {
    parityChecks[checks - 1] = lightestRow(unfrozen.slice(checks));
  }
  const places = unfrozen.filter((input) => !parityChecks.includes(input)).sort((a, b) => a - b);
  const information = Int32Array.from(places);
  if (!isUplink) inputInterleaver(bits).forEach((bit, i) => (information[bit] = places[i]));
  const interleaved = isUplink ? triangularInterleaver(codeBits).map((bit) => sent[bit]) : sent;
  return { length, crc, information, parityChecks, sent: Int32Array.from(interleaved), shortened };
}

/** The last of the inputs whose row of the transform has the fewest ones. */
function lightestRow(inputs: readonly number[]): number {
  const ones = (input: number): number => input && (input & 1) + ones(input >> 1);
  return inputs.reduce((best, input) => (ones(input) <= ones(best) ? input : best));
}
