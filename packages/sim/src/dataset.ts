import { frameRandom, InputError, unpackBits, type Gains } from '@stc/core';
import { defineExperiment, jobAt, openLoop } from './experiment/define.js';
import type { PartOptions } from './experiment/parts.js';
import type { ExperimentOptions } from './options.js';

export interface DatasetOptions
  extends PartOptions, Pick<ExperimentOptions, 'snrAs' | 'seed' | 'nodeBudget' | 'engine'> {
  snrDb: number;
}

/** One array of a frame. Complex values are pairs, and the last axis changes fastest. */
export interface DatasetArray {
  readonly name: string;
  readonly type: 'uint8' | 'real' | 'complex';
  readonly shape: readonly number[];
}

/** The frames of one point of a simulation, each with all that happened to it. */
export interface Dataset {
  /** The settings, as plain JSON. */
  readonly about: Readonly<Record<string, unknown>>;
  readonly arrays: readonly DatasetArray[];
  /** The values of each array, under its name. They are valid until the next call. */
  frame(index: number): Record<string, Uint8Array | Float64Array | undefined>;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Gives the bits, samples, channels and LLRs of the frames that `simulate` draws.
 * @example
 * const { payload, received } = openDataset({ scheme, snrDb: 10 }).frame(0);
 */
export function openDataset(options: DatasetOptions): Dataset {
  const { snrDb, engine } = options;
  if (typeof snrDb !== 'number') throw new InputError('A data set has one SNR, in `snrDb`.');
  const experiment = defineExperiment(options);
  const [loop, job] = [openLoop(experiment), jobAt(experiment, snrDb)];
  const { scheme, channel, tx, rx, bpcu, rate, frameLength: uses, snrAs, setup } = experiment.curve;
  const { payloadBits, outerCode } = loop.transceiver;
  const size = 2 * rx * tx;

  // Gains and estimates may change at different times. Both are given for equal spans of uses.
  const first = loop.send(job, 0);
  const span = [first, loop.channel.trueGains?.() ?? first]
    .map(({ coherence }) => Math.min(uses, coherence))
    .reduce(gcd, uses);
  const [gains, estimates] = [0, 1].map(() => new Float64Array((size * uses) / span));
  const sent = new Float64Array(2 * uses * tx);
  function spread({ gains: matrices, coherence }: Gains, target: Float64Array): Float64Array {
    if (Math.min(uses, coherence) % span !== 0) {
      throw new InputError(
        `The coherence of "${channel}" differs between frames, so they fit no array.`,
      );
    }
    for (let use = 0, to = 0; use < uses; use += span) {
      const from = size * Math.floor(use / coherence);
      for (let i = 0; i < size; i++) target[to++] = matrices[from + i];
    }
    return target;
  }
  // A channel of the user's own may give estimates, and keep the truth to itself.
  const hasTruth = loop.channel.trueGains || first.estimateError === undefined;

  const arrays: (DatasetArray | false | undefined)[] = [
    { name: 'payload', type: 'uint8', shape: [payloadBits] },
    { name: 'decided', type: 'uint8', shape: [payloadBits] },
    { name: 'sent', type: 'complex', shape: [uses, tx] },
    { name: 'received', type: 'complex', shape: [uses, rx] },
    hasTruth && { name: 'gains', type: 'complex', shape: [uses / span, rx, tx] },
    { name: 'estimates', type: 'complex', shape: [uses / span, rx, tx] },
    { name: 'n0', type: 'real', shape: [] },
    outerCode && { name: 'codeword', type: 'uint8', shape: [outerCode.length] },
    outerCode && { name: 'llrs', type: 'real', shape: [outerCode.length] },
  ];
  const { seed, decoder, streamVersion } = setup;
  return {
    about: {
      ...{ format: 'stc-dataset', version: 1, scheme, channel, tx, rx, bpcu, rate },
      ...{ frameLength: uses, snrDb, snrAs, decoder, seed, streamVersion },
    },
    arrays: arrays.flatMap((array) => array || []),
    frame(index) {
      const random = frameRandom(seed, index, engine);
      sent.set(loop.encode(random));
      const reception = loop.channel.transmit(sent, job.n0, random);
      loop.receive(reception);
      return {
        payload: unpackBits(loop.payloads.sent, payloadBits),
        decided: unpackBits(loop.payloads.decided, payloadBits),
        sent,
        received: reception.samples,
        gains: hasTruth ? spread(loop.channel.trueGains?.() ?? reception, gains) : undefined,
        estimates: spread(reception, estimates),
        n0: Float64Array.of(job.n0),
        codeword: outerCode?.encode(loop.payloads.sent),
        llrs: outerCode?.llrs(reception),
      };
    },
  };
}
