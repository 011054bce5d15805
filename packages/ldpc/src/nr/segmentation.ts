import { NR_CRCS, requireInteger, type Crc } from '@stc/core/internal';
import { MOST_BITS } from '../matrix.js';
import { BLOCK_BITS, chooseBaseGraph, type BaseGraph } from './lifting.js';

/** How a payload and its CRC are cut into blocks (TS 38.212, 7.2.1 to 7.2.3). */
export interface Segmentation {
  readonly baseGraph: BaseGraph;
  readonly crc: Crc;
  /** Each block has a CRC of its own, unless there is just one. */
  readonly blockCrc?: Crc;
  readonly blocks: number;
  /** The bits of the payload and its CRC in each block. The standard allows only a whole number. */
  readonly share: number;
}

export function segment(payloadBits: number, targetRate: number): Segmentation {
  const baseGraph = chooseBaseGraph(payloadBits, targetRate);
  const crc = payloadBits > 3824 ? NR_CRCS.CRC24A : NR_CRCS.CRC16;
  const bits = payloadBits + crc.length;
  if (bits <= BLOCK_BITS[baseGraph]) return { baseGraph, crc, blocks: 1, share: bits };
  const blockCrc = NR_CRCS.CRC24B;
  const blocks = Math.ceil(bits / (BLOCK_BITS[baseGraph] - blockCrc.length));
  return { baseGraph, crc, blockCrc, blocks, share: bits / blocks };
}

/** The size nearest to `payloadBits` of a transport block that can be cut into equal blocks. */
export function nearestTransportBlock(payloadBits: number, targetRate: number): number {
  requireInteger('`messageBits`', payloadBits, 1, MOST_BITS);
  for (let distance = 0; ; distance++) {
    for (const size of [payloadBits - distance, payloadBits + distance]) {
      if (Number.isInteger(segment(size, targetRate).share)) return size;
    }
  }
}
