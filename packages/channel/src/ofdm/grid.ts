import type { FrameShape } from '@stc/core';
import { reverseBits } from '@stc/core/internal';

/** Where a frame lies: along `time` on one subcarrier, or across `frequency`, a codeword to each. */
export type Allocation = 'time' | 'frequency';

/** A frame's place in the time-frequency plane. Subcarriers count from the FFT's lowest frequency. */
export interface Grid {
  /** OFDM symbols that the frame touches. */
  readonly symbols: number;
  /** The subcarriers that the frame touches. */
  readonly carriers: Int32Array;
  /** The channel use that `symbol` holds on `carriers[slot]`. Past the frame's end, it holds none. */
  use(symbol: number, slot: number): number;
  /** Where a channel use lies. */
  place(use: number): { symbol: number; carrier: number };
}

export interface Band {
  readonly allocation: Allocation;
  readonly interleave: boolean;
  /** Those in use, of the FFT's `size`. */
  readonly subcarriers: number;
  readonly size: number;
}

/** The subcarriers that are in use, in the order in which codewords take them. */
export function usedCarriers({ subcarriers, size, interleave }: Band): Int32Array {
  const first = size / 2 - (subcarriers >> 1);
  return new Int32Array(size)
    .map((_, slot) => (interleave ? reverseBits(slot, 31 - Math.clz32(size)) : slot))
    .filter((carrier) => carrier < subcarriers)
    .map((carrier) => first + carrier);
}

/**
 * The two allocations of Viterbo and Hong, "Applications of the Golden Code" (2007), Figs. 1 and 2.
 * Both keep a codeword on one subcarrier, in consecutive symbols.
 */
export function grid({ frameLength, codewordLength }: FrameShape, band: Band): Grid {
  const { allocation, subcarriers, size } = band;
  if (allocation === 'time') {
    return {
      symbols: frameLength,
      carriers: Int32Array.of(size / 2),
      use: (symbol) => symbol,
      place: (use) => ({ symbol: use, carrier: size / 2 }),
    };
  }
  const codewords = Math.ceil(frameLength / codewordLength);
  const carriers = usedCarriers(band).slice(0, codewords);
  return {
    symbols: codewordLength * Math.ceil(codewords / subcarriers),
    carriers,
    use(symbol, slot) {
      const codeword = Math.floor(symbol / codewordLength) * subcarriers + slot;
      return codeword * codewordLength + (symbol % codewordLength);
    },
    place(use) {
      const codeword = Math.floor(use / codewordLength);
      const symbol = Math.floor(codeword / subcarriers) * codewordLength + (use % codewordLength);
      return { symbol, carrier: carriers[codeword % subcarriers] };
    },
  };
}
