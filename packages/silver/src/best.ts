import type { Scheme } from '@stc/core';

/** Codes that `stc search` found. */
export const bestSchemes: Readonly<Record<string, () => Scheme>> = {};
