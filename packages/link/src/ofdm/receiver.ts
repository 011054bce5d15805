import { transceiverNames } from '@stc/catalog';
import { isInputError, type Transceiver } from '@stc/core';
import { greatestCapacity } from '../arithmetic.js';
import type { PacketCodec } from '../packet/codec.js';
import type { Packet } from '../packet/packet.js';
import type { SampleBuffer } from '../sample-buffer.js';
import type { Burst, Listener, Receiver } from '../waveform.js';
import { acquire, HEAD_LENGTH, type Acquired } from './acquisition.js';
import { ChannelState, type KnownFrame } from './channel-state.js';
import { DelayFit } from './delay-fit.js';
import { Demodulator } from './demodulator.js';
import {
  cellOf,
  OFDM_VERSION,
  planBurst,
  PREAMBLE,
  SIZE,
  SLOTS,
  SYMBOL,
  type BurstPlan,
} from './format.js';
import { markOf, readHeader, type Header } from './header.js';
import { clippedShare, dcShare } from './levels.js';
import { PreambleDetector, type Candidate } from './preamble-detector.js';

/** A burst is not decoded if its channel could not carry this share of the rate. */
const LEAST_CAPACITY = 0.85;
/** The latest good frames stand in for pilots, as far as they fill so many channel uses. */
const FOLLOWED_USES = 4 * SLOTS;

/** All that depends on the length of the frames. */
interface Frames {
  readonly codec: PacketCodec;
  readonly plan: BurstPlan;
  readonly channel: ChannelState;
}

/** A burst that waits for the rest of its samples. */
interface Pending extends Acquired, Pick<Burst, 'isCertain' | 'mismatch'> {
  /** Absent when the header rules the scheme out. */
  readonly frames?: Frames;
}

/** Finds OFDM bursts one by one, and decodes each by its own training and pilots. */
export class OfdmReceiver implements Receiver {
  private readonly detector: PreambleDetector;
  private readonly demodulator: Demodulator;
  private readonly fit = new DelayFit();
  private candidate?: Candidate;
  private pending?: Pending;
  private frames?: Frames;
  /** The sum of the headers since the last readable one. They are all alike. */
  private readonly headers = new Float64Array(2 * SLOTS);

  constructor(
    private readonly buffer: SampleBuffer,
    private readonly listener: Listener,
    offset: number,
    private readonly scheme: Pick<Transceiver, 'name' | 'tx'>,
    private readonly openCodec: (frameLength?: number) => PacketCodec,
  ) {
    this.detector = new PreambleDetector(buffer, offset);
    this.demodulator = new Demodulator(buffer);
  }

  get position(): number {
    const start = this.candidate?.start ?? this.detector.position - 2 * PREAMBLE;
    return start - SIZE;
  }

  get patience(): number {
    return HEAD_LENGTH + (this.frames?.plan.length ?? 0);
  }

  advance(): void {
    while ((this.candidate ??= this.detector.next())) {
      if (this.candidate.start + HEAD_LENGTH > this.buffer.end) return;
      const pending = (this.pending ??= this.identify(this.candidate));
      if (pending) {
        if (pending.start + (pending.frames?.plan.length ?? 0) > this.buffer.end) return;
        const { start, isCertain, mismatch, clarity, frames } = pending;
        const measured = frames && this.decode(pending, frames);
        this.listener.burst({ start, isCertain, mismatch, clarity, ...measured });
      }
      this.candidate = this.pending = undefined;
    }
  }

  /** Reads the header. A burst whose header is unreadable is taken to be like the last. */
  private identify(candidate: Candidate): Pending | undefined {
    const acquired = acquire(candidate, this.demodulator, this.fit);
    if (!acquired) return undefined;
    acquired.header.forEach((value, i) => (this.headers[i] += value));
    const header = readHeader(acquired.header) ?? readHeader(this.headers);
    if (!header) return { ...acquired, isCertain: false, frames: this.frames ?? this.open() };
    this.headers.fill(0);
    const burst = { ...acquired, isCertain: true, mismatch: this.mismatchOf(header) };
    if (header.version !== OFDM_VERSION || header.tx !== this.scheme.tx) return burst;
    try {
      return { ...burst, frames: this.open(header.frameLength) };
    } catch (error) {
      // Another scheme's frames may have a length that this one cannot have.
      if (burst.mismatch && isInputError(error)) return burst;
      throw error;
    }
  }

  private open(frameLength?: number): Frames {
    if (this.frames && this.frames.codec.shape.frameLength === frameLength) return this.frames;
    const codec = this.openCodec(frameLength);
    const plan = planBurst(codec.shape);
    const channel = new ChannelState(codec.shape, plan, this.buffer.rx, this.fit);
    return (this.frames = { codec, plan, channel });
  }

  private mismatchOf({ version, tx, frameLength, mark }: Header): string | undefined {
    if (version !== OFDM_VERSION) {
      return `are of version ${version} of the waveform, but this release reads version ${OFDM_VERSION}`;
    }
    if (markOf(this.scheme.name) === mark && tx === this.scheme.tx) return undefined;
    const name = transceiverNames().find((each) => markOf(each) === mark);
    const other = name ?? `one with ${tx} transmit antennas and frames of ${frameLength} uses`;
    return `were made with another scheme than ${this.scheme.name}: ${other}`;
  }

  private decode(pending: Pending, frames: Frames): Partial<Burst> {
    const { buffer, demodulator } = this;
    const { codec, plan, channel } = frames;
    const track = demodulator.run(pending.start, pending.carrierOffset, plan.symbols);
    channel.train(demodulator.cells);
    const capacity = greatestCapacity(channel.snr, codec.shape.tx, buffer.rx);
    const isHopeful = capacity > LEAST_CAPACITY * codec.rate;
    const last = isHopeful ? this.decodeFrames(pending, frames, track.isIntact) : undefined;
    const isWhole = track.isIntact.every(Boolean);
    // Otherwise samples may have been lost, and the next burst may begin anywhere within this one.
    if (isWhole && last?.frame === plan.frames - 1) {
      this.detector.skipTo(pending.start + plan.length - 2 * SYMBOL);
    }
    return {
      ...(last && { isCertain: true, mismatch: undefined, errorShare: channel.errorShare(last) }),
      ...(isWhole && { carrierOffset: track.carrierOffset, clockOffset: track.clockOffset }),
      snr: channel.snr,
      dcOffset: dcShare(buffer, pending.start + PREAMBLE),
      clipped: clippedShare(buffer, pending.start + PREAMBLE),
      response: () => channel.response(demodulator.scales),
    };
  }

  /** Hands on the good frames, and gives the last of them. */
  private decodeFrames(
    { start, mismatch }: Pending,
    { codec, plan, channel }: Frames,
    isIntact: readonly boolean[],
  ): KnownFrame | undefined {
    const { frameLength } = codec.shape;
    const length = plan.length / plan.frames;
    const symbolOf = (use: number): number => Math.floor(cellOf(use, plan) / SLOTS);
    const good: { frame: number; packet: Packet }[] = [];
    const resend = ({ frame, packet }: (typeof good)[number]): KnownFrame => ({
      frame,
      sent: codec.encode(packet).slice(),
    });
    let followed = 0;
    const follow = (): void => {
      followed = good.length;
      channel.follow(good.slice(-Math.ceil(FOLLOWED_USES / frameLength)).map(resend));
    };
    for (let frame = 0; frame < plan.frames; frame++) {
      // A scheme may go by two names, so a burst with another name gets the chance of one frame.
      if (mismatch && frame > 0 && good.length === 0) break;
      const [first, last] = [frame * frameLength, (frame + 1) * frameLength - 1].map(symbolOf);
      const intact = isIntact.slice(first, last + 1).filter(Boolean).length;
      if (2 * intact <= last - first) continue;
      if (channel.isMoving && (good.length - followed) * frameLength >= FOLLOWED_USES / 2) follow();
      let packet = codec.decode(channel.reception(frame));
      if (packet === 'failed' && good.length > followed) {
        follow();
        packet = codec.decode(channel.reception(frame));
      }
      if (typeof packet === 'string') continue;
      this.listener.packet(packet, { start, end: start + (frame + 1) * length, length });
      good.push({ frame, packet: { ...packet, data: packet.data.slice() } });
    }
    return good.slice(-1).map(resend)[0];
  }
}
