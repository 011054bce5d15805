import { frameRandom, InputError, LIMITS } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import type { Engine, FrameRandom, IncrementalRedundancy, OpenTransceiver } from '@stc/core';
import type { Reception } from '@stc/core';
import { combine } from './chase.js';

const MOST_TRANSMISSIONS = 32;

/** A repeated transmission has its number in the bits of the seed above these. */
const SEEDS = 2 ** 47;

/**
 * How a transceiver sends one payload up to `most` times: by its own incremental redundancy, or
 * else by Chase combining. `open` gives the same transceiver for more receive antennas.
 */
export function openHarq(
  name: string,
  most: number,
  first: OpenTransceiver,
  rx: number,
  open: (rx: number) => OpenTransceiver,
): IncrementalRedundancy {
  requireInteger('`harq`', most, 1, MOST_TRANSMISSIONS);
  if (!(first.hasStatus ?? showsStatus(first, rx))) {
    throw new InputError(
      `${name} cannot tell when it has failed, so it cannot ask for another transmission: \`harq\` needs a decoder with a status, such as that of an LDPC, polar or graph code.`,
    );
  }
  if (first.incremental) return first.incremental;
  const receivers = new Map([[rx, first]]);
  for (let copies = 2; copies <= most; copies++) {
    const antennas = Math.min(copies * rx, LIMITS.antennas);
    if (!receivers.has(antennas)) receivers.set(antennas, open(antennas));
  }
  let combined: Reception | undefined;
  return {
    encodePacked: (payload) => first.encodePacked(payload),
    decodePacked(reception, transmission) {
      combined = combine(transmission > 0 ? combined : undefined, reception, first.shape.tx);
      return receivers.get(combined.rx)!.decodePacked(transmission > 0 ? combined : reception);
    },
  };
}

/** A transceiver that does not say whether it has a status shows it on any reception. */
function showsStatus(transceiver: OpenTransceiver, rx: number): boolean {
  const { tx, frameLength: coherence } = transceiver.shape;
  const noise = frameRandom(0, 0).stream('noise');
  const [samples, gains] = [new Float64Array(2 * rx * coherence), new Float64Array(2 * rx * tx)];
  noise.fillNormal(samples);
  noise.fillNormal(gains);
  return transceiver.decodePacked({ rx, samples, gains, coherence, n0: 1 }).status !== undefined;
}

/** New fading and noise for a frame's transmission 1, 2, …. A measured channel goes on anywhere. */
export function repeatRandom(
  seed: number,
  frame: number,
  transmission: number,
  engine?: Engine,
): FrameRandom {
  const own = (seed % SEEDS) + SEEDS * ((seed / SEEDS) ^ transmission);
  const { stream } = frameRandom(own, frame, engine);
  return { frame: Math.floor(stream('search').uniform() * 2 ** 32), stream };
}
