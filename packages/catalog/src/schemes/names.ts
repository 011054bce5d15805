import { qam4dSchemes } from '@stc/4d-qam-ri';
import { classicSchemes } from '@stc/classic';
import type { Scheme } from '@stc/core';
import { goldenSchemes } from '@stc/golden';
import { silverSchemes } from '@stc/silver';
import { lookUp } from '@stc/core/internal';

const SCHEMES: Readonly<Record<string, () => Scheme>> = {
  ...goldenSchemes,
  ...silverSchemes,
  ...qam4dSchemes,
  ...classicSchemes,
};

export const LIST_HINT = 'Run "stc list" to see them all.';

/** The name of every trellis scheme in the catalog. */
export function schemeNames(): string[] {
  return Object.keys(SCHEMES);
}

export function catalogScheme(name: string): Scheme {
  return lookUp('trellis scheme', name, SCHEMES, LIST_HINT)();
}
