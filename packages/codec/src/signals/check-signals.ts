import {
  InputError,
  LIMITS,
  randomStream,
  type InnerCode,
  type LatticeSignalSet,
  type SignalSet,
  type TableSignalSet,
} from '@stc/core';
import { requireFinite, requireInteger, warn } from '@stc/core/internal';
import { FIELD_BITS } from './labelling.js';
import { latticeSignals } from './lattice-signals.js';
import { fromPoints } from './table-signals.js';

/** Codewords on which a set's `modulate` is tried. */
const TRIALS = 64;

/** Codewords from which the energy of a `modulate` of one's own is measured. */
const MEASURED = 2 ** 18;

const checked = new WeakMap<SignalSet, SignalSet>();

/**
 * Checks a signal set that may be written by hand, or be a copy with some fields changed. If it
 * sends other codewords than it describes, the result has the energy of those that it sends.
 */
export function checkSignals(signals: SignalSet): SignalSet {
  if (checked.has(signals)) return checked.get(signals)!;
  if (!signals?.modulate) throw new InputError('A scheme needs a signal set.');
  const { kind, tx, uses, labels, memberFields } = signals;
  for (const name of ['modulate', 'energyOf'] as const) {
    if (typeof signals[name] !== 'function') refuse(name, 'must be a function');
  }
  requireInteger('signals.tx', tx, 1, LIMITS.antennas);
  requireInteger('signals.uses', uses, 1, LIMITS.frameLength);
  requireInteger('signals.labels', labels, 1, LIMITS.labels);
  if (!memberFields?.length) refuse('memberFields', 'must list bits, as [0] for no members');
  for (const bits of memberFields) requireInteger('signals.memberFields', bits, 0, FIELD_BITS);
  if (kind !== 'table' && kind !== 'lattice') refuse('kind', 'must be "table" or "lattice"');

  const searched = kind === 'table' ? remadeTable(signals) : remadeLattice(signals);
  for (const name of ['tx', 'uses', 'labels', 'memberFields'] as const) {
    if (String(signals[name]) === String(searched[name])) continue;
    refuse(name, `is ${signals[name]}, but the set's codewords make it ${searched[name]}`);
  }
  const [sent, expected] = [signals, searched].map(someCodewords);
  requireFinite('What signals.modulate writes', sent);
  const peak = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isOwn = sent.some((value, i) => Math.abs(value - expected[i]) > 1e-6 * peak);
  if (isOwn && !signals.detector) {
    warn(
      "The signal set's modulate sends other codewords than its " +
        `${kind === 'table' ? 'points' : 'inner code and constellations'} describe. The decoders ` +
        'search the latter, so they are not maximum likelihood unless the set has a detector of its own.',
    );
  }
  const isStale = isOwn && signals.energyOf(0) === searched.energyOf(0);
  const result = isStale ? { ...signals, energyOf: measuredEnergy(signals) } : signals;
  checked.set(signals, result).set(result, result);
  return result;
}

/** From every member of a label, or from a seeded sample where there are too many. */
function measuredEnergy(signals: SignalSet): SignalSet['energyOf'] {
  const { tx, uses, labels, memberFields } = signals;
  const size = memberFields.reduce((product, bits) => product * 2 ** bits, 1);
  const count = Math.min(size, Math.ceil(MEASURED / labels));
  const random = randomStream(1, 'plain');
  const samples = new Float64Array(2 * tx * uses * count);
  const energies = Array.from({ length: labels }, (_, label) => {
    const members = new Int32Array(count * memberFields.length).map((_, i) =>
      count === size ? i : random.uniform() * (1 << memberFields[i % memberFields.length]),
    );
    signals.modulate(new Int32Array(count).fill(label), members, samples);
    return samples.reduce((sum, value) => sum + value * value, 0) / (count * uses);
  });
  return (label) => energies[label];
}

/** Checks an inner code that may be written by hand, and gives it with typed numbers. */
export function checkInner(inner: InnerCode): InnerCode {
  if (!inner?.dispersion) {
    throw new InputError('The inner code must come from linearCode or linearDispersion.');
  }
  const { tx, uses, symbols, dispersion } = inner;
  requireInteger('inner.tx', tx, 1, LIMITS.antennas);
  requireInteger('inner.uses', uses, 1, LIMITS.dimensions);
  requireInteger('inner.symbols', symbols, 1, LIMITS.dimensions / 2);
  requireFinite('inner.dispersion', dispersion);
  if (dispersion.length !== 4 * symbols * tx * uses) {
    throw new InputError(
      `inner.dispersion must hold ${2 * symbols} complex matrices of ${tx} by ${uses}, which are ` +
        `${4 * symbols * tx * uses} numbers, not ${dispersion.length}.`,
    );
  }
  const isTyped = dispersion instanceof Float64Array;
  return isTyped ? inner : { ...inner, dispersion: Float64Array.from(dispersion) };
}

function refuse(field: string, fault: string): never {
  throw new InputError(`signals.${field} ${fault}.`);
}

function remadeTable({ points, tx, uses, labels, memberFields }: TableSignalSet): SignalSet {
  const count = labels * 2 ** memberFields[0];
  requireInteger('The number of codewords', count, 1, LIMITS.tablePoints);
  if (!(points instanceof Float64Array) || points.length !== count * 2 * tx * uses) {
    refuse('points', `must be a Float64Array of ${count * 2 * tx * uses} numbers`);
  }
  requireFinite('signals.points', points);
  return fromPoints(points, tx, uses, labels);
}

function remadeLattice({ inner, constellations, partition }: LatticeSignalSet): SignalSet {
  if (checkInner(inner) !== inner) refuse('inner.dispersion', 'must be a Float64Array');
  if (constellations?.length !== inner.symbols || !constellations.every((each) => each?.grid)) {
    refuse('constellations', `must hold ${inner.symbols} constellations that have a grid`);
  }
  return latticeSignals(inner, constellations, partition);
}

/** Codewords that are spread evenly over all labels and members, by irrational steps. */
export function someCodewords(signals: SignalSet): Float64Array {
  const { tx, uses, labels, memberFields } = signals;
  const spread = (i: number, range: number): number =>
    Math.floor(((i * 0.618033988749895) % 1) * range);
  const samples = new Float64Array(2 * tx * uses * TRIALS);
  signals.modulate(
    Int32Array.from({ length: TRIALS }, (_, i) => spread(i * i, labels)),
    Int32Array.from({ length: TRIALS * memberFields.length }, (_, i) =>
      spread(i, 1 << memberFields[i % memberFields.length]),
    ),
    samples,
  );
  return samples;
}
