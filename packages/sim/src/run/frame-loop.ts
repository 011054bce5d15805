import { checkedChannel } from '@stc/channel/internal';
import { frameRandom, InputError, isInputError } from '@stc/core';
import type { Counters, Decision, Engine, FrameRandom, IncrementalRedundancy } from '@stc/core';
import type { OpenChannel, OpenTransceiver, Reception } from '@stc/core';
import type { FrameRange } from '@stc/results';
import { addCount, type Failure } from '@stc/results/internal';
import type { Parts } from '../experiment/parts.js';
import { openSampler, type Sampler } from '../importance/index.js';
import type { Setup } from '../results.js';
import { openHarq, repeatRandom } from './harq.js';
import { PayloadPair } from './payload-pair.js';
import type { Batch, Job } from './runner.js';

/** The last decision on a frame, with the cost of all its transmissions. */
export type Outcome = Decision & { transmissions?: number };

/** A transceiver and a channel, prepared once, that send numbered frames. */
export class FrameLoop {
  readonly transceiver: OpenTransceiver;
  readonly channel: OpenChannel;
  readonly payloads: PayloadPair;
  private readonly harq?: IncrementalRedundancy;
  private openedSampler?: Sampler;

  constructor(
    private readonly parts: Parts,
    private readonly setup: Setup,
    readonly engine?: Engine,
  ) {
    const { frameLength, nodeBudget, work } = setup;
    const system = parts.scheme.transceiver;
    const channel = checkedChannel(parts.channel.channel);
    const { rx } = channel;
    const decoder = parts.detector?.detector ?? (system.decoders && setup.decoder);
    const open = (rx: number): OpenTransceiver =>
      system.open({ frameLength, rx, decoder, nodeBudget, engine, work });
    this.transceiver = open(rx);
    const { shape, payloadBits, bitOffsets } = this.transceiver;
    if (payloadBits === 0) {
      throw new InputError(
        `A frame of ${frameLength} uses holds no payload. Raise \`frameLength\`.`,
      );
    }
    this.channel = channel.open({ ...shape, engine });
    this.payloads = new PayloadPair(payloadBits, bitOffsets);
    if (setup.harq !== undefined) {
      this.harq = openHarq(system.name, setup.harq, this.transceiver, rx, open);
    }
  }

  /** Refuses a channel that cannot be importance sampled. */
  sampler(): Sampler {
    if (this.harq) {
      throw new InputError(
        'Importance sampling weighs one transmission of a frame. Leave out `importance` or `harq`.',
      );
    }
    return (this.openedSampler ??= openSampler(
      this.transceiver,
      this.channel,
      this.parts.channel.channel,
      this.engine,
    ));
  }

  /** Draws the frame's payload into `payloads.sent`, and encodes it. */
  encode(random: FrameRandom): Float64Array {
    random.stream('bits').fillBytes(this.payloads.sent);
    this.payloads.clearSpareBits();
    return this.transceiver.encodePacked(this.payloads.sent);
  }

  send({ setup, n0, proposal }: Job, frame: number): Reception {
    const random = frameRandom(setup.seed, frame, this.engine);
    // A sampler encodes as it opens, so it must be at hand before the frame is encoded.
    return proposal
      ? this.sampler().transmit(proposal, this.encode(random), n0, random)
      : this.channel.transmit(this.encode(random), n0, random);
  }

  /** Decodes into `payloads.decided`. */
  receive(reception: Reception): Decision {
    const decision = this.transceiver.decodePacked(reception);
    this.payloads.decided.set(decision.payload);
    return decision;
  }

  /** Sends a frame and decodes it. Under HARQ, it is sent again while its decoder has failed. */
  deliver(job: Job, frame: number): Outcome {
    const { harq, payloads, setup, engine } = this;
    let reception = this.send(job, frame);
    if (!harq) return this.receive(reception);
    const counters: Counters = {};
    let searchLimitHit = false;
    for (let sent = 1; ; sent++) {
      const decision = harq.decodePacked(reception, sent - 1);
      searchLimitHit ||= decision.searchLimitHit;
      for (const name in decision.counters) addCount(counters, name, decision.counters[name]);
      if (decision.status !== 'failed' || sent === setup.harq) {
        payloads.decided.set(decision.payload);
        return { ...decision, counters, searchLimitHit, transmissions: sent };
      }
      const random = repeatRandom(job.setup.seed, frame, sent, engine);
      reception = this.channel.transmit(harq.encodePacked(payloads.sent, sent), job.n0, random);
    }
  }

  /** The samples of a frame, less those of the payload that it is taken for. */
  mistake(job: Job, frame: number): Float64Array {
    const { transceiver, payloads } = this;
    this.deliver(job, frame);
    const decided = transceiver.encodePacked(payloads.decided).slice();
    return transceiver.encodePacked(payloads.sent).map((value, i) => value - decided[i]);
  }

  /** Runs the frames in order. If `cancelled` turns true, the batch covers those done so far. */
  run(job: Job, [from, to]: FrameRange, cancelled?: () => boolean): Batch {
    const started = performance.now();
    const failures: Failure[] = [];
    const limitHits: number[] = [];
    const counters = new Map<string, (number | null)[]>();
    const transmissions: number[] | undefined = this.harq && [];
    let undetected: number[] | undefined;
    let frame = from;
    try {
      for (; frame < to && !cancelled?.(); frame++) {
        const outcome = this.deliver(job, frame);
        if (outcome.searchLimitHit) limitHits.push(frame);
        if (outcome.status) undetected ??= [];
        transmissions?.push(outcome.transmissions!);
        for (const name in outcome.counters) {
          if (!counters.has(name)) counters.set(name, new Array(to - from).fill(null));
          counters.get(name)![frame - from] = outcome.counters[name];
        }
        if (!this.payloads.differ()) continue;
        const { wrongCodewords, bitErrors } = this.payloads.errors();
        failures.push([frame, wrongCodewords.length, bitErrors]);
        if (outcome.status === 'verified') undetected!.push(frame);
      }
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      const message = `Frame ${frame} of ${this.parts.scheme.transceiver.name} could not be run: ${reason}`;
      throw new (isInputError(cause) ? InputError : Error)(message, { cause });
    }
    const seconds = (performance.now() - started) / 1000;
    return {
      range: [from, frame],
      ...{ failures, limitHits, undetected, transmissions, seconds },
      counters: Object.fromEntries(counters),
    };
  }
}
