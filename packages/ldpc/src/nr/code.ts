import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { withDefinition, type LdpcCode } from '../code.js';
import { checkDecoding, DECODING_OPTIONS } from '../decoder/settings.js';
import { MOST_BITS } from '../matrix.js';
import { nrBlock, requireDecodable } from './block.js';
import { chooseBaseGraph, chooseLifting, CORE_ROWS } from './lifting.js';
import type { NrLdpcOptions } from './options.js';
import { requireBitsPerSymbol, requireWhole, selectBits } from './rate-matching.js';

const OPTIONS = ['messageBits', 'codeBits', 'baseGraph', 'version', 'bitsPerSymbol', 'bufferBits'];

/**
 * One block of the 5G NR code (3GPP TS 38.212), with no CRC.
 * @example
 * const code = nrLdpc({ messageBits: 1560, codeBits: 2080 });
 * const sent = code.encode(message);
 * const decided = code.open().decode(llrs);
 */
export function nrLdpc(options: NrLdpcOptions): LdpcCode {
  warnOfUnknownOptions('nrLdpc', options, [...OPTIONS, ...DECODING_OPTIONS]);
  const { messageBits, codeBits, version = 0, bitsPerSymbol = 1, bufferBits } = options ?? {};
  requireInteger('`messageBits`', messageBits, 1);
  const given = `With ${messageBits} message bits`;
  const { baseGraph = chooseBaseGraph(messageBits, messageBits / codeBits) } = options;
  const lifting = chooseLifting(messageBits, baseGraph);
  requireInteger(`${given}, \`codeBits\``, codeBits, messageBits + 1, MOST_BITS);
  requireBitsPerSymbol(bitsPerSymbol);
  requireWhole(codeBits, bitsPerSymbol, '`bitsPerSymbol`');
  if (bufferBits !== undefined) {
    const core = (lifting.messageBlocks + CORE_ROWS - 2) * lifting.size;
    requireInteger(`${given}, \`bufferBits\``, bufferBits, core);
  }
  const settings = checkDecoding(options);
  const matching = { codeBits, version, bitsPerSymbol, ...(bufferBits && { bufferBits }) };
  const block = nrBlock(lifting, selectBits(lifting, matching), settings);
  const open: LdpcCode['open'] = (choices) => {
    requireDecodable(block, lifting, matching);
    return block.open(choices);
  };
  return withDefinition<LdpcCode>(
    { ...block, open },
    { code: 'nr-ldpc', messageBits, ...matching, baseGraph, ...settings },
  );
}
