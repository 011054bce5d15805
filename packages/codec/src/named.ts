import type { Scheme } from '@stc/core';
import { lookUp } from '@stc/core/internal';

/** Builds one of a package's named schemes. An unknown name is refused with the nearest one. */
export function namedScheme(schemes: Readonly<Record<string, () => Scheme>>, name: string): Scheme {
  return lookUp('scheme', String(name), schemes)();
}
