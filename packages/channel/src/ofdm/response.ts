import type { Engine } from '@stc/core';
import { mixer } from '../mixer.js';
import { turn } from '../turn.js';
import type { Tap } from './delay-profile.js';
import { portableFft } from './fft.js';

/** Takes the gains of the taps, `[tap][entry][re, im]`, to those of the carriers, `[slot][entry][re, im]`. */
export type Response = (tapGains: Float64Array) => Float64Array;

/** H(f) = Σ gain·exp(−2πj·f·delay). Subcarrier k lies at f = k / size − 1/2 cycles a sample. */
export function frequencyResponse(
  taps: readonly Tap[],
  carriers: Int32Array,
  size: number,
  entries: number,
  engine?: Engine,
): Response {
  const fftPays = taps.length * carriers.length > size * Math.log2(size);
  const method = fftPays && taps.every(({ delay }) => Number.isInteger(delay)) ? byFft : bySum;
  return method(taps, carriers, size, 2 * entries, engine);
}

function bySum(
  taps: readonly Tap[],
  carriers: Int32Array,
  size: number,
  width: number,
  engine?: Engine,
): Response {
  const slots = carriers.length;
  const sum = mixer({ tx: taps.length, rx: width / 2, uses: slots, coherence: slots }, engine);
  const { sent: phases, gains: byEntry, samples: carrierGains } = sum;
  carriers.forEach((carrier, slot) =>
    taps.forEach(({ delay }, tap) =>
      phases.set(turn((0.5 - carrier / size) * delay), 2 * (slot * taps.length + tap)),
    ),
  );
  return (tapGains) => {
    for (let entry = 0, at = 0; entry < width; entry += 2) {
      for (let g = entry; g < tapGains.length; g += width) {
        byEntry[at++] = tapGains[g];
        byEntry[at++] = tapGains[g + 1];
      }
    }
    carrierGains.fill(0);
    sum.mix();
    return carrierGains;
  };
}

function byFft(taps: readonly Tap[], carriers: Int32Array, size: number, width: number): Response {
  const fft = portableFft(size);
  const impulse = new Float64Array(2 * size);
  const spectrum = new Float64Array(2 * size);
  const places = Int32Array.from(taps, ({ delay }) => 2 * delay);
  const carrierGains = new Float64Array(width * carriers.length);
  return (tapGains) => {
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
    return carrierGains;
  };
}

/** The FFT bin of a subcarrier: bin 0 is the middle of the band. */
export function binOf(carrier: number, size: number): number {
  return carrier ^ (size >> 1);
}
