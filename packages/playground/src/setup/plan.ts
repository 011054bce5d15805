import { buildChannel, describeChannel } from '@stc/catalog';
import { InputError, LIMITS, type OpenTransceiver } from '@stc/core';
import { parseSnrList } from '@stc/sim';
import { tryTo } from '../attempt.js';
import { channelText, type Step } from '../curves/recipe.js';
import { inPageWords, OPTIONS, type FieldName, type Fields } from './fields.js';
import { memberOf, type Link } from './parts.js';
import { chooseScheme, type ChosenScheme } from './scheme-text.js';

export type Faults = Partial<Record<FieldName, string>>;

/** A scheme that is ready for frames on its link. */
export interface System extends ChosenScheme, Link {
  readonly open: OpenTransceiver;
}

/** The fields, read and checked. A part is present if all the fields that it needs are right. */
export interface Checked {
  readonly faults: Faults;
  readonly system?: System;
  readonly channel?: string;
  readonly step?: Step;
  readonly seed?: number;
  readonly gainAt?: number;
}

const USUAL_RX = 2;

/** Values that ask least of a scheme. The first that makes it work shows which field was at fault. */
const LENIENT = { decoder: '', rx: String(LIMITS.antennas), frameLength: '' };

function wholeNumber(text: string, least: number, most = 1e15): number {
  const value = /^\s*\d[\d.e+]*\s*$/i.test(text) ? Number(text) : NaN;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`Give a whole number from ${least} to ${most.toLocaleString('en')}.`);
}

function decimal(text: string, least: number, most: number, examples: string): number {
  const value = Number(text.replace(',', '.'));
  if (value >= least && value <= most) return value;
  throw new InputError(`Give a number from ${least} to ${most}, such as ${examples}.`);
}

const optional = (text: string, most: number): number | undefined =>
  text.trim() ? wholeNumber(text, 1, most) : undefined;

export function openSystem(fields: Pick<Fields, 'scheme' | keyof typeof LENIENT>): System {
  const chosen = chooseScheme(fields.scheme, optional(fields.frameLength, LIMITS.frameLength));
  const { tx, bpcu, frameLength, rx: ownRx = USUAL_RX } = chosen.transceiver;
  const rx = optional(fields.rx, LIMITS.antennas) ?? ownRx;
  const open = chosen.transceiver.open({ frameLength, rx, decoder: fields.decoder || undefined });
  return { ...chosen, tx, rx, bpcu: memberOf(chosen.name)?.bpcu ?? bpcu, open };
}

/** The channel in its one spelling, if it can carry the frames of the system. */
export function openChannel(text: string, system?: System): string {
  const description = describeChannel(text, { rx: system?.rx });
  if (system) buildChannel(description).open(system.open.shape);
  return channelText(description);
}

function blame(fields: Fields): FieldName {
  const eased = { ...fields };
  for (const [name, value] of Object.entries(LENIENT) as [FieldName, string][]) {
    if (eased[name] === value) continue;
    eased[name] = value;
    if (tryTo(() => openSystem(eased))) return name;
  }
  return 'scheme';
}

export function checkFields(fields: Fields): Checked {
  const faults: Faults = {};
  function read<Value>(name: FieldName, parse: (text: string) => Value): Value | undefined {
    try {
      return parse(fields[name]);
    } catch (error) {
      faults[name] = inPageWords(error);
      return undefined;
    }
  }
  const system = tryTo(() => openSystem(fields)) ?? read(blame(fields), () => openSystem(fields));
  const channel = read('channel', (text) => openChannel(text, system));
  for (const name of ['rivals', 'limit'] as const)
    if (!Object.hasOwn(OPTIONS[name], fields[name])) faults[name] = 'Choose from the menu.';

  const snrDb = read('snr', (text) => (/^\s*(auto)?\s*$/i.test(text) ? [] : parseSnrList(text)));
  const gainAt = read('gainAt', (text) => decimal(text, 1e-12, 0.99, '0.01 or 1e-3'));
  const goal = snrDb?.length
    ? { snrDb, errors: read('errors', (text) => wholeNumber(text, 1)) }
    : {
        targetFer: gainAt,
        precision: read('precision', (text) => decimal(text, 0.001, 10, '0.3')),
      };
  const step = { ...goal, maxFrames: read('maxFrames', (text) => wholeNumber(text, 1)) };
  const seed = read('seed', (text) => wholeNumber(text, 0));
  const isRight = Object.keys(faults).length === 0;
  return { faults, system, channel, seed, gainAt, step: isRight ? (step as Step) : undefined };
}
