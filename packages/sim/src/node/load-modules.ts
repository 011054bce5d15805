import { loadChannel, loadDetector, loadTransceiver } from '@stc/catalog/node';
import { InputError } from '@stc/core';
import type { Modules } from '../experiment/rebuild.js';

/** The kinds of part that a module may export. */
export const LOADERS = { scheme: loadTransceiver, channel: loadChannel, detector: loadDetector };

/**
 * Loads modules that the user named, each for the transceiver, channel and detector it exports.
 * @example
 * const runner = threadRunner({ modules: await loadParts(['mine.ts']) });
 */
export async function loadParts(paths: readonly string[]): Promise<Modules> {
  const modules: Modules[number][] = [];
  for (const path of paths) {
    if (!/\.[cm]?[jt]s$/i.test(path)) throw new InputError(`${path} is not a .ts or .js module.`);
    const tries = await Promise.allSettled(Object.values(LOADERS).map((load) => load(path)));
    const found = tries.filter((one) => one.status === 'fulfilled').map(({ value }) => value);
    if (found.length === 0) throw (tries[0] as PromiseRejectedResult).reason;
    modules.push(...found);
  }
  return modules;
}
