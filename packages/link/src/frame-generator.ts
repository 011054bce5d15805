import { resolveScheme, type SchemeLike, type TransceiverSource } from '@stc/catalog';
import { InputError, type FrameShape } from '@stc/core';
import { requireChoice } from '@stc/core/internal';
import { OfdmModulator } from './ofdm/modulator.js';
import { PacketCodec } from './packet/codec.js';
import { countFrames, crc32, headerBytes, type FileIdentity } from './packet/packet.js';
import { plainModulator } from './plain/modulator.js';
import type { LayoutOptions, Modulator, WaveformName } from './waveform.js';

/** How a file is laid out in samples. */
export interface Layout extends FrameShape {
  readonly waveform: WaveformName;
  /** The scheme's nominal bits per channel use. */
  readonly bpcu: number;
  /** Bits in a frame, with its header and its CRC. */
  readonly payloadBits: number;
  /** For `plain`: channel uses of pilots before each frame. */
  readonly pilots?: number;
  /** Samples of each antenna in a burst. Under `plain`, a burst is one frame with its pilots. */
  readonly burstLength: number;
  readonly burstFrames: number;
}

/** A file that need not be in memory. */
export interface ByteSource extends Omit<FileIdentity, 'capacity'> {
  /** The bytes from `first` up to `end`, valid until the next call. */
  subarray(first: number, end: number): Uint8Array;
}

export function waveformOf({ waveform = 'plain', pilots }: LayoutOptions): WaveformName {
  requireChoice('The waveform', waveform, ['plain', 'ofdm']);
  if (waveform === 'plain' || pilots === undefined) return waveform;
  throw new InputError('The OFDM waveform has pilots of its own. Leave out `pilots`.');
}

/**
 * Turns files into bursts of samples, with a header and a CRC in each frame.
 * @example
 * const generator = new FrameGenerator('gst-ldpc-6bpcu', { waveform: 'ofdm' });
 * for (const samples of generator.bursts(bytes)) radio.play(samples);
 */
export class FrameGenerator {
  readonly name: string;
  readonly layout: Layout;
  /** What a recording stores of the scheme. Absent for an object with a part that is code. */
  readonly source?: TransceiverSource;
  private readonly codec: PacketCodec;
  private readonly modulator: Modulator;

  constructor(scheme: SchemeLike, options: LayoutOptions = {}) {
    const waveform = waveformOf(options);
    const resolved = resolveScheme(scheme, options.frameLength);
    const { name, bpcu } = resolved.transceiver;
    const { shape, payloadBits } = (this.codec = new PacketCodec(resolved, options.frameLength));
    const { tx, frameLength, codewordLength, energy } = shape;
    this.name = name;
    this.source = resolveScheme(resolved, frameLength).source;
    this.modulator =
      waveform === 'ofdm' ? new OfdmModulator(shape, name) : plainModulator(shape, options.pilots);
    const { pilots, burstLength, burstFrames } = this.modulator;
    this.layout = {
      ...{ waveform, tx, pilots, frameLength, codewordLength, energy, bpcu, payloadBits },
      ...{ burstLength, burstFrames },
    };
  }

  /** The frames and the bursts that a file of so many bytes takes. */
  count(length: number): { frames: number; bursts: number } {
    const frames = countFrames({ length, capacity: this.capacity(length) });
    return { frames, bursts: Math.ceil(frames / this.layout.burstFrames) };
  }

  /**
   * A file's bursts, as `[sample][antenna][re, im]`, each valid until the next. The spare room in
   * the last one repeats the file's first frames.
   */
  *bursts(bytes: Uint8Array | ByteSource): Generator<Float64Array> {
    const { codec, modulator } = this;
    const { length } = bytes;
    const checksum = bytes instanceof Uint8Array ? crc32(bytes) : bytes.checksum;
    if (checksum === undefined) throw new InputError('The bytes must be a Uint8Array.');
    const capacity = this.capacity(length);
    const file = { length, checksum, capacity };
    const { frames, bursts } = this.count(length);
    for (let burst = 0; burst < bursts; burst++) {
      for (let frame = 0; frame < modulator.burstFrames; frame++) {
        const number = (burst * modulator.burstFrames + frame) % frames;
        const data = bytes.subarray(number * capacity, Math.min(length, (number + 1) * capacity));
        modulator.put(frame, codec.encode({ file, number, data }));
      }
      yield modulator.finish();
    }
  }

  private capacity(length: number): number {
    return this.codec.format.size - headerBytes(length);
  }
}
