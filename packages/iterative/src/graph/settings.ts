import { InputError, LIMITS, randomStream, type InnerCode } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { galoisField } from '@stc/ldpc/internal';
import { reedMullerChain, type Chain } from './chain.js';
import { chooseMixing } from './mixing.js';
import {
  chooseConstellation,
  chooseDegrees,
  chooseFieldBits,
  chooseLongDegree,
  wantedBits,
} from './rule.js';
import { codewordBits, graphSignals, hasLevels, type Constellations } from './signals.js';

/** A sparse-graph code on the codewords of an inner code. A rule chooses whatever is left open. */
export interface GraphCodedParts {
  readonly name?: string;
  readonly inner: InnerCode;
  /** One for all symbols, or one for each. Only square QAM, as `qam` labels it, has levels. */
  readonly constellation?: Constellations;
  /** Orders the bits of a label, level by level. */
  readonly chain?: Chain;
  /** Bits per channel use. */
  readonly bpcu: number;
  /** Channel uses in a frame, unless the caller chooses otherwise. Default 130 codewords. */
  readonly frameLength?: number;
  /** The receive antennas that the rule chooses for. By default as many as the inner code sends from. */
  readonly rx?: number;
  /** Transmit antennas. With `precoded`, they may be more than those of the inner code. */
  readonly antennas?: number;
  /** Turns the codewords by random unitary matrices, so that no channel is bad for all of them. */
  readonly precoded?: boolean;
  /** Sends the uses of each codeword far apart, so that they do not fade together. */
  readonly interleaved?: boolean;
  /** So many bits at the top of the chain are always 0, which leaves a sublattice. */
  readonly frozenBits?: number;
  /**
   * Each check of a codeword sees its whole label, folded into one symbol. Otherwise the code is
   * layered, which is the default only if `degrees` names several symbols or one of another degree
   * than 2 or 3.
   */
  readonly folded?: boolean;
  /** Bits in a symbol, from 2 to 8. */
  readonly fieldBits?: number;
  /**
   * How many checks each symbol of a codeword enters, from the top of the chain down. Several lists
   * serve the codewords in turn. In a layered code, the bits after the last symbol enter none.
   */
  readonly degrees?: readonly number[] | readonly (readonly number[])[];
  /** In a folded code: each codeword of degree 2 also enters a check of this degree. 0 for none. */
  readonly longDegree?: number;
  /** The element of the field by which the symbols of a label are mixed. */
  readonly mixing?: number;
  /** Chooses the edges, the coefficients and the precoders, alike in every release. Default 1. */
  readonly seed?: number;
  /** The most rounds of message passing. */
  readonly rounds?: number;
  /** Lists begin with the points that cost at most this many N0 more than the nearest. */
  readonly reach?: number;
}

/** The parts, with every default filled in. */
export interface GraphSettings
  extends
    Required<Omit<GraphCodedParts, 'chain' | 'degrees' | 'rx'>>,
    Pick<GraphCodedParts, 'chain'> {
  readonly degrees: readonly (readonly number[])[];
}

const MOST_CHECKED_BITS = 32;
const MOST_DEGREE = 12;
const MOST_REACH = 30;

function degreesOf(given: NonNullable<GraphCodedParts['degrees']>): number[][] {
  const lists = (Array.isArray(given?.[0]) ? given : [given]) as readonly (readonly number[])[];
  if (!lists.every((list) => Array.isArray(list) && list.length > 0)) {
    throw new InputError('`degrees` must be a list such as [1, 1], or a list of such lists.');
  }
  const symbols = lists.reduce((most, list) => Math.max(most, list.length), 0);
  return lists.map((list) => {
    for (const degree of list) requireInteger('Each of `degrees`', degree, 0, MOST_DEGREE);
    const sum = list.reduce((total, degree) => total + degree);
    requireInteger("The sum of one codeword's `degrees`", sum, 1, MOST_DEGREE);
    return Array.from({ length: symbols }, (_, k) => list[k] ?? 0);
  });
}

function requireFlag(name: string, value: unknown): void {
  if (typeof value !== 'boolean')
    throw new InputError(`\`${name}\` is true or false, not ${value}.`);
}

type SignalSettings = Pick<
  GraphSettings,
  'constellation' | 'chain' | 'frozenBits' | 'antennas' | 'precoded'
>;

/** The codewords, and the bits of their labels. */
function signalSettings(parts: GraphCodedParts, folded: boolean): [SignalSettings, number] {
  const { inner, bpcu, rx = inner.tx } = parts;
  requireInteger('`rx`', rx, 1, LIMITS.antennas);
  const wanted = wantedBits(inner, rx, bpcu);
  const {
    constellation = chooseConstellation(inner, wanted, folded && !parts.chain && !parts.frozenBits),
  } = parts;
  const bits = codewordBits(inner, constellation);
  const { antennas = inner.tx } = parts;
  requireInteger('`antennas`', antennas, inner.tx, LIMITS.antennas);
  const { precoded = antennas > inner.tx || (folded && inner.uses < inner.tx) } = parts;
  requireFlag('precoded', precoded);
  if (antennas > inner.tx && !precoded) {
    throw new InputError(
      `Only \`precoded\` spreads a code for ${inner.tx} antennas over ${antennas}.`,
    );
  }
  if (!hasLevels(constellation)) {
    if (folded && !parts.chain && !parts.frozenBits) {
      return [{ constellation, chain: undefined, frozenBits: 0, antennas, precoded }, bits];
    }
    throw new InputError(
      'A `chain`, `frozenBits` and a code that is not `folded` all need square QAM with Gray ' +
        'labels, such as 16-QAM or 64-QAM, for every symbol.',
    );
  }
  const dimension = 2 * inner.symbols;
  if (dimension > LIMITS.partitionDimensions) {
    throw new InputError(
      `The inner code of a graph code may have ${LIMITS.partitionDimensions} real dimensions, not ${dimension}.`,
    );
  }
  const own = inner.chains?.[0];
  const { chain = !folded ? undefined : own ? { vectors: own } : reedMullerChain(dimension) } =
    parts;
  const surplus = folded ? bits - wanted : 0;
  const { frozenBits = Math.max(0, Math.min(surplus, dimension - 1)) } = parts;
  requireInteger('`frozenBits`', frozenBits, 0, dimension - 1);
  return [{ constellation, chain, frozenBits, antennas, precoded }, bits - frozenBits];
}

export function settingsOf(parts: GraphCodedParts): GraphSettings {
  const { inner, bpcu, name = 'custom' } = parts ?? {};
  if (!(inner?.symbols > 0)) throw new InputError('A graph code needs an `inner` code.');
  if (!(typeof bpcu === 'number' && bpcu > 0 && bpcu < Infinity)) {
    throw new InputError(`\`bpcu\` must be a number above 0, not ${bpcu}.`);
  }
  const given = parts.degrees === undefined ? undefined : degreesOf(parts.degrees);
  const canFold = given?.every((own) => own.length === 1 && (own[0] === 2 || own[0] === 3)) ?? true;
  const { folded = canFold, frameLength = 130 * inner.uses, seed = 1, rounds = 100 } = parts;
  requireFlag('folded', folded);
  const { interleaved = folded && inner.uses > 1 } = parts;
  requireFlag('interleaved', interleaved);
  if (folded && !canFold) {
    throw new InputError(
      'A `folded` code has one symbol in a codeword, of degree 2 or 3, as in `degrees: [[2], [3]]`.',
    );
  }
  const [signals, bits] = signalSettings(parts, folded);
  const {
    fieldBits = chooseFieldBits(Math.floor(bits / (given?.[0].length ?? (folded ? 1 : 2)))),
  } = parts;
  const { reach = 8 } = parts;
  requireInteger('`fieldBits`', fieldBits, 2, 8);
  requireInteger('`seed`', seed, 0);
  requireInteger('`rounds`', rounds, 1, 10_000);
  if (!(typeof reach === 'number' && reach > 0 && reach <= MOST_REACH)) {
    throw new InputError(`\`reach\` must be above 0 and at most ${MOST_REACH}, not ${reach}.`);
  }
  const degrees = given ?? (folded ? chooseDegrees(fieldBits, bits - bpcu * inner.uses) : [[1, 1]]);
  const checkedBits = degrees[0].length * fieldBits;
  if (checkedBits > Math.min(bits, MOST_CHECKED_BITS)) {
    throw new InputError(
      `\`degrees\` names ${degrees[0].length} symbols of ${fieldBits} bits, but ` +
        (checkedBits > bits
          ? `a codeword has only ${bits} bits.`
          : `the symbols of a codeword may have ${MOST_CHECKED_BITS} bits.`),
    );
  }
  const { longDegree = folded ? chooseLongDegree(inner, bits) : 0 } = parts;
  if (longDegree !== 0) requireInteger('`longDegree`, unless it is 0,', longDegree, 16, 256);
  if (longDegree > 0 && !folded) throw new InputError('Only a `folded` code has a `longDegree`.');
  const largest = (1 << fieldBits) - 1;
  function someMixing(): number {
    const {
      signals: { memberFields },
      levels,
    } = graphSignals({ inner, folded, ...signals });
    if (folded && levels) return chooseMixing(levels, memberFields, galoisField(fieldBits));
    return 1 + Math.floor(randomStream(seed, 'plain').uniform() * largest);
  }
  const { mixing = someMixing() } = parts;
  requireInteger('`mixing`', mixing, 0, largest);
  const code = { interleaved, folded, fieldBits, degrees, longDegree, mixing, seed, rounds, reach };
  return { name, inner, bpcu, frameLength, ...signals, ...code };
}
