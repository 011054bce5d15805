/* What a few trial frames tell of parts that are code, before any frame is counted. */
import { frameRandom, InputError, type FrameRandom } from '@stc/core';
import { digest } from '@stc/results/internal';
import type { Setup } from '../results.js';
import type { FrameLoop } from '../run/frame-loop.js';
import type { Parts } from './parts.js';

/** Beyond every frame that a run counts. */
const FIRST_FRAME = 2 ** 51;

const FINGERPRINT_FRAMES = 3;

/** A stated energy is refused if the trial frames miss it by this much, and by more than chance. */
const ENERGY = { uses: 2000, frames: 8, toleranceDb: 0.5, deviations: 6 };

/** Hashes of what the objects among the parts do, so that no others can pass for them. */
export function fingerprints({ scheme, channel }: Parts, loop: FrameLoop): Setup['fingerprints'] {
  if (scheme.source && channel.source) return undefined;
  const [sent, met] = [[] as string[], [channel.channel.digest]];
  for (let frame = 0; frame < FINGERPRINT_FRAMES; frame++) {
    const random = trial(loop, frame);
    const samples = loop.encode(random);
    sent.push(roughDigest(samples));
    if (channel.source) continue;
    const reception = loop.channel.transmit(samples, 1, random);
    met.push(roughDigest(reception.samples), roughDigest(reception.gains));
  }
  return {
    scheme: scheme.source ? undefined : digest(String(sent)),
    channel: channel.source ? undefined : digest(String(met)),
  };
}

/** Refuses a transceiver that misstates its energy, which would shift its whole curve. */
export function checkEnergy(name: string, loop: FrameLoop): void {
  const { frameLength, energy } = loop.transceiver.shape;
  const length = Math.max(ENERGY.frames, Math.ceil(ENERGY.uses / frameLength));
  const sent = Array.from(
    { length },
    (_, frame) => loop.encode(trial(loop, frame)).reduce((sum, x) => sum + x * x, 0) / frameLength,
  );
  const mean = sent.reduce((sum, one) => sum + one) / length;
  const variance = sent.reduce((sum, one) => sum + (one - mean) ** 2, 0) / (length - 1);
  const excessDb = 10 * Math.log10(mean / energy);
  if (Math.abs(excessDb) <= ENERGY.toleranceDb) return;
  if (Math.abs(mean - energy) <= ENERGY.deviations * Math.sqrt(variance / length)) return;
  throw new InputError(
    `${name} states an energy of ${energy}, but sends about ${mean.toPrecision(2)} in a channel use, summed over the antennas. Its true SNR would be ${Math.abs(excessDb).toFixed(1)} dB ${excessDb > 0 ? 'higher' : 'lower'} than the results say. State the energy that it sends.`,
  );
}

function trial(loop: FrameLoop, frame: number): FrameRandom {
  return frameRandom(0, FIRST_FRAME + frame, loop.engine);
}

/** Machines may round a last digit apart, which the hash must not show. */
function roughDigest(values: Float64Array): string {
  return digest(Int32Array.from(values, (value) => Math.round(value * 4096)));
}
