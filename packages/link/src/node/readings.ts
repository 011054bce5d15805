import type { SchemeLike } from '@stc/catalog';
import { isInputError, LIMITS } from '@stc/core';
import type { Datatype } from '../sigmf/datatype.js';
import { Synchroniser, type DecodeReport, type SynchroniserOptions } from '../synchroniser.js';
import { visitEach } from './files.js';

/** One way to read a capture. */
export interface Reading extends SynchroniserOptions {
  /** For a capture that comes as bytes. */
  readonly datatype?: Datatype;
}

type Chunk = Float64Array | Uint8Array;

/** Every number of receive antennas, the likeliest first. */
export function channelCounts(likeliest: number): number[] {
  return [...new Set([likeliest, ...Array.from({ length: LIMITS.antennas }, (_, i) => i + 1)])];
}

/**
 * Decodes a capture in several readings at once, until a check passes in one of them. The others
 * are then dropped. So a stream needs no second pass, whatever the noise before its first burst.
 */
export async function receive(
  scheme: SchemeLike,
  chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
  readings: readonly Reading[],
  { signal, stopsEarly }: { readonly signal?: AbortSignal; readonly stopsEarly?: boolean },
): Promise<{ reading: Reading; isCertain: boolean; report: DecodeReport }> {
  let rivals = readings.map((reading) => ({
    reading,
    made: undefined as Synchroniser | undefined,
  }));

  /** A reading drops out if the decoder refuses it from the start, as for too few antennas. */
  function forEach(step: (synchroniser: Synchroniser, reading: Reading) => void): void {
    let refusal: unknown;
    rivals = rivals.filter((rival) => {
      try {
        step((rival.made ??= new Synchroniser(scheme, rival.reading)), rival.reading);
        return true;
      } catch (error) {
        if (rival.made || !isInputError(error)) throw error;
        refusal ??= error;
        return false;
      }
    });
    if (rivals.length === 0) throw refusal;
    rivals.sort((a, b) => b.made!.certainty - a.made!.certainty);
    if (rivals[0].made!.certainty >= 1) rivals.length = 1;
  }

  await visitEach(chunks, signal, (chunk) => {
    forEach((synchroniser, { datatype }) =>
      synchroniser.push(chunk instanceof Uint8Array ? datatype!.read(chunk) : chunk),
    );
    return stopsEarly && rivals[0].made!.certainty >= 1;
  });
  forEach((synchroniser) => synchroniser.end());
  const [{ reading, made }] = rivals;
  return { reading, isCertain: made!.certainty >= 1, report: made!.report() };
}
