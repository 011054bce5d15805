import {
  InputError,
  packBits,
  unpackBits,
  type Decision,
  type Reception,
  type Scheme,
} from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { chooseEngine } from '@stc/core/kernel';
import { DEFAULT_NODE_BUDGET } from '@stc/sphere-decoder/internal';
import type { Codec, CodecOptions } from './codec-types.js';
import { pathFinder } from './decode/find-path.js';
import { methodFor } from './detect/choose.js';
import { countWork } from './detect/measure.js';
import { createEncoder } from './encoder.js';
import { openFraming } from './framing.js';
import { residualOf, symbolsOf } from './inspect.js';
import { perReception } from './per-reception.js';
import { toReception, type GainsLike, type ReceptionOptions } from './reception.js';
import { requireFrameLength } from './scheme.js';
import { checkSignals } from './signals/check-signals.js';

const OPTIONS = ['frameLength', 'decoder', 'engine', 'nodeBudget', 'rx', 'work'];

/**
 * Allocates the encoder and decoder of a scheme.
 * @example
 * const codec = createCodec(scheme, { decoder: 'mmse', frameLength: 20 });
 * const { bits } = codec.decode(channel.transmit(codec.encode(payload), n0, frameRandom(1, 0)));
 */
export function createCodec(scheme: Scheme, options: CodecOptions = {}): Codec {
  if (!scheme?.signals) {
    throw new InputError('A codec needs a scheme, from trellisCoded, uncoded or defineScheme.');
  }
  warnOfUnknownOptions('createCodec', options, OPTIONS);
  const { signals, trellis, energy } = scheme;
  checkSignals(signals);
  const { frameLength = scheme.frameLength, nodeBudget = DEFAULT_NODE_BUDGET, work } = options;
  requireFrameLength(frameLength, signals.uses);
  requireInteger('The node budget', nodeBudget, 1, 1 << 30);
  const method = methodFor(options.decoder);
  const engine = chooseEngine(options.engine);
  const steps = frameLength / signals.uses;
  const framing = openFraming(scheme, steps);
  const payloadBits = framing.bitOffsets[steps];
  const shape = { tx: signals.tx, frameLength, codewordLength: signals.uses, energy };
  const sender = createEncoder(scheme, steps, engine);
  // The receiver has an encoder of its own, so that it never holds what was sent.
  const receiver = createEncoder(scheme, steps, engine);
  const payload = new Uint8Array(Math.ceil(payloadBits / 8));
  const decision: Decision = { payload, searchLimitHit: false };

  const decoders = perReception(shape, (rx, coherence) => {
    const paths = { trellis, frame: framing };
    const open = method.search({ signals, steps, rx, coherence, engine, nodeBudget, work, paths });
    return { detector: open, findPath: pathFinder({ scheme, framing, engine }, open) };
  });
  if (options.rx !== undefined) decoders.open(options.rx, frameLength);

  function encodePacked(bytes: Uint8Array): Float64Array {
    if (bytes.length < payload.length) {
      throw new InputError(`A frame takes ${payload.length} bytes, not ${bytes.length}.`);
    }
    framing.toPath(bytes, sender.path);
    return sender.encode();
  }

  function decodePacked(reception: Reception): Decision {
    const { detector, findPath } = decoders.of(reception);
    detector.receive(reception);
    const isCutShort = findPath(receiver.path);
    framing.toPayload(receiver.path, payload);
    decision.searchLimitHit = isCutShort || (detector.limitHits ?? 0) > 0;
    if (work) countWork(detector, steps, (decision.counters = {}));
    return decision;
  }

  return {
    scheme,
    options: { ...options },
    shape,
    frameLength,
    steps,
    payloadBits,
    rate: payloadBits / frameLength,
    bitOffsets: framing.bitOffsets,
    encodePacked,
    decodePacked,
    encode(bits) {
      if (bits?.length === payloadBits) return encodePacked(packBits(bits)).slice();
      throw new InputError(
        `A frame of ${steps} codeword${steps === 1 ? '' : 's'} carries ${payloadBits} bits, not ` +
          `${bits?.length}. Pad the bits, or set \`frameLength\`.`,
      );
    },
    decode(samples: ArrayLike<number> | Reception, gains?: GainsLike, given?: ReceptionOptions) {
      warnOfUnknownOptions('decode', given, ['rx', 'coherence', 'n0', 'estimateError']);
      const reception = toReception(shape, samples, gains, {
        ...given,
        rx: given?.rx ?? options.rx,
      });
      const { payload, searchLimitHit, counters } = decodePacked(reception);
      const residual = residualOf(receiver.encode(), signals.tx, reception);
      const symbols = symbolsOf(signals, receiver.labels, receiver.path.members);
      const bits = unpackBits(payload, payloadBits);
      return { bits, residual, searchLimitHit, ...counters, ...(symbols && { symbols }) };
    },
  };
}
