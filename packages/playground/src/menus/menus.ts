import { tryTo } from '../attempt.js';
import { DEFAULTS, LABELS, type FieldName, type Fields } from '../setup/fields.js';
import { memberOf } from '../setup/parts.js';
import { checkFields, openSystem } from '../setup/plan.js';
import { editorText } from '../setup/scheme-text.js';
import { ANTENNAS, bpcu, decoder, model, named, rx, tx } from './link.js';
import type { Offer, Situation } from './menu.js';
import { constellation, inner, outer, partition, trellis } from './parts.js';

const MENUS = {
  ...{ named, tx, rx, bpcu, model, decoder },
  ...{ outer, inner, constellation, partition, trellis },
};

export type MenuName = keyof typeof MENUS;
export type Menus = Record<MenuName, Offer>;

/** The set-up after a choice, and a sentence on whatever else the choice had to change. */
export interface Chosen {
  readonly fields: Fields;
  readonly remark: string;
}

/** What a choice may put into other fields so that it works, the gentlest first. */
const REPAIRS: Partial<Record<FieldName, readonly string[]>> = {
  decoder: [''],
  rx: ANTENNAS,
  // Whole codewords of 1 to 4 uses, down to frames that a short code can fill.
  frameLength: ['', '120', '96', '48', '24', '16'],
  channel: [DEFAULTS.channel],
};
const REPAIRABLE = Object.keys(REPAIRS) as FieldName[];

export function menusFor(situation: Situation): Menus {
  const offers = Object.entries(MENUS).map(([name, menu]) => [name, menu.offer(situation)]);
  return Object.fromEntries(offers);
}

/** The fields with the faults of those that are `open` repaired in turn, if that can be done. */
function repaired(fields: Fields, open: FieldName[], watched = open): Fields | undefined {
  const { faults } = checkFields(fields);
  // A scheme may fail at its own frame length, and work at another.
  const name = faults.scheme ? 'frameLength' : watched.find((one) => one in faults);
  if (!name) return fields;
  const rest = open.filter((one) => one !== name);
  for (const value of open.includes(name) ? REPAIRS[name]! : []) {
    const next = value !== fields[name] && repaired({ ...fields, [name]: value }, rest, watched);
    if (next) return next;
  }
  return undefined;
}

function remarkOn(asked: Fields, made: Fields): string {
  const words = REPAIRABLE.filter((name) => asked[name] !== made[name]).map(
    (name) => `“${LABELS[name]}” is now ${made[name] || 'the default'}`,
  );
  return words.length > 0 ? `To fit that choice, ${words.join(', and ')}.` : '';
}

/**
 * Carries out a choice by the first of the menu's changes that works, if need be with other fields
 * changed too. In a description that does not build anyway, it just edits its field.
 */
export function choose(fields: Fields, name: MenuName, key: string): Chosen {
  const system = tryTo(() => openSystem(fields));
  const situation = { fields, system, text: editorText(fields.scheme, system) };
  // A channel that is mistyped is the user's to mend.
  const { faults } = checkFields(fields);
  const open = REPAIRABLE.filter((one) => one !== 'channel' || !faults.channel);
  const candidates = MENUS[name]
    .changes(situation, key)
    .map((change) => ({ ...fields, ...change }));
  for (const asked of candidates) {
    const made = repaired(asked, open);
    if (!made) continue;
    const isReplaced = name !== 'named' && !memberOf(system?.name) && memberOf(made.scheme);
    const replaced = isReplaced ? `The scheme is now ${made.scheme}. Undo takes that back.` : '';
    return { fields: made, remark: `${replaced} ${remarkOn(asked, made)}`.trim() };
  }
  const [first = fields] = candidates;
  if (!system) return { fields: first, remark: '' };
  const [cause = ''] = Object.values(checkFields(first).faults);
  return { fields, remark: `That does not fit this scheme, which stays as it was. ${cause}` };
}
