import { buildScheme, describeScheme } from '@stc/catalog';
import { loadScheme, type SchemeSource } from '@stc/catalog/node';
import { InputError, type Scheme } from '@stc/core';
import type { Recording } from './recording.js';

export interface ResolvedScheme {
  readonly scheme: Scheme;
  readonly source: SchemeSource;
}

/** A scheme from a name, a description's file or a module, or one that is already built. */
export async function resolveScheme(scheme: Scheme | string): Promise<ResolvedScheme> {
  if (typeof scheme === 'string') return loadScheme(scheme);
  return { scheme, source: { description: describeScheme(scheme) } };
}

/** The file that a scheme argument may name. It is an input, and so is never written. */
export function schemeFile(scheme: Scheme | string | undefined): string | undefined {
  return typeof scheme === 'string' && /\.\w+$/.test(scheme) ? scheme : undefined;
}

/** The scheme that a recording describes. A recording never makes a module load. */
export function storedScheme({ metadata, paths }: Recording): ResolvedScheme {
  const source = metadata.link?.scheme;
  if (!source)
    throw new InputError(`${paths.meta} does not state its scheme. Name it with --scheme.`);
  if ('description' in source) return { scheme: buildScheme(source.description), source };
  throw new InputError(
    `${paths.meta} was made with the module ${JSON.stringify(source.module.name)}, and holds only its hash. If you trust the module, name it with --scheme.`,
  );
}
