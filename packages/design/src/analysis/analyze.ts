import { buildTransceiver, requireScheme } from '@stc/catalog';
import { InputError, isInputError, LIMITS, type Scheme, type Trellis } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { RANK_TOLERANCE, tidy } from '@stc/lattice/internal';
import { isCatastrophic } from '@stc/trellis';
import { schemeChain } from '../partition/scheme-chain.js';
import { fastFading, leastTrace } from './additive.js';
import { slowFading } from './determinants.js';
import { asymptoticGains } from './gains.js';
import { pairGraph, type PairGraph } from './pair-graph.js';
import { rotations } from './rotations.js';
import type { Analysis, AnalysisOptions } from './types.js';
import { verdictOn } from './verdict.js';

function checkOptions({ rx = 2, terms = 3, eventLength = 1, effort = 1 }: AnalysisOptions): void {
  requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
  requireInteger('The number of spectrum terms', terms, 1, 100);
  requireInteger('The event length', eventLength, 1, 64);
  if (typeof effort !== 'number' || !(effort > 0 && effort <= 100)) {
    throw new InputError(`The effort must be a number above 0 and up to 100, not ${effort}.`);
  }
}

/** The figures that only an inner code with a partition chain has. */
function latticeFigures(
  { signals, bpcu }: Scheme,
  figures: Parameters<typeof asymptoticGains>[3],
): Pick<Analysis, 'innerDeterminant' | 'levelDeterminants' | 'chain' | 'gains'> {
  if (signals.kind !== 'lattice' || 2 * signals.inner.symbols > LIMITS.partitionDimensions)
    return {};
  const chain = schemeChain(signals);
  const levels = signals.constellations.some(({ grid }) => grid?.ranges ?? grid?.centre)
    ? {} // Such points, as those of HEX, cannot be partitioned.
    : { levelDeterminants: chain.determinants, chain };
  if (signals.uses < signals.tx || chain.determinants[0] === 0) return levels;
  const gains = asymptoticGains(signals, bpcu, chain.unit, figures);
  return { innerDeterminant: chain.unit, ...levels, gains };
}

function catastrophic(trellis: Trellis): boolean | undefined {
  try {
    return isCatastrophic(trellis);
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

function notesOn(graph: PairGraph, found: Omit<Analysis, 'notes' | 'verdict'>): string[] {
  const { chain, worstEvent, spectrum } = found;
  const isCut = worstEvent?.certainty === 'limited' && graph.allPaths && graph.differences.complete;
  return [
    !graph.allPaths &&
      'There are too many pairs of paths, so only the path of zero inputs is taken as sent.',
    !graph.differences.complete &&
      (chain
        ? 'There are too many differences of codewords, so only the shortest are searched.'
        : 'There are too many pairs of codewords, so only some are searched.'),
    isCut && 'The search for the worst event ran out of work. A larger effort goes further.',
    spectrum.stoppedEarly &&
      'The search for the spectrum ran out of work. Raise the effort, or lower the event length.',
    chain?.source === 'searched' &&
      'The scheme does not give a whole partition chain, so a search filled in the other levels.',
    chain?.certainty === 'limited' && 'The level determinants cover only the shortest differences.',
    found.rotations.length === 0 && 'The scheme is too large to decode, so rotations are untested.',
    found.catastrophic === undefined && 'The trellis is too large to tell if it is catastrophic.',
  ].filter((note) => typeof note === 'string');
}

/**
 * Finds the rank, determinants, spectrum and other design figures of a scheme, or of the scheme with
 * that name. Each figure says how certain it is, and carries an error event that has it.
 * @example
 * const { rank, determinant, verdict } = analyze('gst-6bpcu-16s');
 */
export function analyze(given: Scheme | string, options: AnalysisOptions = {}): Analysis {
  warnOfUnknownOptions('analyze', options, ['rx', 'terms', 'eventLength', 'effort']);
  checkOptions(options);
  const system = typeof given === 'string' ? buildTransceiver(given) : given;
  const scheme =
    system instanceof Object && 'open' in system ? requireScheme(system, 'Analysis') : system;
  if (!scheme?.trellis || !scheme.signals) {
    throw new InputError('analyze takes a scheme or the name of one.');
  }
  const { trellis, signals, energy, frameLength } = scheme;
  const { tx, uses } = signals;
  const framing = scheme.framing.open(trellis, signals, frameLength / uses);
  const graph = pairGraph(scheme, framing.startStates);
  const slow = slowFading(graph, ((energy * uses) / tx) ** tx, options);
  if (!slow) throw new InputError(`${scheme.name} has no error events: its paths never merge.`);
  const { rank, value } = slow.determinant;
  const rx = options.rx ?? 2;
  const found = {
    format: 'stc-analysis',
    version: 1,
    scheme: scheme.name,
    bpcu: scheme.bpcu,
    rate: tidy(framing.bitOffsets[framing.steps] / frameLength),
    energy: tidy(energy),
    tx,
    rx,
    states: trellis.states,
    branches: trellis.inputs,
    rank,
    rankTolerance: RANK_TOLERANCE,
    diversity: rank * rx,
    unitEnergyDeterminant: tidy(value / (energy / tx) ** tx),
    ...slow,
    ...latticeFigures(scheme, slow),
    fastFading: fastFading(graph),
    trace: leastTrace(graph),
    rotations: rotations(scheme),
    catastrophic: catastrophic(trellis),
  } as const;
  const findings = { ...found, notes: notesOn(graph, found) };
  return { ...findings, verdict: verdictOn(findings, signals) };
}
