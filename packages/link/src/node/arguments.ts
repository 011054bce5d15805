import type { SchemeLike } from '@stc/catalog';
import { loadDetector, loadTransceiver } from '@stc/catalog/node';
import type { Detector } from '@stc/core';

/** The file that an argument may name. It is an input, and so is never written. */
export function fileOf(argument: unknown): string | undefined {
  return typeof argument === 'string' && /\.[a-z]+$/i.test(argument) ? argument : undefined;
}

/** Here, text may also be the path of a description or a module. */
export async function loadScheme(scheme: SchemeLike, frameLength?: number): Promise<SchemeLike> {
  return typeof scheme === 'string' ? loadTransceiver(scheme, { frameLength }) : scheme;
}

/** The detector of a module that `decoder` names, or else `decoder` itself. */
export async function loadDecoder(
  decoder?: string | Detector,
): Promise<string | Detector | undefined> {
  const path = fileOf(decoder);
  return path === undefined ? decoder : (await loadDetector(path)).detector;
}
