import { InputError, unpackBits, type Counters, type Decision, type Reception } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { jobAt, openLoop, repeatExperiment } from './experiment/define.js';
import type { Modules } from './experiment/rebuild.js';
import type { ExperimentOptions } from './options.js';
import type { Setup, SimulatedCurve } from './results.js';

export interface ReplayOptions {
  snrDb: number;
  /** The default is the point's first failed frame. */
  frame?: number;
  /** Decodes the same reception with another decoder. */
  decoder?: Setup['decoder'];
  modules?: Modules;
}

/** One frame in full, as plain JSON. Samples and gains are laid out as in a `Reception`. */
export interface Replay {
  scheme: string;
  snrDb: number;
  frame: number;
  decoder: Setup['decoder'];
  n0: number;
  rx: number;
  tx: number;
  coherence: number;
  bitErrors: number;
  /** The steps that carry a wrong bit, from 0. */
  wrongCodewords: number[];
  searchLimitHit: boolean;
  status?: Decision['status'];
  counters?: Counters;
  /** Under HARQ. The samples, gains and distances are then those of the first transmission. */
  transmissions?: number;
  /** ‖Y − HX‖² for the frame that was sent, and for the one decided on. */
  sentDistance: number;
  decidedDistance: number;
  /** The frame's weight, under importance sampling. */
  weight?: number;
  sentBits: string;
  decidedBits: string;
  gains: number[];
  transmitted: number[];
  received: number[];
}

/**
 * Runs one frame of a curve again, exactly as the simulation met it.
 * @example
 * const { gains, wrongCodewords } = replayFrame(curve, { snrDb: 20 });
 */
export function replayFrame(
  curve: SimulatedCurve,
  options: Omit<ReplayOptions, 'decoder'> & Pick<ExperimentOptions, 'decoder'>,
): Replay {
  warnOfUnknownOptions('replayFrame', options, ['snrDb', 'frame', 'decoder', 'modules']);
  const { snrDb, modules = [] } = options;
  const point = curve.points.find((candidate) => candidate.snrDb === snrDb);
  if (!point) {
    const snrs = curve.points.map((candidate) => candidate.snrDb).join(', ');
    throw new InputError(`${curve.scheme} has no point at ${snrDb} dB, only at: ${snrs}.`);
  }
  if (point.importance?.samplerOf) {
    throw new InputError(
      `The frames at ${snrDb} dB were importance sampled by release ${point.importance.samplerOf}, and only that release can draw them again.`,
    );
  }
  const frame = options.frame ?? point.failedFrames.at(0);
  if (frame === undefined) {
    throw new InputError(
      `No frame of ${curve.scheme} failed at ${snrDb} dB. Name one with \`frame\`.`,
    );
  }
  requireInteger('The frame number', frame, 0);
  const experiment = repeatExperiment(curve, modules, options.decoder);
  const { decoder } = experiment.curve.setup;
  const loop = openLoop(experiment);
  const proposal = point.importance?.proposal;
  const job = { ...jobAt(experiment, snrDb), proposal };
  const weight = proposal && loop.sampler().weight(proposal, job, frame);
  const { searchLimitHit, status, counters, transmissions } = loop.deliver(job, frame);
  const reception = loop.send(job, frame);
  const [gains, received] = [[...reception.gains], [...reception.samples]];
  const { sent, decided } = loop.payloads;
  const transmitted = [...loop.transceiver.encodePacked(sent)];
  const { rx, coherence } = reception;
  const { scheme, tx, frameBits } = curve;
  return {
    ...{ scheme, snrDb, frame, decoder, n0: job.n0, rx, tx, coherence },
    ...loop.payloads.errors(),
    ...{ searchLimitHit, status, counters, transmissions },
    sentDistance: distance(reception, transmitted, tx),
    decidedDistance: distance(reception, loop.transceiver.encodePacked(decided), tx),
    ...(proposal && { weight }),
    sentBits: unpackBits(sent, frameBits).join(''),
    decidedBits: unpackBits(decided, frameBits).join(''),
    ...{ gains, transmitted, received },
  };
}

function distance(reception: Reception, sent: ArrayLike<number>, tx: number): number {
  const { rx, samples, gains, coherence } = reception;
  let sum = 0;
  for (let sample = 0; 2 * sample < samples.length; sample++) {
    const use = Math.floor(sample / rx);
    const row = Math.floor(use / coherence) * rx + (sample % rx);
    let [re, im] = [samples[2 * sample], samples[2 * sample + 1]];
    for (let antenna = 0; antenna < tx; antenna++) {
      const [h, x] = [2 * (row * tx + antenna), 2 * (use * tx + antenna)];
      re -= gains[h] * sent[x] - gains[h + 1] * sent[x + 1];
      im -= gains[h] * sent[x + 1] + gains[h + 1] * sent[x];
    }
    sum += re * re + im * im;
  }
  return sum;
}
