import * as qam4d from '@stc/4d-qam-ri';
import * as classic from '@stc/classic';
import type { Scheme } from '@stc/core';
import * as golden from '@stc/golden';
import * as silver from '@stc/silver';
import { lookUp } from './look-up.js';

const SCHEMES: Readonly<Record<string, () => Scheme>> = {
  ...golden.goldenSchemes,
  ...silver.silverSchemes,
  ...qam4d.qam4dSchemes,
  ...classic.classicSchemes,
};

/** The name of every scheme in the catalog. */
export function schemeNames(): string[] {
  return Object.keys(SCHEMES);
}

export function namedScheme(name: string): Scheme {
  return lookUp('scheme', name, SCHEMES, 'Run "stc list" to see them all.')();
}
