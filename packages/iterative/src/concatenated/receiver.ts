import { createCodec, createSoftDecoder, type CodecOptions } from '@stc/codec';
import type { Counters, Decision, OuterCode, OuterDecoder, Reception } from '@stc/core';
import { exp } from '@stc/core/internal';
import { disturbanceMeter } from '../disturbance/index.js';
import type { Concatenation } from './parts.js';
import { openOuter, refuse, requireBits, statusOf } from './outer.js';
import { pack, unpackInOrder } from './packing.js';
import type { Transmissions } from './transmissions.js';

/** Hard decisions are hardly ever all right below this multiple of the SNR that their rate needs. */
const HARD_MARGIN = 4;
const EXACT_DETECTORS: readonly unknown[] = ['ml', 'per-coset'];

export interface Receiver {
  readonly hasStatus: boolean;
  decode(reception: Reception): Decision;
  /** Decides from this reception and those before it. Transmission 0 forgets the last payload. */
  combine(reception: Reception, transmission: number): Decision;
  /** The LLRs of the code bits in the first pass, for the noise that the reception states. */
  llrs(reception: Reception): Float64Array;
}

/** A decoder of the outer code, or of the longer code that several transmissions make. */
interface Stage {
  readonly code: OuterCode;
  readonly decoder: OuterDecoder;
  readonly priors: Float64Array;
  readonly extrinsic: Float64Array;
}

/** Bit i of the inner scheme's payload is code bit `order[i]`. */
export function openReceiver(
  { outer, inner, passes, extrinsicClip }: Concatenation,
  order: Int32Array,
  transmissions: Transmissions,
  options: CodecOptions & { readonly frameLength: number },
): Receiver {
  const { frameLength, engine = 'wasm' } = options;
  const { signals, energy } = inner;
  const demodulator = createSoftDecoder(inner, { ...options, extrinsicClip });
  const [meter, patientMeter] = [1, 4].map((copies) => {
    const bpcu = outer.messageBits / (copies * frameLength);
    return disturbanceMeter({ signals, steps: frameLength / signals.uses, energy, bpcu, engine });
  });
  const stages: Stage[] = [];
  function stageOf(index: number): Stage {
    const code = transmissions.codeOf(index);
    return (stages[index] ??= {
      code,
      decoder: openOuter(code, options.engine),
      priors: new Float64Array(code.codeBits),
      extrinsic: new Float64Array(code.codeBits),
    });
  }
  const first = stageOf(0);
  const hasStatus = first.decoder.status !== undefined;
  const [noPriors, toInner, fromInner] = [0, 1, 2].map(() => new Float64Array(order.length));
  const wordOrder = order.subarray(0, outer.codeBits);
  const places = new Int32Array(outer.codeBits);
  wordOrder.forEach((bit, place) => (places[bit] = place));
  const payload = new Uint8Array(Math.ceil(outer.messageBits / 8));
  const counters: Counters = { rounds: 0 };
  const decision: Decision = { payload, counters, searchLimitHit: false };

  /** Adds what the inner scheme says of each bit to what was heard `earlier`, from place `start` on. */
  function demodulate(
    known: Float64Array,
    priors: Float64Array,
    start = 0,
    earlier?: Float64Array,
  ): void {
    demodulator.update(known, fromInner);
    if (priors.length === outer.codeBits && !earlier?.length) gather(fromInner, places, priors);
    else {
      priors.fill(0).set(earlier ?? []);
      for (let i = 0; i < places.length; i++) priors[start + i] += fromInner[places[i]];
    }
    for (let i = places.length; i < order.length; i++) priors[start + order[i]] += fromInner[i];
  }

  /** Passes values between the two decoders until the outer one is content. */
  function iterate(
    reception: Reception,
    stage: Stage,
    start = 0,
    earlier?: Float64Array,
  ): Decision {
    const { code, decoder, priors, extrinsic } = stage;
    demodulator.receive(reception);
    decoder.reset?.();
    counters.rounds = 0;
    for (let pass = 1; ; pass++) {
      demodulate(pass === 1 ? noPriors : toInner, priors, start, earlier);
      const answer: unknown =
        pass === passes && decoder.decide
          ? decoder.decide(priors)
          : decoder.update(priors, extrinsic.fill(NaN));
      if (answer instanceof Promise) refuse(code, 'its decoder must not be async');
      const { rounds = 1, isSettled } = decoder;
      if (!(Number.isInteger(rounds) && rounds >= 0)) {
        refuse(code, `its decoder's rounds must be a count, not ${rounds}`);
      }
      counters.rounds += rounds;
      if (pass === passes || isSettled === true) {
        const work = demodulator.work();
        return conclude(stage, work.searchLimitHit, work);
      }
      for (let i = 0; i < order.length; i++) {
        const bit = start + order[i];
        // Other copies of a bit, from padding or an earlier transmission, are news to the detector.
        if (!Number.isNaN((toInner[i] = extrinsic[bit] + (priors[bit] - fromInner[i])))) continue;
        refuse(code, `update must write every extrinsic value, but entry ${bit} is NaN`);
      }
    }
  }

  /** `work` has the counters of the searches. */
  function conclude(
    { code, decoder }: Stage,
    searchLimitHit: boolean,
    work?: Partial<Record<'nodes' | 'maxNodes', number>>,
  ): Decision {
    requireBits(code, "its decoder's message", decoder.message, code.messageBits);
    pack(decoder.message, payload);
    if (hasStatus) decision.status = statusOf(code, decoder);
    decision.searchLimitHit = searchLimitHit;
    if (options.work) [counters.nodes, counters.maxNodes] = [work?.nodes ?? 0, work?.maxNodes ?? 0];
    return decision;
  }

  const hardCodec =
    first.decoder.accept && EXACT_DETECTORS.includes(options.decoder)
      ? createCodec(inner, options)
      : undefined;
  const decided = new Uint8Array(outer.codeBits);

  function isStrong({ rx, samples, n0 = NaN }: Reception): boolean {
    const streams = Math.min(rx, signals.tx);
    const needed = HARD_MARGIN * streams * (exp((Math.LN2 * inner.bpcu) / streams) - 1);
    return n0 >= 0 && sumOfSquares(samples) > frameLength * n0 * (rx + needed);
  }

  function decode(reception: Reception): Decision {
    // If the inner scheme's own decision is a word of the outer code, no other word can be likelier.
    const hard = hardCodec && isStrong(reception) ? hardCodec.decodePacked(reception) : undefined;
    if (!hard) return meter.decode(reception, (measured) => iterate(measured, first));
    unpackInOrder(hard.payload, wordOrder, decided);
    first.decoder.reset?.();
    if (first.decoder.accept?.(decided) === true) {
      counters.rounds = 0;
      return conclude(first, hard.searchLimitHit, hard.counters);
    }
    meter.decode(reception, (measured) => iterate(measured, first));
    decision.searchLimitHit ||= hard.searchLimitHit;
    if (options.work) {
      counters.nodes += hard.counters?.nodes ?? 0;
      counters.maxNodes = Math.max(counters.maxNodes, hard.counters?.maxNodes ?? 0);
    }
    return decision;
  }

  let heard = new Float64Array(0);
  let heardBits = 0;

  return {
    hasStatus,
    decode,
    combine(reception, transmission) {
      const { index, start } = transmissions.locate(transmission);
      const stage = stageOf(index);
      const earlier = heard.subarray(
        0,
        transmission === 0 ? 0 : Math.min(heardBits, stage.priors.length),
      );
      patientMeter.decode(reception, (measured) => iterate(measured, stage, start, earlier));
      heardBits = stage.priors.length;
      if (heard.length < heardBits) heard = new Float64Array(heardBits);
      heard.set(stage.priors);
      return decision;
    },
    llrs(reception) {
      demodulator.receive(reception);
      demodulate(noPriors, first.priors);
      return first.priors;
    },
  };
}

function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum;
}

function gather(values: Float64Array, places: Int32Array, target: Float64Array): void {
  let i = 0;
  for (const last = places.length - 4; i <= last; i += 4) {
    target[i] = values[places[i]];
    target[i + 1] = values[places[i + 1]];
    target[i + 2] = values[places[i + 2]];
    target[i + 3] = values[places[i + 3]];
  }
  for (; i < places.length; i++) target[i] = values[places[i]];
}
