import { decibels } from './arithmetic.js';
import type { Burst, Response, WaveformName } from './waveform.js';

/** Measurements of one burst, or their means. Each is null where no burst showed it. */
export interface Figures {
  /** Of a channel use of data, at a receive antenna. */
  readonly snrDb: number | null;
  /** In cycles a sample. */
  readonly carrierOffset: number | null;
  /** Parts per million by which the receiver's sample clock is fast. */
  readonly clockOffsetPpm: number | null;
  /** Beside the power of the signal. */
  readonly dcOffsetDb: number | null;
  /** The RMS error vector of good frames, as a share of their RMS amplitude. */
  readonly evm: number | null;
  /** The share of the samples that are clipped. */
  readonly clipped: number | null;
}

/** What a receiver saw of the signal. */
export interface SignalReport extends Figures {
  /** The bursts that were found. Under the plain waveform, each frame is one. */
  readonly bursts: number;
  /** The figures of at most 256 evenly spread bursts, each with its first sample. */
  readonly history: (Figures & { readonly start: number })[];
  /** The channel of the first burst. */
  readonly response?: Response;
}

/** Why no frame was decoded. */
export interface Failure {
  /** The first stage of the receiver that failed. */
  readonly stage: 'synchronisation' | 'level' | 'header' | 'scheme' | 'decoding';
  readonly message: string;
}

const MEASURES = [
  'snr',
  'carrierOffset',
  'clockOffset',
  'dcOffset',
  'errorShare',
  'clipped',
] as const;
type Measures = Pick<Burst, (typeof MEASURES)[number]>;

const LONGEST_HISTORY = 256;
/** Gaussian samples put about two in a thousand near their largest. */
const LEAST_CLIPPED = 0.01;

function figuresOf(measures: Measures): Figures {
  const { snr, carrierOffset, clockOffset, dcOffset, errorShare, clipped } = measures;
  const shown = (value: number | undefined, convert: (value: number) => number): number | null =>
    value !== undefined && Number.isFinite(convert(value)) ? convert(value) : null;
  return {
    snrDb: shown(snr, decibels),
    carrierOffset: carrierOffset ?? null,
    clockOffsetPpm: shown(clockOffset, (share) => 1e6 * share),
    dcOffsetDb: shown(dcOffset, decibels),
    evm: shown(errorShare, Math.sqrt),
    clipped: shown(clipped, (share) => (share < LEAST_CLIPPED ? 0 : share)),
  };
}

function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const { length } = sorted;
  return length === 0 ? null : (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2;
}

/** Sums up any number of bursts in constant memory. */
export class SignalLog {
  /** The best `clarity` of any burst, and 1 more if that one passed a check. */
  certainty = 0;
  private bursts = 0;
  private mismatch?: string;
  private response?: Response;
  private history: SignalReport['history'] = [];
  private stride = 1;
  private readonly sums = MEASURES.map((name) => ({ name, sum: 0, count: 0 }));

  add(burst: Burst): void {
    this.certainty = Math.max(this.certainty, burst.clarity + Number(burst.isCertain));
    this.mismatch ??= burst.mismatch;
    this.response ??= burst.response?.();
    for (const each of this.sums) {
      if (!Number.isFinite(burst[each.name])) continue;
      each.sum += burst[each.name]!;
      each.count++;
    }
    if (this.bursts++ % this.stride !== 0) return;
    if (this.history.length === LONGEST_HISTORY) {
      this.history = this.history.filter((_, i) => i % 2 === 0);
      this.stride *= 2;
    }
    this.history.push({ start: burst.start, ...figuresOf(burst) });
  }

  report(): SignalReport {
    const { bursts, history, response } = this;
    const means = this.sums
      .filter(({ count }) => count > 0)
      .map((each) => [each.name, each.sum / each.count]);
    return {
      bursts,
      ...figuresOf(Object.fromEntries(means)),
      // A burst that has lost a sample or two seems to have quite another clock.
      clockOffsetPpm: median(history.flatMap(({ clockOffsetPpm }) => clockOffsetPpm ?? [])),
      history: [...history],
      response,
    };
  }

  /** The cause, for `samples` samples that gave no good frame. */
  explain(samples: number, waveform: WaveformName): Failure {
    const { bursts, snrDb, clipped } = this.report();
    if (samples === 0) return { stage: 'synchronisation', message: 'The capture is empty.' };
    if (waveform === 'plain') {
      const cause = bursts > 0 ? 'passed its CRC' : `was found in the ${samples} samples`;
      const message = `No frame ${cause}. Check the signal, \`waveform\`, \`scheme\`, \`frameLength\` and \`pilots\`.`;
      return { stage: bursts > 0 ? 'decoding' : 'synchronisation', message };
    }
    if (bursts === 0) {
      const message = `No burst was found: the ${samples} samples hold no preamble, but only noise or another signal. Check the frequency, the sample rate and the gain.`;
      return { stage: 'synchronisation', message };
    }
    if (this.mismatch) return { stage: 'scheme', message: `The bursts ${this.mismatch}.` };
    const found = `${bursts === 1 ? 'One burst was' : `${bursts} bursts were`} found`;
    if (clipped) {
      const message = `${found}, but the capture is clipped: ${Math.round(100 * clipped)}% of the samples lie at their limit. Lower the gain.`;
      return { stage: 'level', message };
    }
    const weak = `At an SNR of ${snrDb?.toFixed(1)} dB, the signal is too weak or too distorted`;
    return this.certainty >= 1
      ? {
          stage: 'decoding',
          message: `${found}, but no frame passed its CRC. ${weak} for this scheme.`,
        }
      : { stage: 'header', message: `${found}, but no header could be read. ${weak}.` };
  }
}
