import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { InputError, type Channel, type Engine } from '@stc/core';
import { warn, warnOfUnknownOptions } from '@stc/core/internal';
import { blockLength, requireFading, type Fading } from '../fading/block-length.js';
import { flatLink } from '../flat-link.js';
import { model, type Model } from '../model.js';
import { requireMeasurements, type Measurements } from './measurements.js';

export interface MeasuredOptions {
  /** How long each matrix lasts; `slow` by default. */
  readonly fading?: Fading;
  /** Scales all gains by one factor to mean power 1, so that the SNR is true. On by default. */
  readonly normalize?: boolean;
  readonly engine?: Engine;
}

/** The share of the gains that lie between live antennas. An antenna is dead if all its gains are 0. */
function liveShare(gains: Float64Array, rx: number, tx: number): number {
  const dead = { receive: Array(rx).fill(true), transmit: Array(tx).fill(true) };
  for (let i = 0; i < gains.length; i++) {
    if (gains[i] === 0) continue;
    dead.receive[Math.floor(i / (2 * tx)) % rx] = dead.transmit[(i >> 1) % tx] = false;
  }
  let share = 1;
  for (const [end, flags] of Object.entries(dead)) {
    const numbers = flags.flatMap((isDead, antenna) => (isDead ? [antenna + 1] : []));
    share *= 1 - numbers.length / flags.length;
    if (numbers.length === 0 || numbers.length === flags.length) continue;
    warn(
      `Every measured gain is 0 for ${end} antenna ${numbers.join(' and ')} of ${flags.length}. Such dead antennas are left out of the mean power. If they are only padding, remove them.`,
    );
  }
  return share;
}

/** The largest size of a number, and the energy in units of it, which cannot overflow. */
function strength(gains: Float64Array): { peak: number; energy: number } {
  const peak = gains.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (peak === 0) throw new InputError('All the measured gains are 0.');
  return { peak, energy: gains.reduce((sum, value) => sum + (value / peak) * (value / peak), 0) };
}

/**
 * Replays matrices in order, from frame 0 on, and starts over after the last.
 * @example
 * const channel = measured({ rx: 1, tx: 2, gains: [1, 0, 0.5, -0.5, 0.2, 0.9, -1.1, 0] });
 */
export function measured(measurements: Measurements, options: MeasuredOptions = {}): Channel {
  warnOfUnknownOptions('measured', options, ['fading', 'normalize', 'engine']);
  const { fading = 'slow', normalize = true, engine } = options;
  requireMeasurements(measurements);
  requireFading(fading);
  const { rx, tx } = measurements;
  const gains = new Float64Array(measurements.gains);
  const { peak, energy } = normalize ? strength(gains) : { peak: 1, energy: NaN };
  const live = liveShare(gains, rx, tx);
  const scale = normalize ? Math.sqrt(((gains.length / 2) * live) / energy) : 1;
  const size = 2 * rx * tx;
  const count = gains.length / size;

  const open: Model['open'] = (setup) => {
    if (setup.tx !== tx) {
      throw new InputError(
        `The measured matrices are ${rx} × ${tx} (receive × transmit antennas), but the signal is sent from ${setup.tx}. Give matrices with ${setup.tx} columns.`,
      );
    }
    const link = flatLink(setup, rx, blockLength(fading, setup), engine);
    return {
      coherence: link.coherence,
      framesPerPass: count / link.blocks,
      transmit(sent, n0, random) {
        let from = size * (((random.frame % count) * link.blocks) % count);
        for (let i = 0; i < link.gains.length; i++) {
          link.gains[i] = (gains[from++] / peak) * scale;
          if (from === gains.length) from = 0;
        }
        return link.send(sent, n0, random);
      },
    };
  };

  let digest: string | undefined;
  const name = `measured (${count} ${count === 1 ? 'matrix' : 'matrices'})`;
  return model(
    { name, rx, open },
    {
      get digest() {
        const hash = sha256.create().update(`${[rx, tx, fading, normalize]}`);
        digest ??= bytesToHex(hash.update(new Uint8Array(gains.buffer)).digest());
        return digest;
      },
    },
  );
}
