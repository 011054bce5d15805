import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { InputError } from '@stc/core';
import { decodeText, readBytes } from './read-text.js';

/** What a user's module exports, and how stored files refer to it. */
export interface LoadedModule<Value> {
  readonly value: Value;
  /** The file's name, without its folder, and the hash of its bytes. */
  readonly module: { readonly name: string; readonly sha256: string };
  /** The absolute path, from which another thread loads the same module. */
  readonly modulePath: string;
}

export function isModulePath(argument: string): boolean {
  return /\.[cm]?[jt]s$/i.test(argument);
}

/**
 * Runs a TypeScript or JavaScript module and takes the export that `accepts` lets through: the
 * default one, the one named `kind` (`scheme` or `channel`), or else the only one that fits.
 */
export async function loadModule<Value>(
  path: string,
  kind: string,
  accepts: (value: unknown) => value is Value,
): Promise<LoadedModule<Value>> {
  const bytes = await readBytes(path);
  const modulePath = resolve(path);
  const exported = await run(decodeText(bytes), modulePath).catch((error: unknown) => {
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
  return {
    value: named[chosen ?? names[0]] as Value,
    module: { name: basename(path), sha256: createHash('sha256').update(bytes).digest('hex') },
    modulePath,
  };
}

async function run(source: string, filename: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(filename, {
    virtualModules: await ourPackages(source),
    interopDefault: false,
    fsCache: false,
    moduleCache: false,
  });
  return jiti.evalModule(source, { filename, async: true, forceTranspile: true });
}

/**
 * Answers every `@stc/…` import with this installation's copy, wherever the module lies. Packages
 * that it names in `require` are imported ahead, because that call cannot wait for them.
 */
async function ourPackages(source: string): Promise<Record<string, unknown>> {
  const load = (id: string): Promise<unknown> =>
    import(/* @vite-ignore */ id).catch((error: NodeJS.ErrnoException) => {
      if (!/NOT_FOUND|NOT_EXPORTED/.test(error.code ?? '')) throw error;
      throw new InputError(`There is no package ${id} in this installation.`);
    });
  const ready: Record<string, unknown> = {};
  for (const [, id] of source.matchAll(/require\(\s*['"](@stc\/[\w/-]+)/g)) {
    ready[id] = await load(id);
  }
  return new Proxy(ready, {
    has: (_, id) => String(id).startsWith('@stc/'),
    get: (_, id) =>
      String(id).startsWith('@stc/') ? (ready[String(id)] ?? load(String(id))) : undefined,
  });
}
