import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '@stc/core';
import { readBytes } from '@stc/core/node';
import type { ModuleFile } from './module-files.js';

/** What a user's module exports, and how stored files refer to it. */
export interface LoadedModule<Value> {
  readonly value: Value;
  /** The file's name, without its folder, and the hash of its text and of its own imports. */
  readonly module: { readonly name: string; readonly sha256: string };
  /** The absolute path, from which another thread loads the same module. */
  readonly modulePath: string;
}

export function isModulePath(argument: string): boolean {
  return /\.[cm]?[jt]s$/i.test(argument);
}

/**
 * Runs a TypeScript or JavaScript module and takes the export that `accepts` lets through: the
 * default one, the one named `kind` (such as `scheme` or `channel`), or else the only one that fits.
 */
export async function loadModule<Value>(
  path: string,
  kind: string,
  accepts: (value: unknown) => value is Value,
): Promise<LoadedModule<Value>> {
  readBytes(path);
  const modulePath = resolve(path);
  const { exported, sha256 } = await run(modulePath).catch((error: unknown) => {
    const [reason] = String((error as Error | undefined)?.message ?? error).split(
      '\nRequire stack',
    );
    throw new InputError(`${path} failed to load: ${reason.replace(/\s*\n\s*/g, ' ')}`, {
      cause: error,
    });
  });
  const named: Record<string, unknown> = { default: exported, ...Object(exported) };
  const names = Object.keys(named).filter((name) => accepts(named[name]));
  const chosen = ['default', kind].find((name) => names.includes(name));
  if (chosen === undefined && names.length !== 1) {
    const found = names.length === 0 ? `no ${kind}` : `several ${kind}s (${names.join(', ')})`;
    throw new InputError(`${path} exports ${found}. Write "export default" before the one to use.`);
  }
  const value = named[chosen ?? names[0]] as Value;
  return { value, module: { name: basename(path), sha256 }, modulePath };
}

async function run(filename: string): Promise<{ exported: unknown; sha256: string }> {
  const [{ createJiti }, { hashOf, importsOf, moduleFiles }] = await Promise.all([
    import('jiti'),
    import('./module-files.js'),
  ]);
  const options = { interopDefault: false, fsCache: false, moduleCache: false };
  const resolver = createJiti(filename, options);
  const files: ModuleFile[] = moduleFiles(filename, (specifier, importer) => {
    const url = resolver.esmResolve(specifier, { parentURL: pathToFileURL(importer), try: true });
    return url?.startsWith('file:') ? fileURLToPath(url) : url;
  });
  const virtualModules = await ourPackages(files.flatMap(({ text }) => importsOf(text)));
  // A CommonJS helper has no default export but its `module.exports`.
  const jiti = createJiti(filename, { ...options, virtualModules, interopDefault: true });
  const source = files[0].text;
  const exported = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  return { exported, sha256: hashOf(files) };
}

/**
 * Answers every `@stc/…` import with this installation's copy, wherever the module lies. Those
 * that its files name are imported ahead, because `require` cannot wait for them.
 */
async function ourPackages(named: readonly string[]): Promise<Record<string, unknown>> {
  const isOurs = (id: string | symbol): id is string => String(id).startsWith('@stc/');
  const load = (id: string): Promise<unknown> =>
    import(/* @vite-ignore */ id).catch((error: NodeJS.ErrnoException) => {
      if (!/NOT_FOUND|NOT_EXPORTED/.test(error.code ?? '')) throw error;
      throw new InputError(`There is no package ${id} in this installation.`);
    });
  const ready: Record<string, unknown> = {};
  // A name may stand in a comment, so one that fails is reported only if it is really imported.
  for (const id of named.filter(isOurs)) ready[id] = await load(id).catch(() => undefined);
  return new Proxy(ready, {
    has: (_, id) => isOurs(id),
    get: (_, id) => (isOurs(id) ? (ready[id] ?? load(id)) : undefined),
  });
}
