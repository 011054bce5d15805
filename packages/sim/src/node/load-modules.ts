import { loadChannel, loadScheme } from '@stc/catalog/node';
import { InputError } from '@stc/core';
import type { Modules } from '../run/executor.js';

/** Loads modules that the user named, each for the scheme it exports, or the channel, or both. */
export async function loadModules(paths: readonly string[]): Promise<Modules> {
  const modules: Modules[number][] = [];
  for (const path of paths) {
    if (!/\.[cm]?[jt]s$/i.test(path)) throw new InputError(`${path} is not a .ts or .js module.`);
    const tries = await Promise.allSettled([loadScheme(path), loadChannel(path)]);
    const found = tries.filter((one) => one.status === 'fulfilled').map(({ value }) => value);
    if (found.length === 0) throw (tries[0] as PromiseRejectedResult).reason;
    modules.push(...found);
  }
  return modules;
}
