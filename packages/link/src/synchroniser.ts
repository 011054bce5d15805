import { resolveScheme, type SchemeLike } from '@stc/catalog';
import { InputError, LIMITS, type Detector } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { waveformOf } from './frame-generator.js';
import { OfdmReceiver } from './ofdm/receiver.js';
import { Assembly, type FileReport } from './packet/assembly.js';
import { PacketCodec } from './packet/codec.js';
import { countFrames, type FileIdentity } from './packet/packet.js';
import { PlainReceiver } from './plain/receiver.js';
import { SampleBuffer } from './sample-buffer.js';
import { SignalLog, type Failure, type SignalReport } from './signal-log.js';
import type { LayoutOptions, Listener, Receiver, WaveformName } from './waveform.js';

/** How to read samples. OFDM bursts state their own `frameLength`. */
export interface ReceiveOptions extends LayoutOptions {
  /** Samples of each antenna to skip. Default 0. */
  readonly offset?: number;
  /** One of the scheme's decoders, or a detector of your own. The default is the scheme's first. */
  readonly decoder?: string | Detector;
}

export interface SynchroniserOptions extends ReceiveOptions {
  /** Receive antennas. */
  readonly rx: number;
  /** Takes the bytes of each good frame, valid during the call, and their position in the file. */
  onData?(bytes: Uint8Array, position: number, file: FileIdentity): void;
}

/** What came of decoding a file. */
export interface DecodeReport extends FileReport, SignalReport {
  /** The samples of each antenna. */
  readonly samples: number;
  /** The first sample of the first burst with a good frame; null if there is none. */
  readonly offset: number | null;
  /** The same for the frames of another file. */
  readonly foreignOffset: number | null;
  /** The samples end before the file's last frame is due. */
  readonly truncated: boolean;
  /** Present when no frame is good. */
  readonly failure?: Failure;
}

/** Numbers that are taken in at a time, so that a long push needs no long buffer. */
const PIECE = 2 ** 14;

/**
 * Takes samples as they come, finds the bursts in them and decodes their frames, in constant memory.
 * @example
 * const synchroniser = new Synchroniser('gst-ldpc-6bpcu', { waveform: 'ofdm', rx: 2, onData });
 * for await (const samples of radio) synchroniser.push(samples);
 * const { intact, snrDb } = synchroniser.end();
 */
export class Synchroniser {
  private readonly log = new SignalLog();
  private readonly waveform: WaveformName;
  private readonly buffer: SampleBuffer;
  private readonly receiver: Receiver;
  private readonly assembly = new Assembly();
  private readonly offsets: { own?: number; foreign?: number } = {};
  /** The good frame with the highest number, and the sample at which it makes the last one due. */
  private furthest = { number: 0, due: 0 };
  /** The number of samples, once they have ended. */
  private total?: number;

  constructor(scheme: SchemeLike, options: SynchroniserOptions) {
    const { rx, offset = 0, decoder, frameLength, pilots } = options ?? {};
    requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
    requireInteger('The offset', offset, 0);
    this.waveform = waveformOf(options);
    this.buffer = new SampleBuffer(rx);
    const resolved = resolveScheme(scheme, frameLength);
    const open = (length = frameLength): PacketCodec =>
      new PacketCodec(resolved, length, { rx, decoder });
    const listener = this.listen(options);
    this.receiver =
      this.waveform === 'ofdm'
        ? new OfdmReceiver(this.buffer, listener, offset, resolved.transceiver, open)
        : new PlainReceiver(this.buffer, listener, offset, open(), pilots);
  }

  /** How sure it is that it reads the samples rightly: 0 before any burst, and from 1 on once a check has passed. */
  get certainty(): number {
    return this.log.certainty;
  }

  /** Takes the next `[sample][antenna][re, im]` numbers. They may end anywhere, and have any gain. */
  push(samples: Float32Array | Float64Array): void {
    if (!ArrayBuffer.isView(samples)) {
      throw new InputError('The samples must be a Float32Array or a Float64Array.');
    }
    if (this.total !== undefined) throw new InputError('The samples have ended.');
    for (let at = 0; at < samples.length; at += PIECE) this.take(samples.subarray(at, at + PIECE));
  }

  /** Decodes what is left, and reports. */
  end(): DecodeReport {
    const { buffer, receiver } = this;
    this.total ??= buffer.end;
    while (buffer.end < this.total + receiver.patience) {
      this.take(new Float64Array(2 * buffer.rx * (this.total + receiver.patience - buffer.end)));
    }
    return this.report();
  }

  /** What has been decoded so far. A program may stop as soon as the file is `intact`. */
  report(): DecodeReport {
    const file = this.assembly.report();
    const samples = this.total ?? this.buffer.end;
    return {
      ...file,
      samples,
      offset: this.offsets.own ?? null,
      foreignOffset: this.offsets.foreign ?? null,
      truncated: !file.intact && this.furthest.due > samples,
      ...this.log.report(),
      ...(file.goodFrames === 0 && { failure: this.log.explain(samples, this.waveform) }),
    };
  }

  private take(numbers: ArrayLike<number>): void {
    this.buffer.append(numbers, this.receiver.position);
    this.receiver.advance();
  }

  private listen({ onData }: SynchroniserOptions): Listener {
    return {
      packet: (packet, { start, end, length }) => {
        const { file, number, data } = packet;
        const isOwn = this.assembly.add(packet);
        this.offsets[isOwn ? 'own' : 'foreign'] ??= Math.max(0, start);
        if (!isOwn) return;
        // Half a frame allows for the clock, and for the timing of echoes.
        const due = end + (countFrames(file) - number - 1.5) * length;
        if (number >= this.furthest.number) this.furthest = { number, due };
        onData?.(data, number * file.capacity, file);
      },
      burst: (burst) => this.log.add(burst),
    };
  }
}
