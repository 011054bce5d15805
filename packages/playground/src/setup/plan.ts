import {
  buildScheme,
  describeChannel,
  describeScheme,
  type ChannelDescription,
  type SchemeDescription,
} from '@stc/catalog';
import { parseScheme } from '@stc/catalog/text';
import { InputError, LIMITS, type Scheme } from '@stc/core';
import { parseSnrList } from '@stc/sim';
import type { FieldName, Fields } from './fields.js';

export interface ChosenScheme {
  readonly scheme: Scheme;
  readonly description: SchemeDescription;
  /** Whether the command line knows it by its name. */
  readonly isNamed: boolean;
}

/** The fields, read and checked. */
export interface Plan {
  readonly scheme: ChosenScheme;
  readonly channel: ChannelDescription;
  readonly rx: number;
  readonly snr: number[];
  readonly errors: number;
  readonly maxFrames: number;
  readonly seed: number;
}

export interface Reading {
  /** The fields that are right. */
  readonly values: Partial<Plan>;
  readonly faults: Partial<Record<FieldName, string>>;
  /** Present when all are. */
  readonly plan?: Plan;
}

/** The set-up stands in the address, and browsers limit its length. */
const MOST_CHARACTERS = 200_000;

export function chooseScheme(text: string): ChosenScheme {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `The page takes descriptions of up to ${MOST_CHARACTERS} characters. Give this one to the stc command.`,
    );
  }
  if (/^\s*[\w-]{1,200}\s*$/.test(text)) {
    const scheme = buildScheme(text.trim());
    return { scheme, description: describeScheme(scheme), isNamed: true };
  }
  const description = { name: 'custom', ...parseScheme(text) };
  const scheme = buildScheme(description);
  // A trellis without a tail shows its fault only in a frame.
  scheme.framing.open(scheme.trellis, scheme.signals, scheme.frameLength / scheme.signals.uses);
  return { scheme, description, isNamed: false };
}

function wholeNumber(text: string, least: number, most = 1e15): number {
  const value = /^\s*\d[\d.e+]*\s*$/i.test(text) ? Number(text) : NaN;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`Give a whole number from ${least} to ${most.toLocaleString('en')}.`);
}

export function readFields(fields: Fields): Reading {
  const faults: Reading['faults'] = {};
  function read<Value>(name: FieldName, parse: (text: string) => Value): Value | undefined {
    try {
      return parse(fields[name]);
    } catch (error) {
      faults[name] = (error as Error).message;
      return undefined;
    }
  }
  const rx = read('rx', (text) => wholeNumber(text, 1, LIMITS.antennas));
  const values = {
    scheme: read('scheme', chooseScheme),
    channel: read('channel', (text) => describeChannel(text, { rx })),
    rx,
    snr: read('snr', parseSnrList),
    errors: read('errors', (text) => wholeNumber(text, 1)),
    maxFrames: read('maxFrames', (text) => wholeNumber(text, 1)),
    seed: read('seed', (text) => wholeNumber(text, 0)),
  };
  return { values, faults, plan: Object.keys(faults).length > 0 ? undefined : (values as Plan) };
}
