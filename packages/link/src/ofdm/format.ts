/** The numbers and known sequences of the OFDM waveform. ofdm-waveform.md states them in words. */
import { pilotBlock, type PilotBlock } from '@stc/channel';
import { InputError, type FrameShape } from '@stc/core';
import { scramble } from '../packet/scrambler.js';

export const OFDM_VERSION = 1;

/** Points of the FFT. */
export const SIZE = 256;
export const PREFIX = 24;
/** Samples at the start of a prefix over which one symbol fades into the next. */
export const TAPER = 4;
export const SYMBOL = PREFIX + SIZE;
/** The preamble's first half repeats after so many samples, and its second half changes sign. */
export const PERIOD = 16;
export const HALF_PREAMBLE = 9 * PERIOD;
export const PREAMBLE = 2 * HALF_PREAMBLE;
/** Samples after the last symbol, in which it fades out and its echoes die. */
export const PAUSE = 32;

/** Subcarriers −GAP to GAP are empty. A receiver's DC falls among them at any carrier offset. */
export const GAP = 5;
/** The highest subcarrier. */
export const EDGE = 105;
export const PILOTS = Int32Array.of(-98, -71, -48, -19, 19, 48, 71, 98);

const ASCENDING = Array.from({ length: 2 * EDGE + 1 }, (_, i) => i - EDGE).filter(
  (carrier) => Math.abs(carrier) > GAP && !PILOTS.includes(carrier),
);
export const SLOTS = ASCENDING.length;
/** The subcarrier of each slot. Neighbouring slots lie far apart, so any frame spans the band. */
export const CARRIERS = Int32Array.from(ASCENDING, (_, slot) => ASCENDING[(73 * slot) % SLOTS]);
/** The share of the band that carries energy. */
export const OCCUPIED = (SLOTS + PILOTS.length) / SIZE;

/** The RMS amplitude of an antenna's samples. Their peaks stay below 1. */
export const LEVEL = 0.25;
/** In a longer burst, a clock offset of 50 ppm would use up the prefix. */
const LONGEST_FRAME = 2 ** 16;

/** The header follows two training symbols, which is all that a receiver needs to read it. */
export const HEADER_SYMBOL = 2;
export const trainingSymbol = (use: number): number => (use < HEADER_SYMBOL ? use : use + 1);

/** Where the real part of a subcarrier stands in a spectrum. */
export const binOf = (carrier: number): number => 2 * (carrier & (SIZE - 1));

/** How a burst is divided. Its symbols count from 0, after the preamble. */
export interface BurstPlan {
  /** The antennas' weights in each training symbol. */
  readonly training: PilotBlock;
  /** The first symbol of data. */
  readonly firstData: number;
  readonly symbols: number;
  readonly frames: number;
  /** Consecutive channel uses that share a subcarrier, in consecutive symbols. */
  readonly depth: number;
  /** Samples, from the preamble to the pause. */
  readonly length: number;
}

export function planBurst({ tx, frameLength, codewordLength, energy }: FrameShape): BurstPlan {
  if (frameLength > LONGEST_FRAME) {
    throw new InputError(
      `An OFDM burst takes frames of at most ${LONGEST_FRAME} channel uses, not ${frameLength}. Choose a shorter \`frameLength\`.`,
    );
  }
  const training = pilotBlock({ tx, length: Math.max(2, tx), energy });
  const firstData = training.length + 1;
  const depth = codewordLength <= 8 && frameLength % codewordLength === 0 ? codewordLength : 1;
  const frames = Math.max(1, Math.floor((5.5 * SLOTS * (firstData + 1)) / frameLength));
  const symbols = firstData + depth * Math.ceil((frames * frameLength) / (depth * SLOTS));
  const length = PREAMBLE + symbols * SYMBOL + PAUSE;
  return { training, firstData, symbols, frames, depth, length };
}

/** Where a burst's data have channel use `use`, as symbol × SLOTS + slot. */
export function cellOf(use: number, { firstData, depth }: BurstPlan): number {
  const run = Math.floor(use / depth);
  return (firstData + Math.floor(run / SLOTS) * depth + (use % depth)) * SLOTS + (run % SLOTS);
}

/** QPSK of magnitude 1, as `[re, im]` pairs: the bits of `bytes`, repeated, under a scrambler. */
export function chips(seed: number, count: number, bytes = Uint8Array.of(0)): Float64Array {
  const bits = new Uint8Array(Math.ceil(count / 4)).map((_, i) => bytes[i % bytes.length]);
  scramble(bits, 0, seed);
  const values = new Float64Array(2 * count);
  for (let i = 0; i < values.length; i++) {
    values[i] = (bits[i >> 3] << (i & 7)) & 128 ? -Math.SQRT1_2 : Math.SQRT1_2;
  }
  return values;
}

export const trainingChips = (use: number): Float64Array => chips(use, SLOTS);
export const headerChips = (bytes?: Uint8Array<ArrayBuffer>): Float64Array =>
  chips(16, SLOTS, bytes);

const PILOT_CHIPS: Float64Array[] = [];
export const pilotChips = (symbol: number): Float64Array =>
  (PILOT_CHIPS[symbol] ??= chips(256 + symbol, PILOTS.length));

/** The tones of one half of the preamble, and what an antenna sends on them. */
export function preambleTones(half: number, antenna: number): [number[], Float64Array] {
  const spacing = SIZE / PERIOD;
  const carriers = Array.from({ length: 2 * EDGE + 1 }, (_, i) => i - EDGE).filter(
    (carrier) => carrier !== 0 && (carrier + (half * spacing) / 2) % spacing === 0,
  );
  return [carriers, chips(32 + 8 * half + antenna, carriers.length)];
}
