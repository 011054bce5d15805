import {
  InputError,
  LIMITS,
  type Constellation,
  type FramingRule,
  type InnerCode,
  type Partition,
  type Scheme,
  type SignalSet,
  type Trellis,
} from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { asTrellis, tableTrellis, type TrellisLike } from '@stc/trellis';
import { checkSignals } from './signals/check-signals.js';
import { innerSignals } from './signals/inner-signals.js';
import { terminated } from './terminated.js';

const CODEWORDS_PER_FRAME = 130;

interface CommonParts {
  readonly name?: string;
  /** Channel uses in a frame. The default is 130 codewords. */
  readonly frameLength?: number;
  /** How a frame starts and ends, and which bits choose what. Default `terminated`. */
  readonly framing?: FramingRule;
}

const COMMON_PARTS = ['name', 'frameLength', 'framing'];
const UNCODED_PARTS = [...COMMON_PARTS, 'inner', 'constellation', 'partition'];

export interface SchemeParts extends CommonParts {
  readonly trellis: Trellis;
  readonly signals: SignalSet;
}

export interface UncodedParts extends CommonParts {
  readonly inner: InnerCode;
  /** One for all symbols, or one for each. */
  readonly constellation: Constellation | readonly Constellation[];
  /** An unsplit lattice, such as `chain.levels(2, 2)`, to send only its points. */
  readonly partition?: Partition;
}

export interface TrellisCodedParts extends UncodedParts {
  /** It needs as many cosets as the trellis has labels. */
  readonly partition: Partition;
  readonly trellis: Trellis;
}

/**
 * Any trellis on any signal set. The tables of the trellis may be plain arrays.
 * @example
 * const scheme = defineScheme({
 *   trellis: tableTrellis({ next: [[0, 1], [0, 1]], label: [[0, 1], [1, 0]] }),
 *   signals: tableSignals([[[[1]]], [[[-1]]]]),
 * });
 */
export function defineScheme(
  parts: Omit<SchemeParts, 'trellis'> & { readonly trellis: TrellisLike },
): Scheme {
  // A whole scheme may be spread into the parts, to change one of them.
  warnOfUnknownOptions('defineScheme', parts, [
    ...COMMON_PARTS,
    'trellis',
    'signals',
    'bpcu',
    'energy',
  ]);
  const { name = 'custom', framing = terminated } = parts ?? {};
  if (!parts?.trellis) throw new InputError('A scheme needs a trellis.');
  const trellis = asTrellis(parts.trellis);
  const signals = checkSignals(parts.signals);
  if (typeof framing?.open !== 'function') {
    throw new InputError('`framing` must be a rule such as terminated, with a function open.');
  }
  if (trellis.labels !== signals.labels) {
    throw new InputError(
      `The labels do not fit: the trellis has ${trellis.labels}, but the signal set has ` +
        `${signals.labels} subsets. Change the partition's levels or the trellis's outputs.`,
    );
  }
  const inputBits = Math.log2(trellis.inputs);
  if (!Number.isInteger(inputBits)) {
    throw new InputError(
      `To carry bits, a trellis needs 1, 2, 4, … branches from each state, not ${trellis.inputs}.`,
    );
  }
  const bits = signals.memberFields.reduce((sum, width) => sum + width, inputBits);
  if (bits === 0)
    throw new InputError('The scheme has one branch and one codeword: it carries no bits.');
  const energies = Array.from({ length: signals.labels }, (_, label) => signals.energyOf(label));
  const energy =
    trellis.label.reduce((sum, label) => sum + energies[label], 0) / trellis.label.length;
  if (!(energy > 0 && energy < Infinity)) {
    throw new InputError(`The codewords' mean energy must be positive and finite, not ${energy}.`);
  }
  const frameLength = parts.frameLength ?? CODEWORDS_PER_FRAME * signals.uses;
  requireFrameLength(frameLength, signals.uses);
  return {
    name,
    trellis,
    signals,
    framing,
    bpcu: bits / signals.uses,
    // Twelve digits drop the rounding noise of the sum, so that an energy of 5 reads as 5.
    energy: Number(energy.toPrecision(12)),
    frameLength,
  };
}

export function requireFrameLength(frameLength: number, uses: number): void {
  requireInteger('The frame length', frameLength, 1, LIMITS.frameLength);
  if (frameLength % uses === 0) return;
  throw new InputError(
    `A frame of ${frameLength} channel uses does not hold whole codewords of ${uses}. ` +
      `Try \`frameLength: ${Math.ceil(frameLength / uses) * uses}\`.`,
  );
}

/**
 * An inner code whose cosets are chosen by an outer trellis.
 * @example
 * const scheme = trellisCoded({
 *   inner,
 *   constellation: qam(16),
 *   partition: chain.levels(0, 2),
 *   trellis: ringConvolutional(4, ['1', 'D']),
 * });
 */
export function trellisCoded(
  parts: Omit<TrellisCodedParts, 'trellis'> & { readonly trellis: TrellisLike },
): Scheme {
  warnOfUnknownOptions('trellisCoded', parts, [...UNCODED_PARTS, 'trellis']);
  const { name, frameLength, framing, inner, constellation, partition, trellis } = parts ?? {};
  if (!partition)
    throw new InputError('A trellis needs a partition, whose cosets its labels name.');
  const signals = innerSignals(inner, constellation, partition);
  return defineScheme({ name, frameLength, framing, trellis, signals });
}

/**
 * An inner code alone: a trellis of one state and one branch.
 * @example
 * const scheme = uncoded({ inner, constellation: qam(16) });
 */
export function uncoded(parts: UncodedParts): Scheme {
  warnOfUnknownOptions('uncoded', parts, UNCODED_PARTS);
  const { frameLength, framing, inner, constellation, partition } = parts ?? {};
  const signals = innerSignals(inner, constellation, partition);
  if (signals.labels > 1) {
    throw new InputError(
      `A partition into ${signals.labels} cosets needs a trellis to choose among them.`,
    );
  }
  const trellis = tableTrellis({ next: [[0]], label: [[0]] });
  return defineScheme({ name: parts.name ?? inner.name, frameLength, framing, trellis, signals });
}
