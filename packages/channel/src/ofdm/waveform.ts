import type { FrameShape, RandomStream } from '@stc/core';
import { turn } from '../turn.js';
import type { Tap } from './delay-profile.js';
import { portableFft } from './fft.js';
import { usedCarriers, type Grid } from './grid.js';
import { binOf } from './response.js';
import type { OfdmSettings } from './settings.js';

/** The time-domain path: inverse FFT, cyclic prefix, delay line and FFT, one symbol at a time. */
export interface Waveform {
  /** Sends the symbol before the frame, whose echoes reach into the first one. */
  start(traffic: RandomStream): void;
  /** Sends a symbol of the frame, and adds what the receiver demodulates to `samples`. */
  pass(symbol: number, sent: Float64Array, tapGains: Float64Array, samples: Float64Array): void;
}

/**
 * A delay of d samples is one of ⌈d⌉ whole samples, on a waveform that is sampled ⌈d⌉ − d early.
 * Within a symbol that is a phase ramp over the subcarriers, so fractional delays are exact: no
 * interpolation filter loses energy. Taps with the same fraction share one delay line.
 */
function delayLines(
  taps: readonly Tap[],
  size: number,
): { ramps: Float64Array[]; lineOf: number[] } {
  const leadOf = ({ delay }: Tap): number => Math.ceil(delay) - delay;
  const leads = [...new Set(taps.map(leadOf))];
  const ramps = leads.map((lead) => {
    const ramp = new Float64Array(2 * size);
    for (let k = 0; k < size; k++) ramp.set(turn((k / size - 0.5) * lead), 2 * binOf(k, size));
    return ramp;
  });
  return { ramps, lineOf: taps.map((tap) => leads.indexOf(leadOf(tap))) };
}

export function waveform(shape: FrameShape, grid: Grid, settings: OfdmSettings): Waveform {
  const { tx, frameLength } = shape;
  const { rx, size, prefix, taps } = settings;
  const fft = portableFft(size);
  const { ramps, lineOf } = delayLines(taps, size);
  const period = 2 * (prefix + size);
  /** For each antenna and fraction: the symbol before, then this one, each behind its prefix. */
  const lines = Array.from({ length: tx }, () => ramps.map(() => new Float64Array(2 * period)));
  const [spectrum, ramped, signal] = [0, 1, 2].map(() => new Float64Array(2 * size));
  const levels = new Float64Array(size);
  for (const k of usedCarriers(settings))
    levels[binOf(k, size)] = Math.sqrt(shape.energy / (2 * tx));
  let traffic: RandomStream;

  /** Used subcarriers that the frame leaves free carry other traffic: random QPSK of the same energy. */
  function loadTraffic(): void {
    traffic.fillNormal(spectrum);
    for (let i = 0; i < spectrum.length; i++)
      spectrum[i] = levels[i >> 1] * (spectrum[i] < 0 ? -1 : 1);
  }

  function modulate(antenna: number): void {
    for (let i = 0; i < ramps.length; i++) {
      const ramp = ramps[i];
      for (let k = 0; k < ramp.length; k += 2) {
        ramped[k] = spectrum[k] * ramp[k] - spectrum[k + 1] * ramp[k + 1];
        ramped[k + 1] = spectrum[k] * ramp[k + 1] + spectrum[k + 1] * ramp[k];
      }
      fft.inverseTransform(signal, ramped);
      const line = lines[antenna][i].copyWithin(0, period);
      line.set(signal, period + 2 * prefix);
      line.copyWithin(period, 2 * (period - prefix));
    }
  }

  /** What one antenna hears after the prefix has passed. */
  function convolve(antenna: number, tapGains: Float64Array): void {
    signal.fill(0);
    for (let tap = 0; tap < taps.length; tap++) {
      const start = period + 2 * (prefix - Math.ceil(taps[tap].delay));
      for (let t = 0, g = 2 * tx * (tap * rx + antenna); t < tx; t++, g += 2) {
        const line = lines[t][lineOf[tap]];
        const re = tapGains[g];
        const im = tapGains[g + 1];
        for (let y = 0, x = start; y < signal.length; y += 2, x += 2) {
          signal[y] += re * line[x] - im * line[x + 1];
          signal[y + 1] += re * line[x + 1] + im * line[x];
        }
      }
    }
  }

  return {
    start(stream) {
      traffic = stream;
      for (let t = 0; t < tx; t++) {
        loadTraffic();
        modulate(t);
      }
    },
    pass(symbol, sent, tapGains, samples) {
      const { carriers } = grid;
      for (let t = 0; t < tx; t++) {
        loadTraffic();
        for (let slot = 0; slot < carriers.length; slot++) {
          const use = grid.use(symbol, slot);
          if (use >= frameLength) break;
          const bin = 2 * binOf(carriers[slot], size);
          spectrum[bin] = sent[2 * (use * tx + t)];
          spectrum[bin + 1] = sent[2 * (use * tx + t) + 1];
        }
        modulate(t);
      }
      for (let r = 0; r < rx; r++) {
        convolve(r, tapGains);
        fft.transform(spectrum, signal);
        for (let slot = 0; slot < carriers.length; slot++) {
          const use = grid.use(symbol, slot);
          if (use >= frameLength) break;
          const bin = 2 * binOf(carriers[slot], size);
          samples[2 * (use * rx + r)] += spectrum[bin];
          samples[2 * (use * rx + r) + 1] += spectrum[bin + 1];
        }
      }
    },
  };
}
