import type { SchemeLike } from '@stc/catalog';
import { noiseVariance } from '@stc/channel';
import type { Codec } from '@stc/codec';
import { InputError, isInputError, LIMITS, STREAM_VERSION } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import type { Target } from '@stc/results';
import { asStored } from '@stc/results/internal';
import type { ExperimentOptions } from '../options.js';
import type { Setup, SimulatedCurve } from '../results.js';
import { FrameLoop } from '../run/frame-loop.js';
import type { Job } from '../run/runner.js';
import { isRare } from '../target/steps.js';
import { resolveParts, type Parts } from './parts.js';
import { makePlan } from './plan.js';
import { checkEnergy, fingerprints } from './probe.js';
import { rebuild, type Modules } from './rebuild.js';

/** A curve that has been checked, and is ready to be measured. */
export interface Experiment {
  readonly options: ExperimentOptions;
  readonly parts: Parts;
  /** With the points of an earlier run, if it goes on from one. */
  readonly curve: SimulatedCurve;
  /** An earlier result whose frames are to be run again, in place of the plan. */
  readonly repeats?: SimulatedCurve;
}

const NOT_EXACT = ['iterative', 'message-passing'];

/** Refuses whatever is wrong with the options, before any frame is run. */
export function defineExperiment(given: ExperimentOptions): Experiment {
  const options = withCodecOptions(given);
  const { snrAs = 'rx', sweep } = options;
  const plan = makePlan(options);
  const parts = resolveParts(options);
  const [{ transceiver }, { channel }] = [parts.scheme, parts.channel];
  const setup = makeSetup(parts, options);
  const loop = new FrameLoop(parts, setup, options.engine);
  for (const snrDb of [0, ...plan.snrDb]) noiseVariance(snrDb, transceiver, snrAs);
  if (parts.scheme.isOwn) checkEnergy(transceiver.name, loop);
  const { shape, payloadBits, bitOffsets } = loop.transceiver;
  const { overhead = 0, framesPerPass = 0 } = loop.channel;
  const hasPasses = framesPerPass > 1;
  const curve: SimulatedCurve = {
    scheme: transceiver.name,
    channel: channel.name,
    tx: shape.tx,
    rx: channel.rx,
    bpcu: transceiver.bpcu,
    rate: payloadBits / (shape.frameLength + overhead),
    frameLength: shape.frameLength,
    frameBits: payloadBits,
    frameCodewords: bitOffsets.filter((offset, step) => offset < bitOffsets[step + 1]).length,
    codewordLength: shape.codewordLength,
    snrAs,
    importance: chooseImportance(loop, options.importance, plan.target),
    ...(sweep && { sweep }),
    ...(hasPasses && { framesPerPass }),
    // As a file would hold it, so that the two can be compared.
    setup: asStored({ ...setup, fingerprints: fingerprints(parts, loop) }),
    plan: hasPasses && !plan.shard ? { ...plan, wholePasses: true } : plan,
    skippedSnrDb: [],
    points: [],
  };
  return { options, parts, curve };
}

/** The experiment that runs exactly the frames of an earlier curve again. */
export function repeatExperiment(
  earlier: SimulatedCurve,
  modules: Modules,
  decoder?: ExperimentOptions['decoder'],
): Experiment {
  const { setup, plan, snrAs, importance, sweep } = earlier;
  const { frameLength, harq, nodeBudget, work, seed } = setup;
  const parts = rebuild(decoder ? { ...setup, detector: undefined } : setup, modules);
  const experiment = defineExperiment({
    ...{ frameLength, harq, nodeBudget, work, seed, snrAs, importance, sweep },
    scheme: parts.scheme,
    channel: parts.channel,
    decoder: decoder ?? parts.detector ?? (parts.scheme.transceiver.decoders && setup.decoder),
    snrDb: 0,
  });
  // The rate says what an Eb/N0 of the earlier curve means.
  const curve = { ...experiment.curve, plan, rate: earlier.rate };
  return { ...experiment, curve, repeats: earlier };
}

export function jobAt({ options, parts, curve }: Experiment, snrDb: number): Job {
  const { setup, snrAs, bpcu, rate } = curve;
  const n0 = noiseVariance(snrDb, { energy: parts.scheme.transceiver.energy, bpcu, rate }, snrAs);
  return { setup, n0, engine: options.engine };
}

export function openLoop({ options, parts, curve }: Experiment): FrameLoop {
  return new FrameLoop(parts, curve.setup, options.engine);
}

/** The most threads whose decoders together stay within `LIMITS.trellisCells`. */
export function mostThreads({ parts, curve }: Experiment): number {
  if (!parts.scheme.transceiver.scheme) return Infinity;
  const { trellis, signals } = parts.scheme.transceiver.scheme;
  const steps = Math.ceil(curve.frameLength / signals.uses);
  const cells = Math.max(trellis.states, signals.labels) * steps;
  return Math.max(1, Math.floor(LIMITS.trellisCells / cells));
}

/** The options that a codec was made with count as given, unless the caller gives others. */
function withCodecOptions(options: ExperimentOptions): ExperimentOptions & { scheme: SchemeLike } {
  const { scheme: given } = options;
  if (!isCodec(given)) return { ...options, scheme: given };
  const { scheme, options: own } = given;
  const chosen = Object.entries(options).filter(([, value]) => value !== undefined);
  const rx = options.channel === undefined ? own?.rx : undefined;
  return { ...own, rx, ...Object.fromEntries(chosen), scheme };
}

const isCodec = (value: unknown): value is Codec => 'encodePacked' in Object(value);

function makeSetup({ scheme, channel, detector }: Parts, options: ExperimentOptions): Setup {
  const { seed = 1, nodeBudget } = options;
  requireInteger('The seed', seed, 0);
  for (const option of ['work', 'importance'] as const) {
    if (typeof (options[option] ?? false) === 'boolean') continue;
    throw new InputError(`\`${option}\` is true or false, not ${JSON.stringify(options[option])}.`);
  }
  const { name, decoders, frameLength } = scheme.transceiver;
  if (!decoders && options.decoder !== undefined) {
    throw new InputError(`${name} has a receiver of its own. Leave out \`decoder\`.`);
  }
  let decoder = typeof options.decoder === 'string' ? options.decoder : (decoders?.[0] ?? 'own');
  // Exact detection under a decoder that is not exact is recorded by that decoder's name.
  if (decoder === 'ml') decoder = decoders!.find((one) => NOT_EXACT.includes(one)) ?? decoder;
  if (detector) {
    // No detector of a user's may pass for one of ours, least of all for `ml`.
    const own = detector.detector.name || 'own';
    decoder = ['ml', ...decoders!].includes(own) ? `own-${own}` : own;
  }
  return {
    scheme: scheme.source,
    channel: channel.source,
    frameLength: options.frameLength ?? frameLength,
    decoder,
    detector: detector && { module: detector.module },
    harq: options.harq,
    nodeBudget,
    work: options.work || undefined,
    seed,
    streamVersion: STREAM_VERSION,
  };
}

function chooseImportance(loop: FrameLoop, asked: boolean | undefined, target?: Target): boolean {
  if (!(asked ?? (target && isRare(target)))) return false;
  try {
    loop.sampler();
    return true;
  } catch (error) {
    if (asked || !isInputError(error)) throw error;
    return false;
  }
}
