import { InputError, type Engine, type OuterCode } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { withDefinition } from '../code.js';
import type { LdpcDecoder } from '../decoder/decoder.js';
import { checkDecoding, DECODING_OPTIONS, type LdpcDecoding } from '../decoder/settings.js';
import { MOST_BITS, type ParityCheckMatrix } from '../matrix.js';
import { nrBlock, requireDecodable } from './block.js';
import { chooseLifting } from './lifting.js';
import { requireBitsPerSymbol, requireWhole, selectBits } from './rate-matching.js';
import { nearestTransportBlock, segment } from './segmentation.js';
import { transportDecoder, transportEncoder, type Block } from './transport-blocks.js';

export interface NrTransportOptions extends LdpcDecoding {
  /** The size of the transport block, without its CRCs. */
  readonly messageBits: number;
  /** The bits of one transmission: a multiple of `bitsPerSymbol` times `layers`. */
  readonly codeBits: number;
  /** The code rate that chooses the base graph. The default is `messageBits` over `codeBits`. */
  readonly targetRate?: number;
  /** The rows of the bit interleaver. The default, 1, leaves the bits in place. */
  readonly bitsPerSymbol?: number;
  /** The symbols in one channel use, which no two blocks share. The default is 1. */
  readonly layers?: number;
  /** The redundancy version of the first transmission, from 0, the default, to 3. */
  readonly version?: number;
}

/** A transport block of 5G NR. Its decoder's `status` says whether all its CRCs hold. */
export interface NrTransport extends OuterCode {
  readonly baseGraph: 1 | 2;
  readonly liftingSize: number;
  readonly codeBlocks: number;
  /** The checks of its first block. */
  readonly matrix: ParityCheckMatrix;
  /** What the code was made from. A copy of the code, which may differ from it, has none. */
  readonly definition?: NrTransportOptions & { readonly code: 'nr-transport' };
  open(options?: { readonly engine?: Engine }): LdpcDecoder;
  extend?(): NrTransport;
}

const OPTIONS = ['messageBits', 'codeBits', 'targetRate', 'bitsPerSymbol', 'layers', 'version'];
/** The order in which HARQ sends the redundancy versions. */
const VERSIONS = [0, 2, 3, 1];
const MOST_LAYERS = 8;

/**
 * A 5G NR transport block (3GPP TS 38.212, 7.2), unscrambled: its CRC, its LDPC blocks with their
 * own CRCs, and their rate matching from a full buffer.
 * @example
 * const code = nrTransport({ messageBits: 8456, codeBits: 12012, bitsPerSymbol: 6 });
 * const sent = code.encode(message);
 */
export function nrTransport(options: NrTransportOptions): NrTransport {
  warnOfUnknownOptions('nrTransport', options, [...OPTIONS, ...DECODING_OPTIONS]);
  const sizes = checkSizes(options);
  const settings = checkDecoding(options);
  const { messageBits, codeBits, targetRate, bitsPerSymbol, layers, version } = sizes;
  const segmentation = segment(messageBits, targetRate);
  const { baseGraph, blocks: codeBlocks, share, blockCrc } = segmentation;
  const lifting = chooseLifting(share + (blockCrc?.length ?? 0), baseGraph);
  // The last blocks take the channel uses that are left over.
  const unit = bitsPerSymbol * layers;
  const lengths = Array.from(
    { length: codeBlocks },
    (_, i) => unit * Math.floor((codeBits / unit + i) / codeBlocks),
  );

  /** The code whose word is these redundancy versions, end to end. */
  function inVersions(versions: readonly number[]): NrTransport {
    const codes = new Map(
      [...new Set(lengths)].map((length) => {
        const bits = new Int32Array(versions.length * length);
        versions.forEach((version, i) => {
          bits.set(selectBits(lifting, { codeBits: length, version, bitsPerSymbol }), i * length);
        });
        return [length, nrBlock(lifting, bits, settings)];
      }),
    );
    let start = 0;
    const blocks = lengths.map((length): Block => {
      const starts = versions.map((_, i) => i * codeBits + start);
      start += length;
      return { code: codes.get(length)!, starts, length };
    });
    const layout = { ...segmentation, messageBits, codeBits: versions.length * codeBits, blocks };
    const next = VERSIONS[(VERSIONS.indexOf(version) + versions.length) % VERSIONS.length];
    return {
      name: `nr-transport-${messageBits}-${layout.codeBits}`,
      messageBits,
      codeBits: layout.codeBits,
      baseGraph,
      liftingSize: lifting.size,
      codeBlocks,
      matrix: blocks[0].code.matrix,
      encode: transportEncoder(layout),
      open(choices) {
        if (versions.length === 1) {
          const matching = { codeBits: lengths[0], version, bitsPerSymbol };
          requireDecodable(blocks[0].code, lifting, matching, codeBlocks);
        }
        return transportDecoder(layout, choices?.engine);
      },
      ...(next !== version && { extend: () => inVersions([...versions, next]) }),
    };
  }

  return withDefinition(inVersions([version]), { code: 'nr-transport', ...sizes, ...settings });
}

function checkSizes(
  options: NrTransportOptions,
): Required<Omit<NrTransportOptions, keyof LdpcDecoding>> {
  const { messageBits, codeBits, bitsPerSymbol = 1, layers = 1, version = 0 } = options ?? {};
  requireInteger('`messageBits`', messageBits, 1, MOST_BITS);
  requireInteger('`codeBits`', codeBits, 1, MOST_BITS);
  requireBitsPerSymbol(bitsPerSymbol);
  requireInteger('`layers`', layers, 1, MOST_LAYERS);
  requireWhole(codeBits, bitsPerSymbol * layers, '`bitsPerSymbol` times `layers`');
  const { targetRate = messageBits / codeBits } = options;
  const { blocks, share, blockCrc } = segment(messageBits, targetRate);
  const checked = Math.round(blocks * (share + (blockCrc?.length ?? 0)));
  if (codeBits <= checked) {
    throw new InputError(
      `With their CRCs, ${messageBits} message bits are ${checked}, so \`codeBits\` must be more than that, not ${codeBits}.`,
    );
  }
  if (!(typeof targetRate === 'number' && targetRate > 0 && targetRate < 1)) {
    throw new InputError(
      `\`targetRate\` must lie between 0 and 1, as 679/1024 does, not ${JSON.stringify(targetRate)}.`,
    );
  }
  if (!Number.isInteger(share)) {
    throw new InputError(
      `A transport block of ${messageBits} bits cannot be cut into ${blocks} equal code blocks, as ` +
        `the standard requires. The nearest \`messageBits\` that can is ${nearestTransportBlock(messageBits, targetRate)}.`,
    );
  }
  return { messageBits, codeBits, targetRate, bitsPerSymbol, layers, version };
}
