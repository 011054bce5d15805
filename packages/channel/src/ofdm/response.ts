import FFT from 'fft.js';
import { turn } from '../turn.js';
import type { Tap } from './delay-profile.js';

/** Takes the gains of the taps, `[tap][entry][re, im]`, to those of the carriers, `[slot][entry][re, im]`. */
export type Response = (tapGains: Float64Array, carrierGains: Float64Array) => void;

/** H(f) = Σ gain·exp(−2πj·f·delay). Subcarrier k lies at f = k / subcarriers − 1/2 cycles a sample. */
export function frequencyResponse(
  taps: readonly Tap[],
  carriers: Int32Array,
  subcarriers: number,
  entries: number,
): Response {
  const fftPays = taps.length * carriers.length > subcarriers * Math.log2(subcarriers);
  const method = fftPays && taps.every(({ delay }) => Number.isInteger(delay)) ? byFft : bySum;
  return method(taps, carriers, subcarriers, 2 * entries);
}

function bySum(taps: readonly Tap[], carriers: Int32Array, size: number, width: number): Response {
  const phases = new Float64Array(2 * carriers.length * taps.length);
  carriers.forEach((carrier, slot) =>
    taps.forEach(({ delay }, tap) =>
      phases.set(turn((0.5 - carrier / size) * delay), 2 * (slot * taps.length + tap)),
    ),
  );
  return (tapGains, carrierGains) => {
    for (let slot = 0, h = 0; slot < carriers.length; slot++) {
      for (let entry = 0; entry < width; entry += 2, h += 2) {
        let re = 0;
        let im = 0;
        for (let g = entry, p = 2 * slot * taps.length; g < tapGains.length; g += width, p += 2) {
          re += tapGains[g] * phases[p] - tapGains[g + 1] * phases[p + 1];
          im += tapGains[g] * phases[p + 1] + tapGains[g + 1] * phases[p];
        }
        carrierGains[h] = re;
        carrierGains[h + 1] = im;
      }
    }
  };
}

function byFft(taps: readonly Tap[], carriers: Int32Array, size: number, width: number): Response {
  const fft = new FFT(size);
  const impulse = new Float64Array(2 * size);
  const spectrum = new Float64Array(2 * size);
  const places = Int32Array.from(taps, ({ delay }) => 2 * delay);
  return (tapGains, carrierGains) => {
    for (let entry = 0; entry < width; entry += 2) {
      impulse.fill(0);
      for (let tap = 0, g = entry; tap < places.length; tap++, g += width) {
        impulse[places[tap]] += tapGains[g];
        impulse[places[tap] + 1] += tapGains[g + 1];
      }
      fft.transform(spectrum, impulse);
      for (let slot = 0, h = entry; slot < carriers.length; slot++, h += width) {
        const bin = 2 * binOf(carriers[slot], size);
        carrierGains[h] = spectrum[bin];
        carrierGains[h + 1] = spectrum[bin + 1];
      }
    }
  };
}

/** The FFT bin of a subcarrier: bin 0 is the middle of the band. */
export function binOf(carrier: number, subcarriers: number): number {
  return carrier ^ (subcarriers >> 1);
}
