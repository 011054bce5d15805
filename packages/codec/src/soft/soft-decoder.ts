import { InputError, type Reception, type Scheme } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { chooseEngine } from '@stc/core/kernel';
import { DEFAULT_NODE_BUDGET } from '@stc/sphere-decoder/internal';
import { createCodec } from '../codec.js';
import { methodFor } from '../detect/choose.js';
import type { Demapper } from '../detect/contracts.js';
import { countWork } from '../detect/measure.js';
import { perReception } from '../per-reception.js';
import { toReception, type GainsLike } from '../reception.js';
import type {
  Demodulated,
  Demodulator,
  SoftDecoderOptions,
  SoftReceptionOptions,
} from './contracts.js';
import { disturbance } from './noise.js';
import { payloadMap } from './payload-map.js';
import { posteriorsOf } from './posteriors.js';
import { clamp, largestOf, takePriors, writeExtrinsic } from './priors.js';

const OPTIONS = [
  'frameLength',
  'clip',
  'extrinsicClip',
  'nodeBudget',
  'decoder',
  'engine',
  'rx',
  'work',
];
const FRAME_OPTIONS = ['n0', 'priors', 'rx', 'coherence', 'estimateError'];

function requireClip(name: string, level: number): void {
  if (typeof level === 'number' && level > 0) return;
  throw new InputError(`The clipping level \`${name}\` must be a number above 0, not ${level}.`);
}

/**
 * Prepares the max-log LLRs of a scheme's payload. They are exact unless another `decoder` is chosen.
 * @example
 * const soft = createSoftDecoder(scheme, { extrinsicClip: 20 });
 * soft.receive(reception);
 * soft.update(priors, extrinsic);
 */
export function createSoftDecoder(scheme: Scheme, options: SoftDecoderOptions = {}): Demodulator {
  warnOfUnknownOptions('createSoftDecoder', options, OPTIONS);
  const { frameLength, clip = Infinity, extrinsicClip = clip } = options;
  const { nodeBudget = DEFAULT_NODE_BUDGET } = options;
  requireClip('clip', clip);
  requireClip('extrinsicClip', extrinsicClip);
  const engine = chooseEngine(options.engine);
  const codec = createCodec(scheme, { frameLength, engine, nodeBudget });
  const { shape, steps, payloadBits } = codec;
  const map = payloadMap(codec);
  const posteriors = posteriorsOf(map, engine);
  const method = methodFor(options.decoder);
  const setup = { signals: map.signals, steps, engine, nodeBudget, work: options.work };
  const demappers = perReception(shape, (rx, coherence) =>
    method.demapper({ ...setup, rx, coherence }),
  );
  if (options.rx !== undefined) demappers.open(options.rx, shape.frameLength);

  const [taken, found] = [0, 1].map(() => new Float64Array(payloadBits));
  const work: ReturnType<Demodulator['work']> = { searchLimitHit: false };
  let demapper: Demapper | undefined;
  let frame: Reception;

  function receive(reception: Reception): void {
    // A frame that is refused must not leave the last one in its place.
    demapper = undefined;
    const next = demappers.of(reception);
    const { rx, samples, gains, coherence } = reception;
    frame = { rx, samples, gains, coherence, n0: disturbance(reception, shape.energy) };
    next.receive(frame);
    demapper = next;
  }

  /** Leaves the LLRs in `found`, and gives the priors that they hold. */
  function weigh(
    given: ArrayLike<number> | undefined,
    level: number,
    extrinsic: Float64Array,
  ): Float64Array | undefined {
    if (!demapper) throw new InputError('Call receive before update.');
    const priors = given === undefined ? undefined : takePriors(given, taken, frame, shape.energy);
    const reach = Math.max(level, extrinsicClip + (priors ? largestOf(priors) : 0));
    posteriors(demapper, { n0: frame.n0!, priors, clip: level, extrinsicClip, reach }, found);
    writeExtrinsic(found, priors, extrinsicClip, extrinsic);
    return priors;
  }

  function decode(reception: Reception, given?: ArrayLike<number>): Demodulated {
    receive(reception);
    const extrinsic = new Float64Array(payloadBits);
    const priors = weigh(given, clip, extrinsic);
    const llrs =
      !priors && clip === extrinsicClip
        ? extrinsic
        : found.map((llr, bit) => {
            // What was cut from a huge prior goes back in.
            const cut = priors ? given![bit] - priors[bit] : 0;
            return clamp(Number.isFinite(cut) ? llr + cut : cut, clip);
          });
    return { llrs, extrinsic, searchLimitHit: (demapper!.limitHits ?? 0) > 0 };
  }

  return {
    payloadBits,
    receive,
    update(priors, extrinsic) {
      if (extrinsic?.length !== payloadBits) {
        throw new InputError(
          `A frame has ${payloadBits} bits, but there is room for ${extrinsic?.length} extrinsic values.`,
        );
      }
      weigh(priors, 0, extrinsic);
    },
    work() {
      work.searchLimitHit = (demapper?.limitHits ?? 0) > 0;
      if (demapper && options.work) countWork(demapper, steps, work);
      return work;
    },
    decode(first: ArrayLike<number> | Reception, second?: object, third?: SoftReceptionOptions) {
      const isWhole = 'samples' in Object(first);
      const given: Partial<SoftReceptionOptions> = (isWhole ? second : third) ?? {};
      warnOfUnknownOptions('decode', given, FRAME_OPTIONS);
      const gains = isWhole ? undefined : (second as GainsLike);
      const reception = toReception(shape, first, gains, { ...given, rx: given.rx ?? options.rx });
      return decode(reception, given.priors);
    },
  };
}

/**
 * The LLRs of one frame, in one call.
 * @example
 * const { llrs } = payloadLlrs(scheme, samples, gains, { n0: 0.1, clip: 12 });
 */
export function payloadLlrs(
  scheme: Scheme,
  samples: ArrayLike<number>,
  gains: GainsLike,
  options: SoftDecoderOptions & SoftReceptionOptions,
): Demodulated {
  warnOfUnknownOptions('payloadLlrs', options, [...OPTIONS, ...FRAME_OPTIONS]);
  const only = (names: string[]): typeof options =>
    Object.fromEntries(
      Object.entries(options ?? {}).filter(([name]) => names.includes(name)),
    ) as unknown as typeof options;
  return createSoftDecoder(scheme, only(OPTIONS)).decode(samples, gains, only(FRAME_OPTIONS));
}
