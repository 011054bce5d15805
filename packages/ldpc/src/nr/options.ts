import type { LdpcDecoding } from '../decoder/settings.js';

export interface NrLdpcOptions extends LdpcDecoding {
  /** At most 8,448 on base graph 1, and 3,840 on base graph 2. */
  readonly messageBits: number;
  /** The bits that are sent. Past the length of the whole codeword, it is sent again. */
  readonly codeBits: number;
  /** The default is the standard's choice for a payload of `messageBits` at this rate. */
  readonly baseGraph?: 1 | 2;
  /** The redundancy version, from 0, the default, to 3. */
  readonly version?: number;
  /** The rows of the bit interleaver. The default, 1, leaves the bits in place. */
  readonly bitsPerSymbol?: number;
  /** Limits the circular buffer, as the standard's N_ref does. */
  readonly bufferBits?: number;
}
