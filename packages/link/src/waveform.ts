import type { Packet } from './packet/packet.js';

/** `plain` sends one sample for each channel use. `ofdm` sends bursts that a radio can play. */
export type WaveformName = 'plain' | 'ofdm';

/** The choices on which a transmitter and its receiver must agree, beside the scheme. */
export interface LayoutOptions {
  /** Default `plain`. */
  readonly waveform?: WaveformName;
  /** Channel uses of data in a frame. Default: the scheme's, doubled until it holds 48 bytes. */
  readonly frameLength?: number;
  /** For `plain`: channel uses of pilots before them. Default: 8 per antenna, in whole codewords. */
  readonly pilots?: number;
}

/** Turns the frames of a scheme into bursts. A burst of the plain waveform is pilots and one frame. */
export interface Modulator {
  /** Samples of each antenna in a burst. */
  readonly burstLength: number;
  readonly burstFrames: number;
  readonly pilots?: number;
  /** Takes the `[use][antenna][re, im]` samples of one of the burst's frames. */
  put(frame: number, samples: Float64Array): void;
  /** The burst, valid until the next call. */
  finish(): Float64Array;
}

/** Finds bursts in a buffer of samples, and decodes them. */
export interface Receiver {
  /** The earliest sample that it may still read. */
  readonly position: number;
  /** Samples of silence after which it has decided on all that came before. */
  readonly patience: number;
  /** Goes on as far as the samples allow. */
  advance(): void;
}

/** Takes what a receiver finds. */
export interface Listener {
  /** The burst begins at sample `start`. The frame's share of it has `length` samples, up to `end`. */
  packet(packet: Packet, place: Record<'start' | 'end' | 'length', number>): void;
  /** Comes after the burst's packets. */
  burst(burst: Burst): void;
}

/** What a receiver measured of one burst. Powers are ratios, not decibels. */
export interface Burst {
  /** Its first sample. */
  readonly start: number;
  /** True when a check has passed, in its header or in a frame: this is no trick of the noise. */
  readonly isCertain: boolean;
  /** Why its frames are not the receiver's, if its header says so. */
  readonly mismatch?: string;
  readonly snr?: number;
  /** The share of the training's energy that a channel explains. */
  readonly clarity: number;
  readonly carrierOffset?: number;
  readonly clockOffset?: number;
  /** The power of the DC offset, over that of the signal. */
  readonly dcOffset?: number;
  /** The power of the error vectors, over that of the signal. */
  readonly errorShare?: number;
  /** The share of the samples that lie at their largest value. */
  readonly clipped?: number;
  response?(): Response;
}

/** The gain of a channel over the band. */
export interface Response {
  /** In cycles a sample, rising. */
  readonly frequencies: number[];
  /** `[receive antenna][transmit antenna][frequency]`, beside their mean. */
  readonly gainsDb: number[][][];
}
