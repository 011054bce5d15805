import type { Fields } from '../setup/fields.js';
import type { System } from '../setup/plan.js';

/** A set-up as the menus see it. The system is absent while the scheme does not build. */
export interface Situation {
  readonly fields: Fields;
  /** The description, written out if the scheme is a name. */
  readonly text: string;
  readonly system?: System;
}

/** A key, its words, and the heading that it stands under. */
export type Choice = readonly [key: string, label: string, group?: string];

/** What a menu shows. Without choices it does not apply. */
export interface Offer {
  readonly choices: readonly Choice[];
  /** A key that no choice has stands for something of the user's own. */
  readonly chosen: string;
}

export interface Menu {
  offer(situation: Situation): Offer;
  /** Changes to the fields that carry out a choice, the gentlest first. The first that works holds. */
  changes(situation: Situation, key: string): Partial<Fields>[];
}

export const OFF: Offer = { choices: [], chosen: '' };

export const asChoices = (keys: readonly unknown[]): Choice[] =>
  keys.map((key) => [`${key}`, `${key}`]);
