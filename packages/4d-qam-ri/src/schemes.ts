import type { FramingRule, Scheme } from '@stc/core';
import { differentialPhase, partialTail } from './framing/printed.js';
import { twinSteering } from './framing/repaired.js';
import { printed2d, printed4d } from './printed.js';
import { repaired4d } from './repaired.js';

const CODES: Record<string, (name: string) => Scheme> = {
  'tarokh-16': (name) => printed2d(name, { states: 16, linear: true }),
  '2d-nonlinear-16': (name) => printed2d(name, { states: 16, linear: false }),
  '2d-nonlinear-32': (name) => printed2d(name, { states: 32, linear: false }),
  '2d-nonlinear-64': (name) => printed2d(name, { states: 64, linear: false }),
  '4d-linear-32': (name) => printed4d(name, { states: 32, linear: true }),
  '4d-nonlinear-32': (name) => printed4d(name, { states: 32, linear: false }),
  '4d-nonlinear-64': (name) => printed4d(name, { states: 64, linear: false }),
  '4d-repaired-32': (name) => repaired4d(name, { states: 32, feedback: 22, taps: [9, 11, 13] }),
  '4d-repaired-64': (name) => repaired4d(name, { states: 64, feedback: 62, taps: [7, 11, 19] }),
};

/** The paper's seven codes and the two repaired ones, by name. Each is built when it is called. */
export const qam4dSchemes: Readonly<Record<string, () => Scheme>> = Object.fromEntries(
  Object.entries(CODES).map(([name, build]) => [name, () => build(name)]),
);

/** The framings of these codes, by the names that descriptions use. */
export const qam4dFramings: Readonly<Record<string, FramingRule>> = Object.fromEntries(
  [partialTail, differentialPhase, twinSteering].map((rule) => [rule.name, rule]),
);
