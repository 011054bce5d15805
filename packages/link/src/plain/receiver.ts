import type { PilotBlock } from '@stc/channel';
import { greatestCapacity, squaredNorm } from '../arithmetic.js';
import type { PacketCodec } from '../packet/codec.js';
import type { Packet } from '../packet/packet.js';
import type { SampleBuffer } from '../sample-buffer.js';
import type { Listener, Receiver } from '../waveform.js';
import { driftFitter, driftTo, gainsAlong } from './drift.js';
import { linkPilots, PilotFit } from './pilots.js';

/**
 * Decodes frames that lie back to back, each from its own pilots. Where one fails, it looks for
 * pilots before the next is due, which finds the first frame and the one after lost samples.
 */
export class PlainReceiver implements Receiver {
  readonly patience: number;
  private readonly block: PilotBlock;
  private readonly length: number;
  private readonly fit: PilotFit;
  private readonly otherFit: PilotFit;
  /** A frame and the next one's pilots, without the recording's gain. */
  private readonly scaled: Float64Array;
  private readonly pilots: Float64Array;
  private readonly data: Float64Array;
  private fitDrift?: ReturnType<typeof driftFitter>;

  constructor(
    private readonly buffer: SampleBuffer,
    private readonly listener: Listener,
    public position: number,
    private readonly codec: PacketCodec,
    pilots?: number,
  ) {
    const { rx } = buffer;
    this.block = linkPilots(codec.shape, pilots);
    this.length = this.block.length + codec.shape.frameLength;
    this.patience = this.length + this.block.length - 1;
    [this.fit, this.otherFit] = [0, 1].map(() => new PilotFit(this.block, rx));
    this.scaled = new Float64Array(2 * rx * (this.length + this.block.length));
    this.pilots = this.scaled.subarray(0, 2 * rx * this.block.length);
    this.data = this.scaled.subarray(this.pilots.length, 2 * rx * this.length);
  }

  advance(): void {
    while (this.position + this.length + this.patience <= this.buffer.end) {
      if (!this.receive(this.position)) {
        const start = this.findPilots();
        if (this.receive(start)) this.position = start;
      }
      this.position += this.length;
    }
  }

  /** Whether a good frame starts there. */
  private receive(start: number): boolean {
    const { fit, length, listener } = this;
    if (!this.normalise(start, this.scaled)) return false;
    const { signal, n0 } = fit.estimate(this.pilots);
    if (this.isHopeless()) return false;
    const packet = this.decode();
    if (packet) listener.packet(packet, { start, end: start + length, length });
    if (packet || start === this.position) {
      const snr = signal / (this.buffer.rx * Math.max(n0, 1e-12 * signal));
      listener.burst({ start, isCertain: Boolean(packet), snr, clarity: snr / (1 + snr) });
    }
    return Boolean(packet);
  }

  /** A frame that fails under the pilots' mean is tried along each line that the pilots show. */
  private decode(): Packet | undefined {
    const { fit, codec, block, length } = this;
    const { rx } = this.buffer;
    const { frameLength, codewordLength: coherence } = codec.shape;
    const { gains, n0, estimateError } = fit;
    const reception = { rx, samples: this.data, gains, n0, estimateError, coherence: frameLength };
    const result = codec.decode(reception);
    if (result !== 'failed') return result === 'verified' ? undefined : result;

    this.fitDrift ??= driftFitter(block, rx);
    const next = this.otherFit.estimate(this.scaled.subarray(2 * rx * length));
    const first = (block.length + coherence) / 2;
    const times = Array.from({ length: frameLength / coherence }, (_, i) => first + i * coherence);
    for (const drift of [driftTo(next, fit, length), this.fitDrift(this.pilots)]) {
      const moving = gainsAlong(drift, times);
      const retried = moving && codec.decode({ ...reception, gains: moving, coherence });
      if (typeof retried === 'object') return retried;
    }
    return undefined;
  }

  /** The sample, after `position` and before the next frame is due, where pilots fit best. */
  private findPilots(): number {
    let [best, clearest] = [this.position + 1, 0];
    for (let start = best; start < this.position + this.length; start++) {
      if (!this.normalise(start, this.pilots)) continue;
      const { signal, n0 } = this.otherFit.estimate(this.pilots);
      if (signal / n0 > clearest) [best, clearest] = [start, signal / n0];
    }
    return best;
  }

  /** Copies samples so that the largest in the pilots has the scheme's level. False for silence. */
  private normalise(start: number, target: Float64Array): boolean {
    const { values } = this.buffer;
    const at = this.buffer.indexOf(start);
    let peak = 0;
    for (let i = 0; i < this.pilots.length; i++) peak = Math.max(peak, Math.abs(values[at + i]));
    const gain = Math.sqrt(this.block.energy) / peak;
    for (let i = 0; i < target.length; i++) target[i] = gain * values[at + i];
    return gain < Infinity;
  }

  /**
   * Noise is the slowest thing to search, so a frame is given up if its channel could not carry
   * half the rate. What the pilots leave unexplained counts as noise, and so does data far louder
   * than they are.
   */
  private isHopeless(): boolean {
    const { signal, n0 } = this.fit;
    const { rx } = this.buffer;
    const { tx, frameLength } = this.codec.shape;
    const excess = (squaredNorm(this.data) / frameLength - 8 * signal) / rx;
    return !(greatestCapacity(signal / (rx * Math.max(n0, excess)), tx, rx) > this.codec.rate / 2);
  }
}
