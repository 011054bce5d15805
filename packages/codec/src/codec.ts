import {
  InputError,
  LIMITS,
  packBits,
  requireInteger,
  unpackBits,
  type Reception,
  type Scheme,
} from '@stc/core';
import type { Codec, CodecOptions } from './codec-types.js';
import { chooseDecoder, requireDecoder } from './decode/choose.js';
import type { FrameDecoder } from './decode/frame-decoder.js';
import { createEncoder } from './encoder.js';
import { residualOf, symbolsOf } from './inspect.js';
import { toReception } from './reception.js';
import { requireFrameLength } from './scheme.js';

const DEFAULT_NODE_BUDGET = 5_000_000;

/** Allocates the encoder and decoder of a scheme. */
export function createCodec(scheme: Scheme, options: CodecOptions = {}): Codec {
  if (!scheme?.signals) {
    throw new InputError('A codec needs a scheme, from trellisCoded, uncoded or defineScheme.');
  }
  const { signals, trellis, energy } = scheme;
  const { frameLength = scheme.frameLength, decoder: name = 'ml', engine = 'wasm' } = options;
  const { nodeBudget = DEFAULT_NODE_BUDGET } = options;
  requireFrameLength(frameLength, signals.uses);
  requireDecoder(name);
  if (engine !== 'wasm' && engine !== 'plain') {
    throw new InputError(`The engine is "wasm" or "plain", not "${engine}".`);
  }
  const steps = frameLength / signals.uses;
  const framing = scheme.framing.open(trellis, signals, steps);
  const payloadBits = framing.bitOffsets[steps];
  const shape = { tx: signals.tx, frameLength, codewordLength: signals.uses, energy };
  const sender = createEncoder(scheme, steps, engine);
  // The receiver has an encoder of its own, so that it never holds what was sent.
  const receiver = createEncoder(scheme, steps, engine);
  const result = { payload: new Uint8Array(Math.ceil(payloadBits / 8)), searchLimitHit: false };

  const decoders = new Map<number, FrameDecoder>();
  function decoderFor(rx: number, blockLength: number): FrameDecoder {
    const coherence = Math.min(blockLength, frameLength);
    const key = coherence * LIMITS.antennas + rx;
    requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
    requireInteger('The coherence', coherence, 1);
    if (!decoders.has(key)) {
      const setup = { scheme, signals, framing, rx, coherence, engine, nodeBudget };
      decoders.set(key, chooseDecoder(name, setup));
    }
    return decoders.get(key)!;
  }
  if (options.rx !== undefined) decoderFor(options.rx, frameLength);

  function encodePacked(payload: Uint8Array): Float64Array {
    if (payload.length < result.payload.length) {
      throw new InputError(`A frame takes ${result.payload.length} bytes, not ${payload.length}.`);
    }
    framing.toPath(payload, sender.path);
    return sender.encode();
  }

  function decodePacked(reception: Reception): typeof result {
    const { rx, coherence, samples, gains } = reception;
    const decoder = decoderFor(rx, coherence);
    const gainCount = Math.max(1, Math.ceil(frameLength / coherence)) * 2 * rx * signals.tx;
    if (samples.length !== 2 * rx * frameLength || gains.length !== gainCount) {
      throw new InputError(
        `The reception must hold ${2 * rx * frameLength} numbers of samples and ${gainCount} of ` +
          `gains, not ${samples.length} and ${gains.length}.`,
      );
    }
    result.searchLimitHit = decoder.decode(reception, receiver.path);
    framing.toPayload(receiver.path, result.payload);
    return result;
  }

  return {
    scheme,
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
          `${bits?.length}. Pad the bits, or set frameLength.`,
      );
    },
    decode(samples, gains, { rx = options.rx, ...rest } = {}) {
      const reception = toReception(shape, samples, gains, { rx, ...rest });
      const { payload, searchLimitHit } = decodePacked(reception);
      const residual = residualOf(receiver.encode(), signals.tx, reception);
      const decoded = { bits: unpackBits(payload, payloadBits), residual, searchLimitHit };
      if (signals.kind === 'table') return decoded;
      return { ...decoded, symbols: symbolsOf(signals, receiver.labels, receiver.path.members) };
    },
  };
}
