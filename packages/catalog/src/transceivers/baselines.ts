// The families `bicm` and `polar`: 5G's codes on QAM, detected in one pass, in slow fading. To a
// detector that judges bit by bit, all other bits of a channel use are interference. So the rule
// sends the fewest code bits that leave the outer code enough redundancy. Its figures are the
// crossings that validation/baselines.mjs finds.
import type { DecoderName } from '@stc/codec';
import { InputError, isInputError } from '@stc/core';
import { nrPolar } from '@stc/polar';
import type { ConcatenatedDescription } from './concatenated-schema.js';
import type { Link } from './form.js';

/** The default is the first of these that the code can fill. */
const FRAME_LENGTHS = [128, 64, 32, 16];
const CRC_BITS = { 'nr-transport': 16, 'nr-polar': 11 };
const LEAST_POLAR_BITS = 12;
/** Above this code rate, 5G's codes lose more than a larger constellation does. */
const MOST_RATE = 0.9;
/** Above this one, a single smaller symbol gains little in slow fading, and loses much in fast. */
const MOST_MIXED_RATE = 0.85;
/** From this code rate on, the outer code can no longer make up for a stream that has faded. */
const HIGH_RATE = 0.7;
/**
 * The redundant bits that a symbol needs. They are the fewer, the more alike the symbols of a frame
 * fade, and the more each further bit would disturb other streams.
 */
const SPARE_BITS = { golden: 0.2, multiplexed: 0.4, otherwise: 0.6 };
/** Alamouti's code, free of interference, is best while bits times rx² stay below this. */
const ORTHOGONAL_LOAD = 11;
/** With more streams for each bit of a channel use, the code would only repeat itself. */
const STREAMS_PER_BIT = 1.5;
/** Exact detection still tells apart so many streams of 4-QAM for each receive antenna. */
const STREAMS_PER_ANTENNA = 1.5;
/** The largest codeword of more than two symbols whose exact detection is quick at any SNR. */
const EXACT = { symbols: 5, bits: 20 };

interface Choice {
  readonly inner: string;
  /** Symbols in a channel use. */
  readonly streams: number;
  /** The bits of each symbol of a codeword. */
  readonly sizes: readonly number[];
  readonly codeBits: number;
  readonly rate: number;
}

export function baseline(code: keyof typeof CRC_BITS, link: Link): ConcatenatedDescription {
  const fits = (length: number): boolean => code !== 'nr-polar' || !polarFault(link, length);
  const { tx, bpcu, frameLength = FRAME_LENGTHS.find(fits) ?? FRAME_LENGTHS[0] } = link;
  const choice = chooseInner(link, frameLength, bpcu * frameLength + CRC_BITS[code]);
  if (code === 'nr-polar') requirePolar(link, frameLength);
  const constellations = choice.sizes.map((size) => `${1 << size}-QAM`);
  const constellation = new Set(constellations).size === 1 ? constellations[0] : constellations;
  return {
    outer: { code, bpcu },
    inner: { name: choice.inner, inner: choice.inner, constellation },
    detector: chooseDetector(choice, link.rx),
    tx,
    frameLength,
  };
}

/** Why one polar code cannot fill a frame, if it cannot. */
function polarFault(link: Link, length: number): string | undefined {
  const messageBits = Math.round(link.bpcu * length);
  const { codeBits } = chooseInner(link, length, link.bpcu * length + CRC_BITS['nr-polar']);
  try {
    nrPolar({ messageBits, codeBits });
  } catch (error) {
    if (isInputError(error)) return error.message.replace('`messageBits`', 'the payload');
    throw error;
  }
  return undefined;
}

/** Refuses such a frame, and names the nearest that works. */
function requirePolar(link: Link, frameLength: number): void {
  const fault = polarFault(link, frameLength);
  if (!fault) return;
  const step = link.bpcu * frameLength < LEAST_POLAR_BITS ? 1 : -1;
  let nearest = frameLength;
  while (polarFault(link, nearest)) nearest += step;
  throw new InputError(`${fault} The nearest \`frameLength\` that works is ${nearest}.`);
}

/** `bits` are the payload and its CRC. */
function chooseInner({ tx, rx }: Link, frameLength: number, bits: number): Choice {
  /** The smallest square constellations that carry the bits. On a square link, two sizes may mix. */
  function fill(inner: string, streams: number, uses: number, spare: number): Choice {
    const symbols = streams * uses;
    const codewords = Math.floor(frameLength / uses);
    const load = bits / codewords;
    const needed = Math.max(load / MOST_RATE, load + spare * symbols, 2 * symbols);
    const step = streams > 1 && tx === rx ? 2 : 2 * symbols;
    let total = step * Math.ceil(needed / step);
    const isNearlyEven = step === 2 && (total + step) % (2 * symbols) === 0;
    if (isNearlyEven && load > MOST_MIXED_RATE * total) total += step;
    const sizes = Array.from(
      { length: symbols },
      (_, i) => 2 * Math.ceil((total / 2 - i) / symbols),
    );
    return { inner, streams, sizes, codeBits: total * codewords, rate: load / total };
  }
  function multiplex(streams: number): Choice {
    const spare = streams > 1 && streams === tx ? SPARE_BITS.multiplexed : SPARE_BITS.otherwise;
    return fill(`spatial-multiplexing-${streams}`, streams, 1, spare);
  }

  const load = bits / frameLength;
  if (tx === 1) return multiplex(1);
  if (rx === 1 || load * rx * rx <= ORTHOGONAL_LOAD)
    return fill('alamouti', 1, 2, SPARE_BITS.otherwise);
  if (tx === 2) {
    const golden = fill('golden', 2, 2, SPARE_BITS.golden);
    return golden.rate >= HIGH_RATE ? golden : multiplex(2);
  }
  const least = Math.min(tx, rx, Math.max(2, Math.ceil(STREAMS_PER_BIT * load)));
  for (let streams = least; streams <= Math.min(tx, STREAMS_PER_ANTENNA * rx); streams++) {
    const choice = multiplex(streams);
    if (choice.sizes[0] === 2) return choice;
  }
  return multiplex(least);
}

/** Expectation propagation needs redundancy or antennas to spare. A tree search needs neither. */
function chooseDetector({ streams, sizes, rate }: Choice, rx: number): DecoderName {
  const bits = sizes.reduce((sum, size) => sum + size);
  if (sizes.length <= 2 || (sizes.length <= EXACT.symbols && bits <= EXACT.bits)) return 'ml';
  return streams > rx || (rate >= HIGH_RATE && rx <= streams + 1) ? 'k-best:16' : 'ep';
}
