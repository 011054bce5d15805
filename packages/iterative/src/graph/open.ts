import {
  countWork,
  createModulator,
  DEFAULT_NODE_BUDGET,
  openLister,
  perReception,
} from '@stc/codec/internal';
import {
  InputError,
  type Counters,
  type Decision,
  type OpenTransceiver,
  type Reception,
  type TransceiverOptions,
} from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { chooseEngine } from '@stc/core/kernel';
import { disturbanceMeter } from '../disturbance/index.js';
import { frameCode } from './code.js';
import { graphFraming } from './framing.js';
import { useInterleaver } from './interleaver.js';
import { randomPrecoder } from './precoder.js';
import { GraphReceiver } from './receiver.js';
import type { GraphSettings } from './settings.js';
import type { GraphSignals } from './signals.js';
import { inSeries } from './stage.js';

/** Results name the receiver by this, and not by its exact detector, since it is not itself exact. */
export const DECODER = 'message-passing';

export function openGraph(
  settings: GraphSettings,
  codewords: GraphSignals,
  options: Partial<TransceiverOptions>,
): OpenTransceiver {
  const { antennas, precoded, interleaved, seed, rounds, reach } = settings;
  const { signals, energy } = codewords;
  const { frameLength = settings.frameLength, nodeBudget = DEFAULT_NODE_BUDGET, work } = options;
  requireInteger('`nodeBudget`', nodeBudget, 1, 1 << 30);
  const engine = chooseEngine(options.engine);
  const frame = frameCode(settings, codewords, frameLength);
  const framing = graphFraming(frame);
  const { uses } = signals;
  const steps = frameLength / uses;
  const payloadBits = framing.bitOffsets[steps];
  const modulator = createModulator(signals, steps, engine);
  const stages = inSeries([
    ...(precoded ? [randomPrecoder({ antennas, streams: signals.tx, uses, steps, seed })] : []),
    ...(interleaved ? [useInterleaver(antennas, uses, steps)] : []),
  ]);
  // Where the uses of a codeword lie apart, the channel and the counts see each use alone.
  const shape = { tx: antennas, frameLength, codewordLength: interleaved ? 1 : uses, energy };
  const bitOffsets = interleaved
    ? Int32Array.from({ length: frameLength + 1 }, (_, use) => (use * payloadBits) / frameLength)
    : framing.bitOffsets;

  const { decoder = DECODER } = options;
  const frontEnds = perReception(shape, (rx, blockLength) => {
    const { coherence, undo } = stages.open(rx, blockLength);
    const setup = { signals, steps, rx, coherence, engine, nodeBudget, work };
    return { undo, detector: openLister(decoder === DECODER ? 'ml' : decoder, setup) };
  });
  if (options.rx !== undefined) frontEnds.open(options.rx, frameLength);
  const bpcu = payloadBits / frameLength;
  const meter = disturbanceMeter({ signals, steps, energy, bpcu, engine });
  let receiver: GraphReceiver | undefined;

  function decodePacked(given: Reception): Decision {
    const { undo, detector } = frontEnds.of(given);
    const graph = (receiver ??= new GraphReceiver({ frame, codewords, rounds, reach, engine }));
    let forced: Int32Array | undefined;
    return meter.decode(undo(given), (reception) => {
      detector.receive(reception);
      const outcome = graph.decode(detector, () => meter.bounded(reception));
      if (outcome === 'forced') forced ??= graph.members.slice();
      const counters: Counters = { rounds: graph.rounds, cutLists: graph.lists.cut };
      if (work) countWork(detector, steps, counters);
      return {
        payload: framing.toPayload((outcome !== 'met' && forced) || graph.members),
        status: outcome === 'met' ? 'verified' : 'failed',
        counters,
        searchLimitHit: (detector.limitHits ?? 0) > 0,
      };
    });
  }

  return {
    shape,
    payloadBits,
    bitOffsets,
    hasStatus: true,
    encodePacked(payload) {
      const bytes = Math.ceil(payloadBits / 8);
      if (payload.length < bytes) {
        throw new InputError(`A frame takes ${bytes} bytes, not ${payload.length}.`);
      }
      framing.toMembers(payload, modulator.members);
      modulator.modulate();
      return stages.send(modulator.samples);
    },
    decodePacked,
  };
}
