import { uncoded } from '@stc/codec';
import {
  countWork,
  createModulator,
  DEFAULT_NODE_BUDGET,
  openLister,
  perReception,
} from '@stc/codec/internal';
import {
  InputError,
  LIMITS,
  qam,
  requireInteger,
  type Constellation,
  type Counters,
  type Decision,
  type Reception,
  type LatticeSignalSet,
  type OpenTransceiver,
  type Transceiver,
  type TransceiverOptions,
} from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { chooseEngine } from '@stc/core/kernel';
import { galoisField, nonbinaryLdpc, type NonbinaryLdpcCode } from '@stc/ldpc';
import { disturbanceMeter } from '../disturbance/index.js';
import { checksFor, requireRate } from './fit.js';
import { graphFraming } from './framing.js';
import { labelsOf, type Labels } from './labels.js';
import { GraphReceiver, LIST_LIMIT } from './receiver.js';
import { settingsOf, type GraphCodedParts, type GraphSettings } from './settings.js';

const DECODER = 'message-passing';

/** A graph code as the simulator sees it, with what it is made of. */
export interface GraphCoded extends Transceiver {
  readonly parts: GraphSettings;
  open(options?: Partial<TransceiverOptions>): OpenTransceiver;
}

const made = new WeakSet<Transceiver>();

/** True for what `graphCoded` made. A copy, which may have been changed, does not count. */
export function isGraphCoded(transceiver: Transceiver): transceiver is GraphCoded {
  return made.has(transceiver);
}

/** The uncoded signal set. Labels are linear in its members only under the Gray code of `qam`. */
function signalsOf(parts: GraphCodedParts): { signals: LatticeSignalSet; energy: number } {
  const { inner, constellation } = parts ?? {};
  if (Array.isArray(constellation)) {
    throw new InputError('A graph code needs one `constellation` for all its symbols.');
  }
  const { signals, energy } = uncoded({ inner, constellation });
  const isSquare = ({ bits, size, points }: Constellation): boolean =>
    bits % 2 === 0 && qam(size).points.every((x, k) => x === points[k]);
  if (signals.kind !== 'lattice' || !isSquare(signals.constellations[0])) {
    throw new InputError(
      `A graph code needs square QAM with Gray labels, such as 16-QAM or 64-QAM, not ${constellation.name}.`,
    );
  }
  if (2 * inner.symbols > LIMITS.partitionDimensions) {
    throw new InputError(
      `The inner code of a graph code may have ${LIMITS.partitionDimensions} real dimensions, not ${2 * inner.symbols}.`,
    );
  }
  return { signals, energy };
}

interface Frame {
  readonly settings: GraphSettings;
  readonly signals: LatticeSignalSet;
  readonly energy: number;
  readonly labels: Labels;
  readonly code: NonbinaryLdpcCode;
  readonly steps: number;
}

function openFrame(frame: Frame, options: Partial<TransceiverOptions>): OpenTransceiver {
  const { settings, signals, energy, labels, code, steps } = frame;
  const { nodeBudget = DEFAULT_NODE_BUDGET, work } = options;
  requireInteger('`nodeBudget`', nodeBudget, 1, 1 << 30);
  const engine = chooseEngine(options.engine);
  const { tx, uses } = signals;
  const shape = { tx, frameLength: steps * uses, codewordLength: uses, energy };
  const { decoder = DECODER } = options;
  const detectors = perReception(shape, (rx, coherence) =>
    openLister(decoder === DECODER ? 'ml' : decoder, {
      signals,
      steps,
      rx,
      coherence,
      engine,
      nodeBudget,
      work,
    }),
  );
  if (options.rx !== undefined) detectors.open(options.rx, shape.frameLength);

  const framing = graphFraming(code, labels, steps);
  const payloadBits = framing.bitOffsets[steps];
  const bytes = Math.ceil(payloadBits / 8);
  const modulator = createModulator(signals, steps, engine);
  const receiver = new GraphReceiver({
    lists: code.openLists({ capacity: LIST_LIMIT, engine }),
    checks: code.checks.length,
    steps,
    memberFields: signals.memberFields.length,
    labels,
    rounds: settings.rounds,
    reach: settings.reach,
  });
  const meter = disturbanceMeter({ signals, steps, energy, bpcu: settings.bpcu, engine });
  function attempt(reception: Reception): Decision {
    const open = detectors.of(reception);
    open.receive(reception);
    const isVerified = receiver.decode(open, () => meter.bounded(reception));
    const counters: Counters = { rounds: receiver.rounds, cutLists: receiver.cutLists };
    if (work) countWork(open, steps, counters);
    return {
      payload: framing.toPayload(receiver.members),
      status: isVerified ? 'verified' : 'failed',
      counters,
      searchLimitHit: (open.limitHits ?? 0) > 0,
    };
  }
  return {
    shape,
    hasStatus: true,
    payloadBits,
    bitOffsets: framing.bitOffsets,
    encodePacked(payload) {
      if (payload.length < bytes) {
        throw new InputError(`A frame takes ${bytes} bytes, not ${payload.length}.`);
      }
      framing.toMembers(payload, modulator.members);
      modulator.modulate();
      return modulator.samples;
    },
    decodePacked: (reception) => meter.decode(reception, attempt),
  };
}

/**
 * Coded modulation whose outer code is a sparse graph of checks over GF(2ᵐ) on the cosets of the
 * inner code. It is decoded by message passing, which is not maximum likelihood.
 * @example
 * const scheme = graphCoded({ inner: golden, constellation: qam(16), chain: goldenChain, bpcu: 6 });
 * const { encodePacked, decodePacked } = scheme.open();
 */
export function graphCoded(parts: GraphCodedParts): GraphCoded {
  const { signals, energy } = signalsOf(parts);
  const settings = settingsOf(parts);
  warnOfUnknownOptions('graphCoded', parts, Object.keys(settings));
  const { name, inner, constellation, chain, bpcu, fieldBits, degrees, mixing, seed } = settings;
  const codewordBits = inner.symbols * constellation.bits;
  const budget = { uses: inner.uses, codewordBits, bpcu, fieldBits, degrees };
  requireRate(budget);
  checksFor(budget, settings.frameLength);
  const group = degrees[0].length;
  const labels = labelsOf({
    signals,
    chain,
    field: galoisField(fieldBits),
    symbols: group,
    mixing,
  });
  const transceiver: GraphCoded = {
    name,
    tx: inner.tx,
    bpcu,
    energy,
    frameLength: settings.frameLength,
    decoders: [DECODER],
    parts: Object.freeze(settings),
    open(options = {}) {
      const known = ['frameLength', 'rx', 'decoder', 'engine', 'nodeBudget', 'work'];
      warnOfUnknownOptions('open', options, known);
      const { frameLength = settings.frameLength } = options;
      const checks = checksFor(budget, frameLength);
      const steps = frameLength / inner.uses;
      const length = steps * group;
      const code = nonbinaryLdpc({
        fieldBits,
        length,
        checks,
        degrees: degrees.flat(),
        group,
        seed,
      });
      return openFrame({ settings, signals, energy, labels, code, steps }, options);
    },
  };
  made.add(Object.freeze(transceiver));
  return transceiver;
}
