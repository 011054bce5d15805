import type { SourcedTransceiver } from '@stc/catalog';
import {
  InputError,
  isInputError,
  type FrameShape,
  type OpenTransceiver,
  type Reception,
  type TransceiverOptions,
} from '@stc/core';
import { headerBytes, MAX_FILE_BYTES, PacketFormat, type Packet } from './packet.js';

/** What only the receiving end states. */
export type ReceiverChoice = Pick<TransceiverOptions, 'rx' | 'decoder'>;

const LEAST_DEFAULT_BYTES = 48;

/** Packets as the frames of a scheme, under either waveform. Results are valid until the next call. */
export class PacketCodec {
  readonly shape: FrameShape;
  readonly payloadBits: number;
  readonly format: PacketFormat;
  private readonly frames: OpenTransceiver;

  constructor(scheme: SourcedTransceiver, frameLength?: number, receiver?: ReceiverChoice) {
    const { transceiver, isOwn } = scheme;
    // Only a user's transceiver has been promised a number of receive antennas.
    const end = receiver ?? (isOwn && { rx: transceiver.rx ?? transceiver.tx });
    const open = (frameLength: number): OpenTransceiver =>
      transceiver.open({ frameLength, ...end } as TransceiverOptions);
    this.frames = open(frameLength ?? transceiver.frameLength);
    try {
      while (frameLength === undefined && this.frames.payloadBits < 8 * LEAST_DEFAULT_BYTES) {
        this.frames = open(2 * this.frames.shape.frameLength);
      }
    } catch (error) {
      // A block code has frames of one length.
      if (!isInputError(error)) throw error;
    }
    ({ shape: this.shape, payloadBits: this.payloadBits } = this.frames);
    this.format = new PacketFormat(this.payloadBits);
    if (this.format.size <= headerBytes(MAX_FILE_BYTES)) {
      throw new InputError(
        `A frame of ${this.shape.frameLength} channel uses holds ${this.format.size} bytes, and a link needs more than ${headerBytes(MAX_FILE_BYTES)}. Choose a longer frame.`,
      );
    }
  }

  /** Payload bits per channel use of data. */
  get rate(): number {
    return this.payloadBits / this.shape.frameLength;
  }

  encode(packet: Packet): Float64Array {
    return this.frames.encodePacked(this.format.seal(packet));
  }

  /**
   * The packet if it passes its CRC, even where the decoder has failed on its own check bits.
   * Otherwise the decoder's status: a frame that it has `verified` is not worth a second try.
   */
  decode(reception: Reception): Packet | 'verified' | 'failed' {
    const { payload, status = 'failed' } = this.frames.decodePacked(reception);
    return this.format.open(payload) ?? status;
  }
}
