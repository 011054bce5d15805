import {
  InputError,
  LIMITS,
  requireInteger,
  type Constellation,
  type FramingRule,
  type InnerCode,
  type Partition,
  type Scheme,
  type SignalSet,
  type Trellis,
} from '@stc/core';
import { tableTrellis } from '@stc/trellis';
import { latticeSignals } from './signals/lattice-signals.js';
import { listedSignals } from './signals/table-signals.js';
import { terminated } from './terminated.js';

const CODEWORDS_PER_FRAME = 130;

interface Named {
  readonly name?: string;
  /** Channel uses in a frame. The default is 130 codewords. */
  readonly frameLength?: number;
}

export interface SchemeParts extends Named {
  readonly trellis: Trellis;
  readonly signals: SignalSet;
  /** Default `terminated`. */
  readonly framing?: FramingRule;
}

export interface UncodedParts extends Named {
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

/** Any trellis on any signal set. */
export function defineScheme(parts: SchemeParts): Scheme {
  const { name = 'custom', trellis, signals, framing = terminated } = parts;
  if (!trellis?.next) throw new InputError('A scheme needs a trellis.');
  if (!signals?.modulate) throw new InputError('A scheme needs a signal set.');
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
  // Twelve digits drop the rounding noise of the sum, so that an energy of 5 reads as 5.
  const bpcu = bits / signals.uses;
  return {
    name,
    trellis,
    signals,
    framing,
    bpcu,
    energy: Number(energy.toPrecision(12)),
    frameLength,
  };
}

export function requireFrameLength(frameLength: number, uses: number): void {
  requireInteger('The frame length', frameLength, 1, LIMITS.frameLength);
  if (frameLength % uses === 0) return;
  throw new InputError(
    `A frame of ${frameLength} channel uses does not hold whole codewords of ${uses}. ` +
      `Try a frame length of ${Math.ceil(frameLength / uses) * uses} (--frame-length).`,
  );
}

/** An inner code whose cosets are chosen by an outer trellis. */
export function trellisCoded(parts: TrellisCodedParts): Scheme {
  const { name, frameLength, inner, partition, trellis } = parts;
  if (!partition)
    throw new InputError('A trellis needs a partition, whose cosets its labels name.');
  const signals = latticeSignals(inner, constellationsOf(parts), partition);
  return defineScheme({ name, frameLength, trellis, signals });
}

/** An inner code alone: a trellis of one state and one branch. */
export function uncoded(parts: UncodedParts): Scheme {
  const { inner, partition, frameLength } = parts;
  const constellations = constellationsOf(parts);
  const signals =
    partition || constellations.every(({ grid }) => grid)
      ? latticeSignals(inner, constellations, partition)
      : listedSignals(inner, constellations);
  if (signals.labels > 1) {
    throw new InputError(
      `A partition into ${signals.labels} cosets needs a trellis to choose among them.`,
    );
  }
  const trellis = tableTrellis({ next: [[0]], label: [[0]] });
  return defineScheme({ name: parts.name ?? inner.name, frameLength, trellis, signals });
}

function constellationsOf({ inner, constellation }: UncodedParts): Constellation[] {
  if (!inner?.dispersion) {
    throw new InputError('The inner code must come from linearCode or linearDispersion.');
  }
  const list: Constellation[] = Array.isArray(constellation)
    ? [...constellation]
    : new Array(inner.symbols).fill(constellation);
  if (list.length !== inner.symbols) {
    throw new InputError(
      `The inner code has ${inner.symbols} symbols, but there are ${list.length} constellations.`,
    );
  }
  if (!list.every((each) => each?.points)) {
    throw new InputError(
      'A constellation must come from qam, psk or constellation, as in qam(16).',
    );
  }
  return list;
}
